package lpm.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import lpm.cli.answer.comparison.ComparisonJson;
import lpm.cli.answer.comparison.ComparisonPage;
import lpm.cli.answer.comparison.ComparisonText;
import lpm.cli.command.files.Dash;
import lpm.cli.command.files.MatrixInput;
import lpm.cli.command.files.OutputGuard;
import lpm.cli.command.option.EncodingFlag;
import lpm.cli.command.option.Usage;
import lpm.cli.terminal.Terminal;
import lpm.io.answer.AnswerComparison;
import lpm.io.answer.SavedAnswer;
import lpm.io.bytes.Counts;
import lpm.io.diff.Comparison;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lpm diff}: where two matrix files, or two saved answers, differ. */
@CommandLine.Command(
    name = "diff",
    description = "Compares two MPS or LP files, or two saved answers.")
final class DiffCommand implements Command {
  private static final int LISTED = 40;

  @Parameters(
      index = "0",
      paramLabel = "A",
      description = "An MPS or LP file (- is standard input), or an answer: .json, .csv or .sol.")
  private Path first = Dash.PATH;

  @Parameters(index = "1", paramLabel = "B", description = "The file to compare it with.")
  private Path second = Dash.PATH;

  @Option(
      names = "--by-position",
      description = "Pair rows and columns by their order, not their names.")
  private boolean byPosition;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "Let numbers differ by T, relative above 1 (default: 0, or 1e-9 for answers).")
  private @Nullable Double tolerance;

  @Option(names = "--all", description = "List every difference, not only the first or largest.")
  private boolean all;

  @Option(names = "--json", description = "Print a comparison of answers as JSON, in full.")
  private boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Draw a comparison of answers on a page.")
  private @Nullable Path report;

  @Mixin private EncodingFlag encoding = new EncodingFlag();

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    Usage.require(
        tolerance == null || (Double.isFinite(tolerance) && tolerance >= 0),
        "--tolerance must be a number, and not negative");
    boolean areAnswers = SavedAnswer.isIn(first);
    Usage.require(
        areAnswers == SavedAnswer.isIn(second),
        "an answer cannot be compared with a problem, and only "
            + (areAnswers ? first : second)
            + " is an answer");
    return areAnswers ? compareAnswers(terminal) : compareProblems(terminal);
  }

  private ExitCode compareAnswers(Terminal terminal) throws IOException {
    Usage.require(!byPosition, "--by-position is for problems; answers are compared by name");
    new OutputGuard(List.of(first, second)).claimPage(report);
    AnswerComparison comparison =
        AnswerComparison.of(
            SavedAnswer.read(first, encoding.charset()),
            SavedAnswer.read(second, encoding.charset()),
            Objects.requireNonNullElse(tolerance, AnswerComparison.DEFAULT_TOLERANCE));
    if (report != null) {
      ComparisonPage.write(comparison, first, second, report);
    }
    if (json) {
      ComparisonJson.write(comparison, terminal.outBytes());
    } else {
      new ComparisonText(comparison, all, terminal.out()).print();
    }
    return comparison.isSame() ? ExitCode.DONE : ExitCode.NO;
  }

  private ExitCode compareProblems(Terminal terminal) throws IOException {
    Usage.require(!json, "--json is for comparing answers, and these are problems");
    Usage.require(report == null, "--report is for comparing answers, and these are problems");
    Comparison.Side one = read(first, terminal);
    Comparison.Side other = read(second, terminal);
    Comparison.Rules rules =
        new Comparison.Rules(
            byPosition, Objects.requireNonNullElse(tolerance, 0.0), all ? Long.MAX_VALUE : LISTED);
    Comparison comparison = new Comparison(one, other, rules);
    PrintWriter out = terminal.out();
    if (comparison.count() == 0) {
      out.println("The same problem: " + one.program() + ".");
      return ExitCode.DONE;
    }
    comparison.sentences().forEach(out::println);
    boolean isCut = comparison.count() > comparison.sentences().size();
    out.println(
        Counts.of(comparison.count(), "difference") + (isCut ? "; --all lists them all." : "."));
    if (comparison.looksRenamed()) {
      out.println("The sizes agree, so if only the names differ, try --by-position.");
    }
    return ExitCode.NO;
  }

  private Comparison.Side read(Path file, Terminal terminal) throws IOException {
    return new Comparison.Side(
        file.toString(), MatrixInput.read(file, null, encoding.charset(), terminal));
  }
}
