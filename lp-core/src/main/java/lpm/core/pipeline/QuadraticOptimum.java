package lpm.core.pipeline;

import java.util.Arrays;
import lpm.core.backend.Monitor;
import lpm.core.check.Certificates;
import lpm.core.check.Feasibility;
import lpm.core.check.HessianEntries;
import lpm.core.check.MatrixProduct;
import lpm.core.check.Precision;
import lpm.core.check.Rejection;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramEditor;
import lpm.core.model.Solution;
import lpm.core.model.SolverException;
import lpm.core.model.SolverOptions;
import lpm.core.model.Status;
import lpm.core.problem.Problem;
import lpm.core.problem.QuadraticTerms;

/**
 * Proves a point optimal for a continuous problem with a convex quadratic objective, and gives it
 * duals. For a nonconvex objective, the same test shows only that the point is stationary.
 *
 * <p>The solver's own duals do, if they prove the point optimal for the tangent there. But an
 * objective that is right to six digits needs a point that is right to only three, and its tangent
 * is then no proof. So the tangent is taken at a point nearby, {@code x - u}. With the gradient g
 * and the Hessian H, no feasible step p from x gains more than {@code ½ uᵀHu - min (g - Hu)ᵀp}. A
 * linear program finds a small u: it minimises {@code gᵀp} subject also to {@code |Hp| <= w}, and u
 * is the dual of those rows.
 */
public final class QuadraticOptimum {
  /** The share of the objective by which another point may be better. */
  private static final double TOLERANCE = 1e-6;

  /** And the share of its terms, which in a least-squares objective cancel. */
  private static final double ROUNDING = 1e-9;

  /** The widths w to try, in units that would let one column use up the tolerance. */
  private static final double[] WIDTHS = {0.03, 1, 0.001};

  private final Problem problem;
  private final QuadraticTerms products;
  private final double[] point;
  private final LinearProgram tangent;
  private final double tolerance;

  private QuadraticOptimum(Problem problem, double[] point) {
    this.problem = problem;
    this.point = point;
    products = problem.quadraticObjective();
    tangent = Certificates.tangent(problem, point);
    double size = products.sizeAt(point);
    for (int column = 0; column < point.length; column++) {
      size += Math.abs(problem.program().cost(column) * point[column]);
    }
    tolerance = TOLERANCE * (1 + Math.abs(problem.objectiveAt(point))) + ROUNDING * size;
  }

  /** Tells whether this is the way to check an answer. */
  static boolean appliesTo(Problem problem, Solution answer) {
    return problem.quadraticObjective().size() > 0
        && !problem.needsSearch()
        && answer.status() == Status.OPTIMAL
        && answer.hasValues();
  }

  /**
   * Returns the answer with duals that prove it, or with the status {@code LIMIT} if time runs out.
   *
   * @throws Rejection if its point is not feasible, or is not shown to be optimal
   */
  public static Solution confirm(
      Problem problem, Solution answer, Precision precision, Monitor monitor) throws Rejection {
    double[] point = answer.values();
    Rejection.throwIfPresent(new Feasibility(problem, point, precision).fault());
    QuadraticOptimum optimum = new QuadraticOptimum(problem, point);
    Solution valued = answer.toBuilder().objective(problem.objectiveAt(point)).build();
    if (answer.hasDuals() && Certificates.fault(problem, valued, precision).isEmpty()) {
      return valued.toBuilder().duals(optimum.tangent, answer.duals()).build();
    }
    return optimum.withDerivedDuals(valued, monitor);
  }

  private Solution withDerivedDuals(Solution answer, Monitor monitor) throws Rejection {
    double[] curvatures = HessianEntries.largestByColumn(products, point.length);
    for (double width : WIDTHS) {
      double[] widths = new double[point.length];
      Arrays.setAll(widths, column -> width * Math.sqrt(tolerance * curvatures[column]));
      Solution best;
      try {
        best =
            new Pipeline(new BuiltInBackend(), SolverOptions.defaults(), monitor)
                .solve(steps(widths));
      } catch (SolverException unconfirmed) {
        continue;
      }
      if (best.status() == Status.LIMIT) {
        return Solution.builder(Status.LIMIT)
            .values(problem.program(), point)
            .objective(answer.objective())
            .build();
      }
      if (best.status() == Status.OPTIMAL && greatestGain(best, widths) <= tolerance) {
        double[] reducedCosts = new double[point.length];
        Arrays.setAll(reducedCosts, best::reducedCost);
        double[] duals = Arrays.copyOf(best.duals(), tangent.rowCount());
        return answer.toBuilder().duals(duals, reducedCosts).build();
      }
    }
    throw new Rejection("it does not meet the conditions of an optimum");
  }

  /** A bound that the point just misses is moved to it, so that no step at all is feasible. */
  private LinearProgram steps(double[] widths) {
    ProgramEditor steps = tangent.edit().objectiveConstant(0);
    double[] activities = MatrixProduct.ofRows(tangent, point).value;
    for (int row = 0; row < activities.length; row++) {
      steps.rowBounds(
          row,
          Math.min(0, tangent.rowLower(row) - activities[row]),
          Math.max(0, tangent.rowUpper(row) - activities[row]));
    }
    for (int column = 0; column < point.length; column++) {
      steps.columnBounds(
          column,
          Math.min(0, tangent.columnLower(column) - point[column]),
          Math.max(0, tangent.columnUpper(column) - point[column]));
      steps.addRow("", -widths[column], widths[column]);
    }
    HessianEntries.copyInto(steps, activities.length, products);
    return steps.build();
  }

  /** By duality, {@code min (g - Hu)ᵀp} is the best step's objective plus {@code wᵀ|u|}. */
  private double greatestGain(Solution best, double[] widths) {
    double[] shift =
        Arrays.copyOfRange(best.duals(), tangent.rowCount(), tangent.rowCount() + point.length);
    double gain = Math.abs(best.objective()) + Math.abs(products.sumAt(shift));
    for (int column = 0; column < shift.length; column++) {
      gain -= widths[column] * Math.abs(shift[column]);
    }
    return gain;
  }
}
