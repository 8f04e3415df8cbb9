package lpm.core.presolve;

import static lpm.core.model.BasisStatus.AT_LOWER;
import static lpm.core.model.BasisStatus.AT_UPPER;
import static lpm.core.presolve.LinkedLines.NONE;

import lpm.core.model.BasisStatus;
import org.jspecify.annotations.Nullable;

/**
 * Removes a column whose value is known, and moves its terms into the row bounds and the constant.
 *
 * @param status where the column was put, or BASIC if its bounds are equal and its reduced cost is
 *     to say which of them holds it
 */
record FixedColumn(WorkingProblem problem, int column, BasisStatus status) implements Undo {
  /** Removes a column if its bounds are equal. */
  static boolean reduce(WorkingProblem problem, int column) {
    if (problem.lower[column] != problem.upper[column]) {
      return false;
    }
    fix(problem, column, BasisStatus.BASIC);
    return true;
  }

  /** Removes a column at a finite bound, or at zero for the status FREE. */
  static void fix(WorkingProblem problem, int column, BasisStatus status) {
    FixedColumn fixed = new FixedColumn(problem, column, status);
    double value = fixed.value();
    LinkedLines columns = problem.columns;
    problem.removeColumn(column);
    if (value != 0) {
      problem.addConstant(problem.cost[column] * value);
      Rounded removed = new Rounded(-value, problem.errors.ofColumnBounds[column]);
      for (int entry = columns.first(column); entry != NONE; entry = columns.next(entry)) {
        problem.shiftRow(problem.rows.of(entry), problem.coefficient(entry).times(removed));
      }
    }
    problem.undos.add(fixed);
  }

  /** Fixes a column at its bound in a direction (1 or -1), and tells whether it has one there. */
  static boolean push(WorkingProblem problem, int column, int direction) {
    if (Double.isInfinite(problem.bound(column, direction))) {
      return false;
    }
    fix(problem, column, direction > 0 ? AT_UPPER : AT_LOWER);
    return true;
  }

  private double value() {
    return switch (status) {
      case AT_LOWER, BASIC -> problem.lower[column];
      case AT_UPPER -> problem.upper[column];
      case FREE -> 0;
    };
  }

  @Override
  public void undo(RestoredPoint point) {
    point.restoreColumn(problem, column, value());
    point.addToActivities(problem, column, value());
    point.columnStatus.set(
        column,
        status == BasisStatus.BASIC ? RestoredPoint.pressedBy(point.reducedCost[column]) : status);
  }

  @Override
  public void undo(@Nullable ColumnImage[] images) {
    images[column] = ColumnImage.fixedAt(value());
  }
}
