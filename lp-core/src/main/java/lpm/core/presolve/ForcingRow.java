package lpm.core.presolve;

import static lpm.core.model.BasisStatus.AT_LOWER;
import static lpm.core.model.BasisStatus.AT_UPPER;
import static lpm.core.presolve.LinkedLines.NONE;

/**
 * Removes a row that can only just reach one of its bounds, and fixes its columns where it does.
 *
 * @param direction 1 if the row needs its most to reach its lower bound, -1 if it needs its least
 *     to reach its upper bound; this is also the sign of its dual
 */
record ForcingRow(WorkingProblem problem, int row, int direction) implements Undo {
  /** How much a continuous column may be able to do to other rows, and still count as fixed. */
  private static final double LARGEST_PLAY = 1e-5;

  static boolean reduce(WorkingProblem problem, int row) {
    int direction;
    if (meet(problem.activities.most(row), problem.rowLower[row])) {
      direction = 1;
    } else if (meet(problem.activities.least(row), problem.rowUpper[row])) {
      direction = -1;
    } else {
      return false;
    }
    if (!pinsItsColumns(problem, row, direction)) {
      return false;
    }
    problem.removeRow(row);
    problem.undos.add(new ForcingRow(problem, row, direction));
    for (int entry = problem.rows.first(row); entry != NONE; entry = problem.rows.next(entry)) {
      int column = problem.columns.of(entry);
      FixedColumn.fix(problem, column, problem.value(entry) * direction > 0 ? AT_UPPER : AT_LOWER);
    }
    return true;
  }

  /** A column with a small entry can move far within the rounding of the row's large terms. */
  private static boolean pinsItsColumns(WorkingProblem problem, int row, int direction) {
    double room = problem.slackError(row, -direction);
    for (int entry = problem.rows.first(row);
        room > 0 && entry != NONE;
        entry = problem.rows.next(entry)) {
      int column = problem.columns.of(entry);
      double play =
          Math.min(
              room / Math.abs(problem.value(entry)), problem.upper[column] - problem.lower[column]);
      if (problem.isInteger(column)
          ? play >= 1
          : play * Math.max(1, problem.errors.leverage[column]) > LARGEST_PLAY) {
        return false;
      }
    }
    return true;
  }

  /** No absolute tolerance: a row of tiny coefficients can leave its columns much room. */
  private static boolean meet(double reach, double bound) {
    return Tolerance.sum(bound, -reach) == 0;
  }

  /**
   * Gives the row the smallest dual with which every reduced cost has the sign of its column's
   * bound. The column that decides this becomes basic.
   */
  @Override
  public void undo(RestoredPoint point) {
    LinkedLines rows = problem.rows;
    point.restoreRow(problem, row);
    double dual = 0;
    int deciding = NONE;
    for (int entry = rows.first(row); entry != NONE; entry = rows.next(entry)) {
      int column = problem.columns.of(entry);
      double needed = point.reducedCost[column] / problem.value(entry);
      if (direction * needed > direction * dual) {
        dual = needed;
        deciding = column;
      }
    }
    if (deciding == NONE) {
      return;
    }
    for (int entry = rows.first(row); entry != NONE; entry = rows.next(entry)) {
      int column = problem.columns.of(entry);
      point.reducedCost[column] =
          Tolerance.sum(point.reducedCost[column], -problem.value(entry) * dual);
    }
    point.dual[row] = dual;
    point.rowStatus.set(row, RestoredPoint.pressedBy(dual));
    point.makeColumnBasic(deciding);
  }
}
