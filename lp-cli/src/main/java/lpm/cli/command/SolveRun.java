package lpm.cli.command;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleFunction;
import lpm.cli.answer.Answer;
import lpm.cli.command.option.InputOptions;
import lpm.cli.command.option.Usage;
import lpm.cli.problem.LoadedProblem;
import lpm.cli.render.plain.StatusLine;
import lpm.cli.terminal.Terminal;
import lpm.cli.terminal.progress.Cancellation;
import lpm.cli.terminal.progress.CtrlC;
import lpm.cli.terminal.progress.PhaseLog;
import lpm.cli.terminal.progress.SolveLog;
import lpm.core.Solver;
import lpm.core.analysis.Conflict;
import lpm.core.analysis.goal.Bending;
import lpm.core.analysis.goal.ElasticLimits;
import lpm.core.analysis.goal.Goal;
import lpm.core.analysis.goal.Ranking;
import lpm.core.check.Feasibility;
import lpm.core.check.Precision;
import lpm.core.model.Limit;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramEditor;
import lpm.core.model.Solution;
import lpm.core.model.SolverException;
import lpm.core.model.SolverOptions;
import lpm.core.model.Status;
import lpm.core.problem.Feature;
import lpm.core.problem.Problem;
import lpm.core.problem.UnsupportedProblemException;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.Place;
import lpm.io.outside.OutsideSolver;
import lpm.io.solution.BasisFiles;
import lpm.io.solution.SolutionFiles;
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
      @Nullable Path basisIn,
      @Nullable Path start,
      InputOptions input,
      DoubleFunction<Duration> conflictTime,
      SolveLog log) {}

  /** A conflict, and the problem whose rows it numbers. */
  private record Explanation(LoadedProblem problem, @Nullable Conflict conflict) {}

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
    Solver solver = firstSolver();
    try (CtrlC ignored = new CtrlC(cancellation)) {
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
        why = explain(why.problem, problem.whole(), solution);
      } else if (limits != null
          && bending != null
          && bending.solution().status() == Status.INFEASIBLE) {
        Problem rest = limits.removedFrom(problem.whole());
        why = explain(why.problem, rest, cancellation.solve(solverFor(rest, secondsLeft())));
      }
      return new Answer(
          why.problem, solution, why.conflict, null, ranking, bending, readSeconds, solveSeconds);
    } catch (SolverException failure) {
      throw problem.located(failure);
    } catch (UnsupportedProblemException refusal) {
      throw problem.located(refusal);
    }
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

  private Solver firstSolver() throws IOException {
    Solver solver = solverFor(problem.whole(), setup.options.timeLimit());
    if (setup.basisIn != null) {
      Usage.require(
          !problem.whole().needsSearch(),
          "--basis-in is for a problem without integers, or with --relax");
      if (problem.whole().features().contains(Feature.QUADRATIC_OBJECTIVE)) {
        terminal.warn("--basis-in has no effect on a problem with a quadratic objective");
      }
      solver.setBasis(
          BasisFiles.read(setup.basisIn, encoding(), problem.program(), terminal::report));
    }
    if (setup.start != null) {
      Usage.require(
          problem.whole().needsSearch(),
          "--start is for a problem with integers; for a linear one, use --basis-in");
      solver.setStart(readStart(setup.start));
    }
    return solver;
  }

  private double[] readStart(Path file) throws IOException {
    double[] values =
        SolutionFiles.readStart(file, encoding(), problem.program(), terminal::report);
    if (Arrays.stream(values).noneMatch(Double::isNaN)) {
      new Feasibility(problem.whole(), values, Precision.CANDIDATE)
          .fault()
          .map(
              fault ->
                  Diagnostic.warning(
                          Place.ofFile(file.toString()),
                          "this start is no solution, so the search tries to repair it")
                      .withNote(fault))
          .ifPresent(terminal::report);
    }
    return values;
  }

  private @Nullable Charset encoding() {
    return setup.input.flags().encoding();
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

  /**
   * The rows of a rule on binaries may rest on another constraint, and would hide that one from the
   * conflict. So one with such rows is sought again among rows that rest on none.
   */
  private Explanation explain(LoadedProblem infeasible, Problem searched, Solution verdict) {
    BitSet ownRows = infeasible.constraints().visible();
    boolean mayRest =
        infeasible.program().hasIntegers()
            && ownRows.cardinality() < infeasible.program().rowCount();
    Duration time = setup.conflictTime.apply(secondsLeft()).dividedBy(mayRest ? 2 : 1);
    Conflict first = findConflict(searched, verdict, time);
    if (first == null
        || !mayRest
        || first.rows().stream().allMatch(row -> ownRows.get(row.index()))) {
      return new Explanation(infeasible, first);
    }
    LoadedProblem plain = setup.input.withRulesOnTheirOwn();
    Solution unproved = Solution.builder(Status.INFEASIBLE).build();
    return new Explanation(
        plain, findConflict(withOwnLimitsOf(searched.program(), plain), unproved, time));
  }

  /** The model's own rows and columns have the same numbers in any compilation. */
  private static Problem withOwnLimitsOf(LinearProgram source, LoadedProblem problem) {
    ProgramEditor editor = problem.program().edit();
    problem.constraints().visible().stream()
        .forEach(row -> editor.rowBounds(row, source.rowLower(row), source.rowUpper(row)));
    problem.variables().visible().stream()
        .forEach(
            column ->
                editor.columnBounds(
                    column, source.columnLower(column), source.columnUpper(column)));
    return problem.whole().withProgram(editor.build());
  }

  private @Nullable Conflict findConflict(Problem whole, Solution solution, Duration time) {
    if (solution.status() != Status.INFEASIBLE) {
      return null;
    }
    phases.accept("finding a conflict");
    try (StatusLine status = new StatusLine(terminal)) {
      status.show("Infeasible; looking for the smallest conflict");
      Conflict conflict = Conflict.find(whole, solution, time, cancellation::isRequested);
      if (!conflict.isEmpty()) {
        return conflict;
      }
    }
    terminal.warn(
        cancellation.isRequested()
            ? "the search for a conflict was interrupted"
            : whole.features().contains(Feature.QUADRATIC_CONSTRAINT)
                ? "no conflict was found; lpm does not look among quadratic constraints"
                : "no conflict was found in the time that --conflict-time and --time-limit allow");
    return null;
  }
}
