package lpm.core.backend.mip;

import java.util.Arrays;
import java.util.Objects;
import lpm.core.backend.Monitor;
import lpm.core.backend.mip.domain.SignedColumns;
import lpm.core.backend.mip.domain.Switch;
import lpm.core.backend.mip.domain.Switches;
import lpm.core.backend.mip.lattice.LatticeColumns;
import lpm.core.backend.mip.search.Effort;
import lpm.core.backend.mip.search.Incumbent;
import lpm.core.model.Limit;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramEditor;
import lpm.core.model.Sense;
import lpm.core.model.Solution;
import lpm.core.model.SolverException;
import lpm.core.model.SolverOptions;
import lpm.core.model.Status;
import lpm.core.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Solves a problem with integer columns, special ordered sets, indicators or semi-continuous
 * columns.
 *
 * <p>The solution has no duals. Its values, if any, have been checked on the given problem with the
 * integers exactly whole. Farkas vectors belong to the relaxation, and the caller adds them. So do
 * rays, unless side constraints could stop them: then the solution has its own.
 */
public final class BranchAndBound {
  private final LinearProgram given;
  private final ColumnUnits units;

  /** The given program, and after its columns and rows those that switches or a lattice need. */
  private final LinearProgram program;

  private final Switches switches;
  private final SolverOptions options;
  private final Monitor monitor;
  private final Techniques settings;

  BranchAndBound(Problem problem, SolverOptions options, Monitor monitor, Techniques settings) {
    units = new ColumnUnits(problem);
    SwitchEncoding encoding = new SwitchEncoding(units.problem());
    given = problem.program();
    boolean reduces =
        settings.uses(Technique.PRESOLVE) && settings.uses(Technique.INTEGER_REDUCTIONS);
    program =
        reduces && encoding.switches.isEmpty()
            ? LatticeColumns.appendTo(encoding.program)
            : encoding.program;
    switches = encoding.switches;
    this.options = options;
    this.monitor = monitor;
    this.settings = settings;
  }

  /** Solves to within the options' gap, or returns the best solution found when a limit ends it. */
  public static Solution solve(LinearProgram program, SolverOptions options, Monitor monitor) {
    return solve(Problem.of(program), options, monitor, null);
  }

  /**
   * Does the same with side constraints.
   *
   * @param start values to start from, of which any may be NaN, or missing at the end
   * @throws IllegalArgumentException if the problem has a general constraint or a quadratic term
   */
  public static Solution solve(
      Problem problem, SolverOptions options, Monitor monitor, double @Nullable [] start) {
    Techniques settings =
        options.presolve() ? Techniques.all() : Techniques.all().without(Technique.PRESOLVE);
    return new BranchAndBound(problem, options, monitor, settings).solve(start);
  }

  Solution solve() {
    return solve(null);
  }

  private Solution solve(double @Nullable [] start) {
    double scale = objectiveScale();
    LinearProgram minimised = withObjectiveTimes(scale);
    Incumbent incumbent = new Incumbent(minimised, switches, monitor);
    Effort effort = new Effort(options, monitor, incumbent, 1 / scale);
    incumbent.onImprovement(() -> announce(incumbent, effort));
    if (start != null) {
      Start.use(units.convert(start), minimised, switches, incumbent, effort, settings);
    }
    while (true) {
      double[] ray = search(settings, minimised, incumbent, effort).endlessRay();
      if (ray == null) {
        effort.record();
        return answer(Status.OPTIMAL, incumbent, effort)
            .bound(effort.userBound())
            .history(effort.history())
            .build();
      }
      int[] stoppers = switches.literalsThatStop(ray);
      Solution along = decideUnbounded(stoppers, incumbent, effort);
      if (along.status() == Status.UNBOUNDED && !switches.isEmpty()) {
        return along.toBuilder().ray(units.restoreRay(ray)).build();
      }
      if (along.status() != Status.INFEASIBLE || stoppers.length == 0) {
        return along;
      }
      effort.countIterations(along.iterations() - effort.iterations());
      effort.countNodes(Math.max(0, along.nodes() - effort.nodes()));
      minimised = withOneOf(stoppers, minimised);
    }
  }

  private void announce(Incumbent incumbent, Effort effort) {
    effort.record();
    Solution.Builder solution =
        Solution.builder(Status.LIMIT).iterations(effort.iterations()).nodes(effort.nodes());
    double[] values = Objects.requireNonNull(incumbent.values());
    options
        .incumbentListener()
        .accept(withValues(solution, values).bound(effort.userBound()).build());
  }

  /**
   * With rational data, a ray of the relaxation makes the problem unbounded if there is a solution
   * in which none of the literals that stop it holds. Looks for one.
   */
  private Solution decideUnbounded(int[] stoppers, Incumbent found, Effort spent) {
    ProgramEditor editor = withObjectiveTimes(0).edit();
    for (int literal : stoppers) {
      int other = 1 - Switch.threshold(literal);
      editor.columnBounds(SignedColumns.column(literal), other, other);
    }
    LinearProgram feasibility = editor.build();
    Incumbent incumbent = new Incumbent(feasibility, switches, monitor);
    Effort effort = new Effort(options, monitor, incumbent, Double.NaN);
    effort.countIterations(spent.iterations());
    effort.countNodes(spent.nodes() - 1); // This search takes the place of the unbounded node.
    double[] known = found.values();
    if (known != null) {
      incumbent.offer(known);
    }
    effort.raiseBound(0);
    search(settings, feasibility, incumbent, effort);
    Solution.Builder answer = answer(Status.UNBOUNDED, incumbent, effort);
    return (known == null || effort.isSettled() ? answer : withValues(answer, known)).build();
  }

  /** Adds the row that at least one of the literals holds, so that their ray is not met again. */
  private static LinearProgram withOneOf(int[] literals, LinearProgram program) {
    ProgramEditor editor = program.edit();
    editor.addRow(
        "stop",
        1 + Arrays.stream(literals).map(literal -> Switch.threshold(literal) - 1).sum(),
        Double.POSITIVE_INFINITY,
        Arrays.stream(literals).map(SignedColumns::column).toArray(),
        Arrays.stream(literals).mapToDouble(SignedColumns::sign).toArray());
    return editor.build();
  }

  /** Runs a search. What it leaves undecided is searched again on the unreduced problem. */
  private Search search(
      Techniques settings, LinearProgram minimised, Incumbent incumbent, Effort effort) {
    Search search = new Search(minimised, switches, incumbent, effort, settings);
    try {
      search.run();
    } catch (OutOfMemoryError full) {
      // The tree is garbage by now. A solution in hand is worth more to the user than the error.
      if (!incumbent.exists()) {
        throw full;
      }
      effort.runOutOfMemory();
    }
    if (!search.isUndecided()) {
      return search;
    }
    if (!settings.uses(Technique.PRESOLVE)) {
      throw new SolverException("rounding errors leave part of the integer search undecided");
    }
    return search(settings.without(Technique.PRESOLVE), minimised, incumbent, effort);
  }

  private Solution.Builder answer(Status ifSolved, Incumbent incumbent, Effort effort) {
    double[] values = incumbent.values();
    Status settled = values == null ? Status.INFEASIBLE : ifSolved;
    Solution.Builder solution =
        Solution.builder(effort.isSettled() ? settled : Status.LIMIT)
            .iterations(effort.iterations())
            .nodes(effort.nodes());
    if (!effort.isSettled() && effort.isOutOfMemory()) {
      solution.limit(Limit.MEMORY);
    }
    return values == null ? solution : withValues(solution, values);
  }

  private Solution.Builder withValues(Solution.Builder solution, double[] values) {
    return solution.values(given, units.restorePoint(values));
  }

  /**
   * Negative for a maximum. Small costs are scaled up, by an exact power of two, so that absolute
   * tolerances do not swallow them.
   */
  private double objectiveScale() {
    double largest = program.largestCost();
    double scale = largest > 0 && largest < 1 ? Math.scalb(1.0, -Math.getExponent(largest)) : 1;
    return program.sense() == Sense.MAXIMIZE ? -scale : scale;
  }

  private LinearProgram withObjectiveTimes(double factor) {
    return program
        .edit()
        .sense(Sense.MINIMIZE)
        .objectiveConstant(factor * program.objectiveConstant())
        .costs(column -> factor * program.cost(column))
        .build();
  }
}
