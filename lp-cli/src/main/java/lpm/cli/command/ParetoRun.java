package lpm.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lpm.cli.answer.Answer;
import lpm.cli.answer.ShownMembers;
import lpm.cli.command.files.OutputGuard;
import lpm.cli.command.option.GoalNames;
import lpm.cli.command.option.ModelFlags;
import lpm.cli.command.option.SolverChoice;
import lpm.cli.command.option.SweepOutputs;
import lpm.cli.command.option.Usage;
import lpm.cli.problem.LoadedProblem;
import lpm.cli.render.html.Settings;
import lpm.cli.sweep.FrontPage;
import lpm.cli.sweep.FrontResults;
import lpm.cli.terminal.Terminal;
import lpm.cli.terminal.progress.Cancellation;
import lpm.core.Solver;
import lpm.core.analysis.goal.Goal;
import lpm.core.analysis.goal.ParetoFront;
import lpm.core.model.SolverException;
import lpm.core.model.SolverOptions;
import lpm.core.problem.UnsupportedProblemException;
import lpm.io.diagnostic.Place;
import lpm.io.source.AtomicFile;
import lpm.io.text.NamePattern;
import lpm.lang.Model;

/** {@code lpm sweep --pareto}: the trade-off between two goals. Ctrl-C ends it with what it has. */
record ParetoRun(
    ModelFlags flags,
    SolverChoice choice,
    SweepOutputs outputs,
    OutputGuard guard,
    Terminal terminal) {

  ExitCode run(Model model, GoalNames names, int mostPoints, Settings settings) throws IOException {
    LoadedProblem compiled =
        LoadedProblem.of(model.compile(flags.compileOptions().withWarnings(terminal::report)));
    LoadedProblem problem =
        choice.options().relaxed() ? compiled.relaxed(terminal::report) : compiled;
    List<Goal> goals = names.unrankedIn(problem);
    for (Goal goal : goals) {
      Usage.require(goal.limitFrom(1) == 1, "the goals of a front take no slack");
    }
    ShownMembers.of(problem, outputs.show()); // A wrong pattern should cost no solve.
    problem.scalingWarning(Place.NOWHERE).ifPresent(terminal::report);
    ParetoFront front = trace(problem, goals, mostPoints);
    FrontResults results = new FrontResults(problem, front, NamePattern.parse(outputs.show()));
    Path rows = outputs.rows();
    if (rows != null) {
      AtomicFile.write(rows, results::writeCsv);
    }
    keep(results.answers());
    Path report = outputs.report();
    if (report != null) {
      String name = String.valueOf(model.files().get(0).getFileName());
      byte[] page = new FrontPage(results).toBytes(name, settings, choice.options().relaxed());
      AtomicFile.write(report, stream -> stream.write(page));
    }
    if (outputs.isJson()) {
      results.writeJson(terminal.outBytes());
    } else if (rows == null) {
      results.writeCsv(terminal.outBytes());
    }
    terminal.err().println(results.summary());
    return ExitCode.of(front.status());
  }

  private ParetoFront trace(LoadedProblem problem, List<Goal> goals, int mostPoints)
      throws IOException {
    SolverOptions options = choice.options().withThreads(flags.threads());
    Cancellation cancellation = new Cancellation();
    terminal.cancelOnCtrlC(cancellation::request);
    try {
      Solver solver =
          choice
              .findOutside(guard, flags)
              .map(outside -> outside.solver(problem.whole(), options))
              .orElseGet(() -> new Solver(problem.whole(), options));
      return cancellation.run(
          solver, running -> ParetoFront.trace(running, goals.get(0), goals.get(1), mostPoints));
    } catch (SolverException failure) {
      throw problem.located(failure);
    } catch (UnsupportedProblemException refusal) {
      throw problem.located(refusal);
    }
  }

  private void keep(List<Answer> answers) throws IOException {
    Path folder = outputs.results();
    if (folder == null) {
      return;
    }
    for (int point = 0; point < answers.size(); point++) {
      guard.claim(fileOf(point, folder));
      outputs.resultsForm().write(answers.get(point), fileOf(point, folder), guard);
    }
    Path next = fileOf(answers.size(), folder);
    if (Files.exists(next)) {
      terminal.warn(next + ", and any later point there, is not from this run");
    }
  }

  private Path fileOf(int point, Path folder) {
    return folder.resolve("point-" + (point + 1) + outputs.resultsForm().extension());
  }
}
