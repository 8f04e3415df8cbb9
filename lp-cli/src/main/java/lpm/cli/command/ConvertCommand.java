package lpm.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lpm.cli.command.files.Dash;
import lpm.cli.command.files.MatrixInput;
import lpm.cli.command.files.OutputGuard;
import lpm.cli.command.option.EncodingFlag;
import lpm.cli.command.option.OptionWords;
import lpm.cli.command.option.WriteFlags;
import lpm.cli.terminal.Terminal;
import lpm.core.problem.Problem;
import lpm.core.problem.UnsupportedProblemException;
import lpm.io.Format;
import lpm.io.WriteOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lpm convert}: one matrix file to another, with the problem unchanged. */
@CommandLine.Command(name = "convert", description = "Converts between MPS and LP files, exactly.")
final class ConvertCommand implements Command {
  @Parameters(
      index = "0",
      paramLabel = "FROM",
      description = "An MPS or LP file, also compressed (- is standard input).")
  private Path source = Dash.PATH;

  @Parameters(
      index = "1",
      paramLabel = "TO",
      description = "The file to write: .mps or .lp, also compressed (- is standard output).")
  private Path target = Dash.PATH;

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      converter = OptionWords.Formats.class,
      completionCandidates = OptionWords.Formats.class,
      description = "Read FROM as mps, fixed-mps, lp or glp, whatever its name.")
  private @Nullable Format from;

  @Mixin private EncodingFlag encoding = new EncodingFlag();
  @Mixin private WriteFlags writing = new WriteFlags();

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    writing.check(target, new OutputGuard(List.of(source)));
    Problem problem = MatrixInput.read(source, from, encoding.charset(), terminal);
    try {
      writing.write(problem, target, WriteOptions.defaults().tellingEveryRename(), terminal);
    } catch (UnsupportedProblemException unsupported) {
      throw Failures.refusal(MatrixInput.place(source), unsupported);
    }
    return ExitCode.DONE;
  }
}
