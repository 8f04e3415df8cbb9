package lpm.core.presolve;

import static lpm.core.model.BasisStatus.AT_LOWER;
import static lpm.core.model.BasisStatus.AT_UPPER;
import static lpm.core.model.BasisStatus.BASIC;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lpm.core.model.Basis;
import lpm.core.model.BasisStatus;
import lpm.core.model.LinearProgram;
import lpm.core.model.Solution;
import lpm.core.model.Status;
import org.jspecify.annotations.Nullable;

/** A reduced problem, and the way from its answers back to answers for the original. Immutable. */
public final class Presolved {
  /** Without a basis, a value this near to a bound, relatively, counts as resting on it. */
  private static final double NEAR = 1e-6;

  /** A nonbasic value that an undo has computed may be this far from its bound. */
  private static final double ROUNDING = 1e-9;

  private final LinearProgram original;
  private final LinearProgram reduced;
  private final List<Stage> stages;
  private final @Nullable Presolved suspicion;

  Presolved(LinearProgram original, List<Stage> stages) {
    this(original, stages, null);
  }

  private Presolved(LinearProgram original, List<Stage> stages, @Nullable Presolved suspicion) {
    this.suspicion = suspicion;
    this.original = original;
    this.stages = stages;
    reduced = stages.isEmpty() ? original : stages.get(stages.size() - 1).result();
  }

  Presolved suspecting(Presolved contradictory) {
    return new Presolved(original, stages, contradictory);
  }

  /**
   * If presolve suspects that the problem is infeasible, returns the reduction that shows why. Its
   * Farkas vector is quick to find, and is a proof if it holds on the original once restored. But
   * rounding may have made the contradiction, so {@link #program} then has only exact reductions.
   */
  public Optional<Presolved> suspicion() {
    return Optional.ofNullable(suspicion);
  }

  /**
   * Returns the reduced problem. It has the original's sense, optimal objective and names, and may
   * have no rows or columns at all.
   */
  public LinearProgram program() {
    return reduced;
  }

  /**
   * Returns the original's index of a column of the reduced problem. Their values can differ: the
   * reduced column may stand for the sum of several parallel ones.
   */
  public int originalColumn(int column) {
    int index = column;
    for (int stage = stages.size() - 1; stage >= 0; stage--) {
      index = stages.get(stage).kept().column(index);
    }
    return index;
  }

  /** Returns the original's index of a row of the reduced problem. */
  public int originalRow(int row) {
    int index = row;
    for (int stage = stages.size() - 1; stage >= 0; stage--) {
      index = stages.get(stage).kept().row(index);
    }
    return index;
  }

  /**
   * Returns, for each column of the original, what {@link #restoreValues} gives it in terms of the
   * reduced problem's columns, or null where that is not a short linear sum.
   */
  public @Nullable ColumnImage[] images() {
    @Nullable ColumnImage[] images = new ColumnImage[reduced.columnCount()];
    Arrays.setAll(images, ColumnImage::of);
    for (int stage = stages.size() - 1; stage >= 0; stage--) {
      images = stages.get(stage).restore(images);
    }
    return images;
  }

  /** Turns feasible values of the reduced problem into feasible values of the original. */
  public double[] restoreValues(double[] values) {
    Solution solution = Solution.builder(Status.LIMIT).values(reduced, values).build();
    return tidyValues(undo(start(solution)));
  }

  /**
   * Turns an answer for the reduced problem into one for the original. It has whichever of values,
   * duals, basis and Farkas vector the given one has, but no ray, and only values if there are
   * integers. The caller checks it: rounding in a long chain of substitutions can add up.
   */
  public Solution restore(Solution solution) {
    Solution.Builder answer =
        Solution.builder(solution.status())
            .iterations(solution.iterations())
            .nodes(solution.nodes());
    if (original.hasIntegers()) {
      answer.bound(solution.bound());
      return solution.hasValues()
          ? answer.values(original, restoreValues(solution.values())).build()
          : answer.build();
    }
    Optional<double[]> farkas = solution.farkas();
    if (farkas.isPresent()) {
      answer.farkas(undo(startFarkas(farkas.get())).dual);
    }
    if (solution.hasValues() || solution.basis().isPresent()) {
      restoreVertex(solution, answer);
    }
    return answer.build();
  }

  private void restoreVertex(Solution solution, Solution.Builder answer) {
    RestoredPoint point = undo(start(solution));
    if (solution.basis().isPresent()) {
      answer.basis(basis(point));
    }
    if (solution.hasValues()) {
      answer.values(original, tidyValues(point), point.activity);
    }
    if (solution.hasDuals()) {
      orient(point.dual);
      orient(point.reducedCost);
      answer.duals(point.dual, point.reducedCost);
    }
  }

  private RestoredPoint undo(RestoredPoint start) {
    RestoredPoint point = start;
    for (int stage = stages.size() - 1; stage >= 0; stage--) {
      point = stages.get(stage).restore(point);
    }
    return point;
  }

  private RestoredPoint start(Solution solution) {
    RestoredPoint point = new RestoredPoint(reduced.rowCount(), reduced.columnCount(), 1);
    Basis basis = solution.basis().orElse(null);
    double sign = reduced.sense().sign();
    for (int row = 0; row < reduced.rowCount(); row++) {
      point.activity[row] = solution.hasValues() ? solution.activity(row) : 0;
      point.dual[row] = solution.hasDuals() ? sign * solution.dual(row) : 0;
      double lower = reduced.rowLower(row);
      double upper = reduced.rowUpper(row);
      point.rowStatus.set(
          row,
          basis == null
              ? guess(point.activity[row], point.dual[row], lower, upper)
              : pressed(basis.rowStatus(row), point.dual[row], lower, upper));
    }
    for (int column = 0; column < reduced.columnCount(); column++) {
      point.value[column] = solution.hasValues() ? solution.value(column) : 0;
      point.reducedCost[column] = solution.hasDuals() ? sign * solution.reducedCost(column) : 0;
      double lower = reduced.columnLower(column);
      double upper = reduced.columnUpper(column);
      point.columnStatus.set(
          column,
          basis == null
              ? guess(point.value[column], point.reducedCost[column], lower, upper)
              : pressed(basis.columnStatus(column), point.reducedCost[column], lower, upper));
    }
    return point;
  }

  private RestoredPoint startFarkas(double[] weights) {
    RestoredPoint point = new RestoredPoint(reduced.rowCount(), reduced.columnCount(), 0);
    for (int row = 0; row < weights.length; row++) {
      point.dual[row] = weights[row];
      point.rowStatus.set(row, weights[row] == 0 ? BASIC : RestoredPoint.pressedBy(weights[row]));
    }
    for (int column = 0; column < reduced.columnCount(); column++) {
      double sum = 0;
      for (int entry = reduced.columnStart(column);
          entry < reduced.columnStart(column + 1);
          entry++) {
        sum = Tolerance.sum(sum, -reduced.entryValue(entry) * weights[reduced.entryRow(entry)]);
      }
      double bound = sum > 0 ? reduced.columnLower(column) : reduced.columnUpper(column);
      point.reducedCost[column] = sum;
      point.columnStatus.set(
          column, sum == 0 || Double.isInfinite(bound) ? BASIC : RestoredPoint.pressedBy(sum));
    }
    return point;
  }

  /** Without a basis, a member is nonbasic if its dual presses it against a bound. */
  private static BasisStatus guess(double value, double dual, double lower, double upper) {
    double distance = Math.abs(value - (dual > 0 ? lower : upper));
    return dual != 0 && distance <= NEAR * (1 + Math.abs(value))
        ? RestoredPoint.pressedBy(dual)
        : BASIC;
  }

  private static BasisStatus pressed(BasisStatus status, double dual, double lower, double upper) {
    return status != BASIC && lower == upper ? RestoredPoint.pressedBy(dual) : status;
  }

  /** Returns the basis, and puts each nonbasic column exactly on its bound. */
  private Basis basis(RestoredPoint point) {
    for (int column = 0; column < original.columnCount(); column++) {
      BasisStatus status = point.columnStatus.get(column);
      double lower = original.columnLower(column);
      double upper = original.columnUpper(column);
      if (status == AT_LOWER || status == AT_UPPER) {
        double bound = Statuses.valueAt(status, lower, upper);
        if (Math.abs(point.value[column] - bound) <= ROUNDING) {
          point.value[column] = bound;
        }
      }
    }
    return Basis.taking(point.columnStatus, point.rowStatus);
  }

  /** Rounds integer columns, which a division may have left a hair off, and turns -0.0 into 0.0. */
  private double[] tidyValues(RestoredPoint point) {
    double[] values = point.value;
    for (int column = 0; column < values.length; column++) {
      double value = values[column];
      boolean round = original.isInteger(column) && Tolerance.isWhole(value);
      values[column] = (round ? Math.rint(value) : value) + 0.0;
    }
    return values;
  }

  /** Turns duals of the minimisation into duals of the original. */
  private void orient(double[] duals) {
    double sign = original.sense().sign();
    for (int index = 0; index < duals.length; index++) {
      duals[index] = sign * duals[index] + 0.0;
    }
  }
}
