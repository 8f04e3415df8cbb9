package lpm.cli.command.option;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lpm.cli.answer.Answer;
import lpm.cli.answer.AnswerJson;
import lpm.cli.answer.AnswerText;
import lpm.cli.answer.GoalText;
import lpm.cli.answer.ShownMembers;
import lpm.cli.answer.SolutionForm;
import lpm.cli.answer.Wording;
import lpm.cli.command.files.OutputGuard;
import lpm.cli.problem.LoadedProblem;
import lpm.cli.terminal.Terminal;
import lpm.core.model.Basis;
import lpm.core.model.Status;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.Place;
import lpm.io.solution.BasisFiles;
import lpm.io.table.reading.TableFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code solve} on what to say of the answer, and where. */
public final class AnswerOptions {
  /** Stands for no limit, and still fits a long as nanoseconds. */
  private static final double ENDLESS_SECONDS = 1e9;

  @Option(names = "--json", description = "Print the answer as JSON.")
  private boolean json;

  @Option(names = "--quiet", description = "Print only what the model itself prints.")
  private boolean quiet;

  @Option(
      names = "--show",
      paramLabel = "PATTERN",
      description = "Print only these names, such as ship or 'ship[Oslo,*]'. Repeatable.")
  private List<String> patterns = new ArrayList<>();

  @Option(
      names = "--ranges",
      description = "Add the ranges of costs and limits over which the basis stays optimal.")
  private boolean ranges;

  @Option(
      names = "--conflict-time",
      paramLabel = "SECONDS",
      description = "How long to spend shrinking an infeasible problem's conflict (default: 10).")
  private double conflictSeconds = 10;

  @Option(
      names = {"-o", "--solution"},
      paramLabel = "FILE",
      description = "Save the answer as .json, .sol, .csv, .xlsx, .sqlite or a folder. Repeatable.")
  private List<String> solutionFiles = new ArrayList<>();

  @Option(names = "--basis-out", paramLabel = "FILE", description = "Save the basis as MPS has it.")
  private @Nullable Path basisOut;

  /** Refuses, before the work starts, what could not be done after it. */
  public void check(OutputGuard guard) throws IOException {
    Usage.require(conflictSeconds >= 0, "--conflict-time must be 0 or more");
    Usage.require(!(json && quiet), "--json and --quiet contradict each other");
    for (String name : solutionFiles) {
      if (SolutionForm.of(name) == SolutionForm.FOLDER) {
        guard.claimFolder(Path.of(name));
      } else {
        guard.claim(Path.of(name));
        requireDatabaseIfItExists(name);
      }
    }
    guard.claim(basisOut);
  }

  /** Refuses ranges and a basis where the answer will have none, for the reason given. */
  public void requireNoBasis(String reason) {
    Usage.require(!ranges && basisOut == null, reason);
  }

  /** What to print of a problem, once it is sure that the problem can give what was asked for. */
  public ShownMembers select(LoadedProblem problem) {
    Usage.require(
        !problem.program().hasIntegers() || (!ranges && basisOut == null),
        "an integer problem has no prices, ranges or basis; --relax gives those of its relaxation");
    Usage.require(
        problem.whole().isLinear() || (!ranges && basisOut == null),
        "a problem with " + Wording.features(problem.whole()) + " has no ranges or basis");
    return ShownMembers.of(problem, patterns);
  }

  /** Where the model's own {@code printf} and {@code display} go. */
  public Writer modelOutput(Terminal terminal) {
    return json ? terminal.err() : terminal.out();
  }

  public boolean wantsRanges() {
    return ranges;
  }

  /** The time for a conflict, given what is left of the time limit. */
  public Duration conflictTime(double secondsLeft) {
    double seconds = Math.min(Math.min(conflictSeconds, secondsLeft), ENDLESS_SECONDS);
    return Duration.ofMillis((long) (seconds * 1000));
  }

  public void print(Answer answer, ShownMembers selection, Terminal terminal) throws IOException {
    if (json) {
      AnswerJson.write(answer, selection, terminal.outBytes());
    } else if (!quiet) {
      AnswerText.print(answer, selection, terminal);
    } else if (answer.solution().status() != Status.OPTIMAL) {
      terminal.err().println(AnswerText.headline(answer));
      if (answer.bending() != null) {
        terminal.err().println(GoalText.bending(answer.bending()));
      }
    }
  }

  /** Writes each file that was asked for, and warns of those that this answer cannot fill. */
  public void save(Answer answer, InputOptions input, Terminal terminal) throws IOException {
    for (String name : solutionFiles) {
      SolutionForm form = SolutionForm.of(name);
      if (form.canHold(answer)) {
        form.write(answer, Path.of(name), input.guard());
        form.leftover(answer, Path.of(name))
            .ifPresent(file -> terminal.report(notWritten(file, "no limit has moved")));
      } else {
        terminal.report(notWritten(Path.of(name), "there are no values"));
      }
    }
    if (basisOut != null) {
      saveBasis(answer, basisOut, terminal);
    }
  }

  private static void saveBasis(Answer answer, Path file, Terminal terminal) throws IOException {
    Optional<Basis> basis = answer.solution().basis();
    if (basis.isPresent()) {
      BasisFiles.write(file, answer.program(), basis.get());
    } else {
      terminal.report(notWritten(file, "there is no basis"));
    }
  }

  private static Diagnostic notWritten(Path file, String reason) {
    Diagnostic warning =
        Diagnostic.warning(Place.ofFile(file.toString()), "not written: " + reason);
    return Files.exists(file) ? warning.withNote("what it holds is not from this run") : warning;
  }

  /** Tables are added to a database, so any other file of that name would stop the saving. */
  private static void requireDatabaseIfItExists(String name) throws IOException {
    Path file = Path.of(name);
    if (SolutionForm.of(name) == SolutionForm.SQLITE
        && Files.exists(file)
        && Files.size(file) > 0
        && !TableFiles.isDatabase(file)) {
      throw new InputException(Place.ofFile(name), "this file exists, and is no SQLite database");
    }
  }
}
