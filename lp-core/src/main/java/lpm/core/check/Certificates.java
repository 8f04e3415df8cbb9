package lpm.core.check;

import java.util.Optional;
import java.util.stream.IntStream;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramEditor;
import lpm.core.model.Solution;
import lpm.core.model.Status;
import lpm.core.problem.Problem;
import lpm.core.problem.QuadraticTerms;
import lpm.core.problem.SideConstraint;

/**
 * Decides whether an answer is what it claims to be. Each comparison is written so that a NaN fails
 * it.
 *
 * <p>Each verdict on a linear program has a proof. With integers or side constraints, the point and
 * the ray are checked, but that no point is better, or that there is none, rests on the search.
 */
public final class Certificates {
  /** How far a reduced cost may be on the wrong side of zero. */
  private static final double TOLERANCE = 1e-6;

  /** The share of a sum's terms that may be rounding error. */
  static final double NOISE = 1e-9;

  /** The share of a sum's terms that is left where they cancel exactly, but for rounding. */
  private static final double CANCELLED = 1e-13;

  /** How far the objective may be from the bound that the duals prove, as a share of its size. */
  static final double GAP = 1e-7;

  /** The share of the objective's terms that rounding may add to that gap. */
  private static final double GAP_ROUNDING = 1e-14;

  /** A Farkas vector must rule out all points at least up to this size, and a ray reach as far. */
  private static final double HORIZON = 1e9;

  private Certificates() {}

  /** Returns what is wrong with an answer of the built-in solver, if anything. */
  public static Optional<String> fault(LinearProgram program, Solution solution) {
    return fault(program, solution, Precision.COMPUTED);
  }

  /** Returns what is wrong with an answer, if anything. */
  public static Optional<String> fault(
      LinearProgram program, Solution solution, Precision precision) {
    return fault(Problem.of(program), solution, precision);
  }

  /** Returns what is wrong with an answer, if anything. Its objective is not looked at. */
  public static Optional<String> fault(Problem problem, Solution solution, Precision precision) {
    Status status = solution.status();
    if (!solution.hasValues()) {
      return switch (status) {
        case OPTIMAL, UNBOUNDED -> Optional.of("it has no values");
        case INFEASIBLE -> infeasibilityFault(problem, solution, precision);
        case LIMIT -> Optional.empty();
      };
    }
    Feasibility levels = new Feasibility(problem, solution.sharedValues(), precision);
    if (!levels.holds()) {
      return levels.fault();
    }
    return switch (status) {
      case OPTIMAL -> optimalityFault(problem, solution, levels, precision);
      case UNBOUNDED ->
          faultUnless(
              solution.ray().isPresent()
                  && provesUnbounded(problem, levels.values(), solution.ray().get()),
              "its ray does not prove unboundedness");
      case INFEASIBLE -> Optional.of("it is said to be infeasible, but has a feasible point");
      case LIMIT -> Optional.empty();
    };
  }

  private static Optional<String> optimalityFault(
      Problem problem, Solution solution, Feasibility levels, Precision precision) {
    if (!solution.hasDuals()) {
      return faultUnless(problem.needsSearch(), "it has no duals to prove it optimal");
    }
    LinearProgram program = tangent(problem, levels.values());
    boolean isProved =
        precision == Precision.WRITTEN
            ? new Slackness(program, solution, levels, (isRow, index, price) -> {}).provesOptimal()
            : provesOptimal(program, levels, solution.sharedDuals());
    return faultUnless(isProved, "its duals do not prove its values optimal");
  }

  /** Neither a search nor another solver has to give a Farkas vector, but one given must hold. */
  private static Optional<String> infeasibilityFault(
      Problem problem, Solution solution, Precision precision) {
    Optional<double[]> farkas = solution.farkas();
    return faultUnless(
        farkas.isPresent()
            ? provesInfeasible(problem.program(), farkas.get())
            : problem.needsSearch() || precision == Precision.WRITTEN,
        "its Farkas vector does not prove infeasibility");
  }

  /**
   * Returns the linear program whose objective touches the problem's at a point. A convex objective
   * lies above it, so the point is optimal for the one if it is for the other.
   */
  public static LinearProgram tangent(Problem problem, double[] point) {
    LinearProgram program = problem.program();
    QuadraticTerms products = problem.quadraticObjective();
    if (products.size() == 0) {
      return program;
    }
    double[] gradient = products.gradientAt(point);
    return program
        .edit()
        .costs(column -> program.cost(column) + gradient[column])
        .objectiveConstant(program.objectiveConstant() - products.sumAt(point))
        .build();
  }

  /** A ray of the relaxation proves nothing, unless the side constraints hold along it too. */
  private static boolean provesUnbounded(Problem problem, double[] values, double[] ray) {
    SideRay along = new SideRay(values, ray, NOISE);
    for (SideConstraint constraint : problem.sideConstraints()) {
      if (!constraint.accept(along)) {
        return false;
      }
    }
    QuadraticTerms products = problem.quadraticObjective();
    double curvature = problem.program().sense().sign() * products.sumAt(ray);
    return curvature <= NOISE * products.sizeAt(ray)
        && provesUnbounded(
            keepsGradient(products, ray) ? problem.program() : tangent(problem, values), ray);
  }

  /**
   * Whether {@code Hd = 0}. The slope along d is then that of the costs at every point, and the
   * large gradient at a far point would only bury it in rounding.
   */
  private static boolean keepsGradient(QuadraticTerms products, double[] ray) {
    double[] sizes = new double[ray.length];
    for (int term = 0; term < products.size(); term++) {
      sizes[products.first(term)] += Math.abs(products.value(term) * ray[products.second(term)]);
      sizes[products.second(term)] += Math.abs(products.value(term) * ray[products.first(term)]);
    }
    double[] change = products.gradientAt(ray);
    return IntStream.range(0, ray.length)
        .allMatch(column -> Math.abs(change[column]) <= CANCELLED * sizes[column]);
  }

  private static Optional<String> faultUnless(boolean holds, String fault) {
    return holds ? Optional.empty() : Optional.of(fault);
  }

  /**
   * Returns whether duals prove feasible values optimal: each price presses only on a bound that
   * exists, and the gap, which is the sum of each price times the distance to its bound, is small.
   */
  public static boolean provesOptimal(LinearProgram program, double[] values, double[] duals) {
    return provesOptimal(program, new Feasibility(program, values, Precision.COMPUTED), duals);
  }

  private static boolean provesOptimal(LinearProgram program, Feasibility levels, double[] duals) {
    double sign = program.sense().sign();
    double[] values = levels.values();
    ColumnSum priced = new ColumnSum(program, duals);
    double gap = 0;
    double objective = 0;
    double terms = 0;
    for (int column = 0; column < values.length; column++) {
      double cost = program.cost(column);
      priced.moveTo(column);
      double price = sign * (cost - priced.value());
      double size = Math.abs(cost) + priced.size();
      double bound = price > 0 ? program.columnLower(column) : program.columnUpper(column);
      gap += gapOf(price, size, values[column], bound);
      objective += cost * values[column];
      terms += size * Math.abs(values[column]);
    }
    for (int row = 0; row < duals.length; row++) {
      double price = sign * duals[row];
      double bound = price > 0 ? program.rowLower(row) : program.rowUpper(row);
      gap += gapOf(price, 0, levels.activity(row), bound);
    }
    return gap <= GAP * (1 + Math.abs(objective)) + GAP_ROUNDING * terms;
  }

  /** Returns one variable's part of the duality gap. */
  private static double gapOf(double price, double size, double value, double bound) {
    double part = Math.abs(price * (value - bound));
    if (Math.abs(price) <= TOLERANCE + NOISE * size) {
      // A price this small may be no price at all, so a far bound does not count against it.
      double near = Math.abs(price * value);
      return part <= near ? part : near;
    }
    return part;
  }

  /**
   * Returns whether the rows, weighted by y, add up to {@code yᵀAx >= Σ y·bound}, and no x within
   * the column bounds reaches that.
   */
  public static boolean provesInfeasible(LinearProgram program, double[] farkas) {
    return provesInfeasible(program, farkas, HORIZON);
  }

  /** Returns whether a Farkas vector rules out all points, and not only those up to 1e9. */
  public static boolean provesInfeasibleAtAnySize(LinearProgram program, double[] farkas) {
    return provesInfeasible(program, farkas, Double.POSITIVE_INFINITY);
  }

  private static boolean provesInfeasible(LinearProgram program, double[] farkas, double reach) {
    Margin margin = new Margin(reach);
    for (int row = 0; row < farkas.length; row++) {
      margin.addLeast(farkas[row], 0, program.rowLower(row), program.rowUpper(row));
    }
    ColumnSum sum = new ColumnSum(program, farkas);
    for (int column = 0; column < program.columnCount(); column++) {
      sum.moveTo(column);
      margin.addLeast(
          -sum.value(), sum.size(), program.columnLower(column), program.columnUpper(column));
    }
    return margin.isPositive();
  }

  /**
   * Returns whether the objective improves along a direction that no bound stops. A column that
   * heads for a bound is held still, since even a slow one may be all that keeps a row in place.
   */
  public static boolean provesUnbounded(LinearProgram program, double[] direction) {
    double[] ray = new double[direction.length];
    double gain = 0;
    double terms = 0;
    for (int column = 0; column < ray.length; column++) {
      double speed = direction[column];
      double bound = speed > 0 ? program.columnUpper(column) : program.columnLower(column);
      ray[column] = Double.isFinite(bound) && Double.isFinite(speed) ? 0 : speed;
      gain -= program.cost(column) * ray[column];
      terms += Math.abs(program.cost(column) * ray[column]);
    }
    double breach = 0;
    MatrixProduct rows = MatrixProduct.ofRows(program, ray);
    for (int row = 0; row < program.rowCount(); row++) {
      breach +=
          breachOf(rows.value[row], rows.size[row], program.rowLower(row), program.rowUpper(row));
    }
    double improvement = program.sense().sign() * gain;
    return improvement > NOISE * terms + HORIZON * breach;
  }

  /** Returns the speed at which a variable moves towards a finite bound. */
  private static double breachOf(double speed, double size, double lower, double upper) {
    boolean stopped = Double.isFinite(speed > 0 ? upper : lower);
    return stopped && Math.abs(speed) > NOISE * size ? Math.abs(speed) : 0;
  }

  /**
   * The least value of a sum of weighted variables. A Farkas vector makes it positive, yet zero.
   */
  private static final class Margin {
    private final double reach;
    private double least;
    private double terms;
    private boolean crossed;

    /** A variable without a bound is taken to reach so far. */
    Margin(double reach) {
      this.reach = reach;
    }

    void addLeast(double weight, double size, double lower, double upper) {
      crossed |= Feasibility.boundsCross(lower, upper);
      double bound = weight > 0 ? lower : upper;
      if (Double.isFinite(bound) && (weight * bound > 0 || Math.abs(bound) < HORIZON)) {
        least += weight * bound;
        terms += Math.abs(weight * bound);
      } else if (Math.abs(weight) > NOISE * size || Double.isNaN(weight)) {
        least += Double.isFinite(bound) ? weight * bound : -Math.abs(weight) * reach;
      }
    }

    boolean isPositive() {
      return crossed || least > CANCELLED * terms;
    }
  }

  /**
   * Keeps the points at which the objective has the gradient that it has at the given one. It is
   * linear there, and a convex objective is unbounded only along such a direction. Each quadratic
   * constraint is held where it is, by fixing its columns.
   */
  public static LinearProgram flatPart(Problem problem, double[] point) {
    ProgramEditor flat = tangent(problem, point).edit();
    QuadraticTerms products = problem.quadraticObjective();
    int firstRow = flat.rowCount();
    for (double slope : products.gradientAt(point)) {
      flat.addRow("", slope, slope);
    }
    HessianEntries.copyInto(flat, firstRow, products);
    for (SideConstraint constraint : problem.sideConstraints()) {
      if (constraint instanceof SideConstraint.Quadratic) {
        problem.forEachColumn(
            constraint, column -> flat.columnBounds(column, point[column], point[column]));
      }
    }
    return flat.build();
  }
}
