package lpm.cli.command;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.DoubleFunction;
import lpm.cli.answer.Answer;
import lpm.cli.command.Diagnosis.Explanation;
import lpm.cli.command.option.InputOptions;
import lpm.cli.problem.LoadedProblem;
import lpm.cli.terminal.Terminal;
import lpm.cli.terminal.progress.Cancellation;
import lpm.cli.terminal.progress.PhaseLog;
import lpm.cli.terminal.progress.SolveLog;
import lpm.core.Solver;
import lpm.core.analysis.goal.Bending;
import lpm.core.analysis.goal.ElasticLimits;
import lpm.core.analysis.goal.Goal;
import lpm.core.analysis.goal.Ranking;
import lpm.core.model.Limit;
import lpm.core.model.Solution;
import lpm.core.model.SolverException;
import lpm.core.model.SolverOptions;
import lpm.core.model.Status;
import lpm.core.problem.Problem;
import lpm.core.problem.UnsupportedProblemException;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.Place;
import lpm.io.outside.OutsideSolver;
import org.jspecify.annotations.Nullable;

/**
 * The solves behind one answer: for its goals, and then for why there is none. Ctrl-C ends them.
 */
final class SolveRun {
  /**
   * How to solve.
   *
   * @param conflictTime the time for a conflict, given the seconds that are left of the time limit
   */
  record Setup(
      SolverOptions options,
      @Nullable OutsideSolver outside,
      StartFiles startFiles,
      InputOptions input,
      DoubleFunction<Duration> conflictTime,
      SolveLog log) {}

  private final LoadedProblem problem;
  private final Setup setup;
  private final Terminal terminal;
  private final PhaseLog phases;
  private final Cancellation cancellation = new Cancellation();
  private final long start = System.nanoTime();

  SolveRun(LoadedProblem problem, Setup setup, Terminal terminal, PhaseLog phases) {
    this.problem = problem;
    this.setup = setup;
    this.terminal = terminal;
    this.phases = phases;
  }

  /**
   * Solves the problem.
   *
   * @param goals those to optimise in rank; the first, if any, is already the problem's objective
   * @param limits those that may move if it is infeasible
   */
  Answer answer(List<Goal> goals, @Nullable ElasticLimits limits, double readSeconds)
      throws IOException {
    problem.scalingWarning(setup.input.place()).ifPresent(terminal::report);
    Solver solver = solverFor(problem.whole(), setup.options.timeLimit());
    setup.startFiles.applyTo(solver, problem.whole(), terminal);
    terminal.cancelOnCtrlC(cancellation::request);
    try {
      Ranking ranking =
          goals.size() > 1
              ? cancellation.run(solver, running -> Ranking.solve(running, goals))
              : null;
      Solution solution = ranking == null ? cancellation.solve(solver) : ranking.solution();
      warnOfLimit(solution);
      boolean isInfeasible = solution.status() == Status.INFEASIBLE;
      Bending bending = isInfeasible && limits != null ? bend(limits, goals) : null;
      double solveSeconds = seconds();
      Explanation why =
          new Explanation(ranking == null ? problem : problem.withGoal(ranking.lastTried()), null);
      if (isInfeasible && limits == null) {
        why = explain(why.problem(), problem.whole(), solution);
      } else if (limits != null
          && bending != null
          && bending.solution().status() == Status.INFEASIBLE) {
        Problem rest = limits.removedFrom(problem.whole());
        why = explain(why.problem(), rest, cancellation.solve(solverFor(rest, secondsLeft())));
      }
      return new Answer(
          why.problem(),
          solution,
          why.conflict(),
          null,
          ranking,
          bending,
          readSeconds,
          solveSeconds);
    } catch (SolverException failure) {
      throw problem.located(failure);
    } catch (UnsupportedProblemException refusal) {
      throw problem.located(refusal);
    }
  }

  private Explanation explain(LoadedProblem infeasible, Problem searched, Solution verdict) {
    return new Diagnosis(setup.input, terminal, phases, cancellation)
        .explain(infeasible, searched, verdict, setup.conflictTime.apply(secondsLeft()));
  }

  private Bending bend(ElasticLimits limits, List<Goal> goals) {
    phases.accept("moving limits");
    Bending bending =
        cancellation.run(
            solverFor(problem.whole(), secondsLeft()),
            solver -> goals.isEmpty() ? limits.solve(solver) : limits.solve(solver, goals));
    warnOfLimit(bending.solution());
    return bending;
  }

  private Solver solverFor(Problem whole, double seconds) {
    SolverOptions options = setup.options.withTimeLimit(seconds);
    return setup.outside == null
        ? new Solver(whole, options)
        : setup.outside.solver(whole, options);
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  private double secondsLeft() {
    return Math.max(0, setup.options.timeLimit() - seconds());
  }

  private void warnOfLimit(Solution solution) {
    if (solution.status() == Status.LIMIT) {
      setup.log.flush();
      terminal.report(limitWarning(solution.limit().orElse(null), setup.outside != null));
    }
  }

  private static Diagnostic limitWarning(@Nullable Limit limit, boolean isOutside) {
    if (limit == Limit.CANCELLED) {
      return Diagnostic.warning(Place.NOWHERE, "the solve was interrupted");
    }
    if (isOutside) {
      return Diagnostic.warning(Place.NOWHERE, "the solver stopped early; its log tells why");
    }
    String cause =
        limit == Limit.TIME
            ? "the time limit was reached"
            : limit == Limit.MEMORY
                ? "branch and bound ran out of memory"
                : "rounding errors left a part of the search undecided";
    return Diagnostic.warning(Place.NOWHERE, cause)
        .withHelp("try --solver highs or, for an integer problem, a wider --gap");
  }
}
