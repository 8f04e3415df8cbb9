package lpm.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lpm.cli.answer.Wording;
import lpm.cli.command.files.Dash;
import lpm.cli.command.option.GoalNames;
import lpm.cli.command.option.InputOptions;
import lpm.cli.command.option.Usage;
import lpm.cli.command.option.WriteFlags;
import lpm.cli.problem.LoadedProblem;
import lpm.cli.problem.listing.ProfileTables;
import lpm.cli.terminal.Terminal;
import lpm.cli.terminal.progress.PhaseLog;
import lpm.core.Solver;
import lpm.core.pipeline.FarBounds;
import lpm.core.problem.Problem;
import lpm.core.problem.UnsupportedProblemException;
import lpm.io.WriteOptions;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lpm compile}: a model and its data to a matrix file. */
@CommandLine.Command(
    name = "compile",
    description = {"Writes a model as an MPS or LP file.", "Runs no statement after `solve`."})
final class CompileCommand implements Command {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The file to write: .mps or .lp, also compressed (- is standard output).")
  private Path target = Dash.PATH;

  @Option(
      names = "--presolve",
      description = "Write the reduced problem; `solve --solution-in` restores its solution.")
  private boolean presolve;

  @Option(names = "--relax", description = "Write integer variables as continuous ones.")
  private boolean relax;

  @Option(
      names = "--profile",
      description = "List each declaration's time, tuples visited and nonzeros, slowest first.")
  private boolean profile;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "Write this objective in place of the first.")
  private List<String> objective = new ArrayList<>();

  @Mixin private WriteFlags writing = new WriteFlags();
  @Mixin private InputOptions input = new InputOptions();

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    Usage.require(
        !GoalNames.parse(objective).areRanked(),
        "a file holds one objective; `lpm solve` ranks several");
    writing.check(target, input.guard());
    try (PhaseLog phases = new PhaseLog(terminal, "reading")) {
      compile(terminal, phases);
    } catch (UnsupportedProblemException unsupported) {
      throw Failures.refusal(input.place(), unsupported);
    }
    return ExitCode.DONE;
  }

  private void compile(Terminal terminal, PhaseLog phases) throws IOException {
    // Standard output must hold the file alone, if that is where it goes.
    PrintWriter out = Dash.is(target) ? terminal.err() : terminal.out();
    LoadedProblem problem = input.load(terminal, out, phases);
    Usage.require(!profile || problem.model().isPresent(), "--profile needs a model");
    LoadedProblem chosen = relax ? problem.relaxed(terminal::report) : problem;
    Problem written = GoalNames.parse(objective).firstAppliedTo(chosen).whole();
    if (presolve && !written.isLinear()) {
      terminal.warn("a problem with " + Wording.features(written) + " is written without presolve");
    } else if (presolve) {
      if (FarBounds.occur(written.program())) {
        terminal.warn(
            "presolve may fix a variable at a bound of 1e10 or more, and the objective then loses"
                + " digits; leave out the bounds that stand for no limit");
      }
      phases.accept("presolving");
      String before = Wording.size(written, 0);
      written = Problem.of(Solver.presolve(written.program()));
      terminal.err().println("Presolve: " + before + " became " + Wording.size(written, 0));
    }
    phases.accept("writing");
    WriteOptions settings = WriteOptions.defaults().withThreads(input.flags().threads());
    try {
      writing.write(written, target, settings, terminal);
    } catch (UnsupportedProblemException unsupported) {
      throw problem.located(unsupported);
    }
    if (profile) {
      out.print(ProfileTables.ofDeclarations(problem.model().get().profile()));
    }
  }
}
