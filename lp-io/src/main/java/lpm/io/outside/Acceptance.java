package lpm.io.outside;

import java.util.Optional;
import java.util.stream.Stream;
import lpm.core.analysis.SolutionCheck;
import lpm.core.analysis.Vertex;
import lpm.core.backend.Monitor;
import lpm.core.backend.Request;
import lpm.core.check.Certificates;
import lpm.core.check.Convexity;
import lpm.core.check.Feasibility;
import lpm.core.check.Precision;
import lpm.core.check.Rejection;
import lpm.core.model.Basis;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramEditor;
import lpm.core.model.Solution;
import lpm.core.model.SolverException;
import lpm.core.model.SolverOptions;
import lpm.core.model.Status;
import lpm.core.pipeline.QuadraticOptimum;
import lpm.core.problem.Problem;
import lpm.io.bytes.Numbers;
import lpm.io.solution.Claim;
import lpm.io.solution.SolutionFile;

/**
 * Turns what another solver wrote into a solution, or rejects it.
 *
 * <p>A linear program's point is called optimal only with duals that prove it. SCIP writes none,
 * and CBC writes eight digits, so where a file has no basis the vertex is worked out again from its
 * values. That an integer solution is optimal cannot be checked, and rests on the file's word.
 */
final class Acceptance {
  /** A point that misses a bound by more than this is no optimum, in any scaling. */
  private static final double LARGEST_MENDED = 1e-3;

  /** The error of a value that was written with eight digits, as a share of its size. */
  private static final double WRITTEN_ERROR = 1e-7;

  /** Up to this size, the way from an interior point to a vertex takes no time to speak of. */
  private static final int MOST_ROWS_CROSSED = 500;

  /** A solver may have used all the time, and its point is still worth this much more. */
  private static final double GRACE_SECONDS = 2;

  private static final int SHOWN_WIDTH = 12;

  private final Problem problem;
  private final LinearProgram program;
  private final SolutionFile file;
  private final double[] values;
  private final Monitor clock;

  private Acceptance(Request request, SolutionFile file, double[] values) {
    problem = request.problem();
    Monitor solve = request.monitor();
    double seconds =
        Math.max(solve.secondsLeft(), Math.min(GRACE_SECONDS, request.options().timeLimit()));
    clock = new Monitor(SolverOptions.defaults().withTimeLimit(seconds), solve::isCancelled);
    program = problem.program();
    this.file = file;
    this.values = values;
  }

  /** Takes the values of a file. The status is LIMIT for a point that is only feasible. */
  static Solution of(Request request, SolutionFile file, double[] values) throws Rejection {
    Problem problem = request.problem();
    Acceptance acceptance = new Acceptance(request, file, values);
    Solution solution =
        problem.needsSearch()
            ? acceptance.searched()
            : problem.isLinear() ? acceptance.linear() : acceptance.quadratic();
    acceptance.requireStatedObjective();
    return solution;
  }

  private void requireFeasible(double[] point) throws Rejection {
    Rejection.throwIfPresent(new Feasibility(problem, point, Precision.WRITTEN).fault());
  }

  private Solution linear() throws Rejection {
    double[] duals = file.duals();
    Basis basis = file.basis();
    Solution.Builder given = Solution.builder(Status.OPTIMAL).values(program, values);
    boolean isProved = duals != null && SolutionCheck.of(program, values, duals).provesOptimal();
    if (duals != null && isProved && basis != null) {
      return given.duals(program, duals).basis(basis).build();
    }
    if (duals != null && isProved && isLargeAndInterior()) {
      return given.duals(program, duals).build();
    }
    Optional<Solution> vertex =
        file.claim() == Claim.LIMIT
            ? Optional.empty()
            : Vertex.complete(program, values, clock::shouldStop).or(this::mended);
    if (vertex.isPresent()) {
      return vertex.get();
    }
    requireFeasible(values);
    if (duals != null && isProved) {
      return given.duals(program, duals).build();
    }
    if (file.claim() == Claim.OPTIMAL && !clock.shouldStop()) {
      throw new Rejection("it is said to be optimal, but a better point exists");
    }
    return given.status(Status.LIMIT).build();
  }

  /**
   * Tells a barrier method's point by having more columns off their bounds than a basis holds. To
   * seek its vertex would be the crossover that the user chose to save.
   */
  private boolean isLargeAndInterior() {
    int inside = 0;
    for (int column = 0; column < values.length; column++) {
      double value = values[column];
      double distance =
          Math.min(
              Math.abs(value - program.columnLower(column)),
              Math.abs(value - program.columnUpper(column)));
      inside += value != 0 && distance > WRITTEN_ERROR * Math.abs(value) ? 1 : 0;
    }
    return program.rowCount() > MOST_ROWS_CROSSED && inside > program.rowCount();
  }

  /** The pipeline proves a quadratic optimum, with these duals or with its own. */
  private Solution quadratic() throws Rejection {
    requireFeasible(values);
    double[] duals = file.duals();
    Solution.Builder given = Solution.builder(Status.OPTIMAL).values(program, values);
    if (duals != null) {
      given.duals(Certificates.tangent(problem, values), duals);
    }
    if (file.claim() == Claim.OPTIMAL) {
      return given.build();
    }
    if (file.claim() != Claim.LIMIT && Convexity.holds(problem)) {
      try {

        return QuadraticOptimum.confirm(problem, given.build(), Precision.WRITTEN, clock);
      } catch (Rejection unproved) {
        // The file did not claim more than a feasible point.
      }
    }
    return Solution.builder(Status.LIMIT).values(program, values).build();
  }

  /**
   * A solver's tolerances apply to the problem as it scaled it, so its optimum may miss ours by a
   * little. The optimum that the simplex reaches from there stands in, if it is as good as the
   * same.
   */
  private Optional<Solution> mended() {
    SolutionCheck check = SolutionCheck.of(program, values);
    boolean isNear =
        Stream.concat(check.bounds().stream(), check.rows().stream())
            .allMatch(violation -> violation.amount() <= LARGEST_MENDED);
    if (file.claim() != Claim.OPTIMAL || !isNear) {
      return Optional.empty();
    }
    return Optional.of(Vertex.solveFrom(program, values, clock::shouldStop))
        .filter(found -> found.status() == Status.OPTIMAL)
        .filter(found -> check.hasObjective(found.objective()));
  }

  private Solution searched() throws Rejection {
    Feasibility given = new Feasibility(program, values, Precision.WRITTEN);
    double[] point = given.values();
    if (problem.isLinear() && program.integerCount() < program.columnCount()) {
      point = inFullPrecision(point);
    }
    requireFeasible(point);
    point = new Feasibility(program, point, Precision.WRITTEN).values();
    Status status = file.claim() == Claim.OPTIMAL ? Status.OPTIMAL : Status.LIMIT;
    return Solution.builder(status).values(program, point).build();
  }

  /** Works the continuous values out again, if they are the best for the point's integers. */
  private double[] inFullPrecision(double[] point) {
    ProgramEditor fixed = program.edit().relax();
    for (int column = 0; column < point.length; column++) {
      if (program.isInteger(column) && Double.isFinite(point[column])) {
        fixed.columnBounds(column, point[column], point[column]);
      }
    }
    try {
      return Vertex.complete(fixed.build(), point, clock::shouldStop)
          .map(Solution::values)
          .orElse(point);
    } catch (SolverException unconfirmed) {
      return point; // It may pass the check as it was written.
    }
  }

  /** Catches the solution to other data. */
  private void requireStatedObjective() throws Rejection {
    SolutionCheck check = SolutionCheck.of(problem, values);
    double found = check.objective();
    double stated = file.objective().orElse(found);
    if (!check.hasObjective(stated)) {
      throw new Rejection(
          ("its objective is said to be " + Numbers.toText(stated, SHOWN_WIDTH))
              + (", but its values give " + Numbers.toText(found, SHOWN_WIDTH)));
    }
  }
}
