package lpm.core.presolve;

import static lpm.core.model.BasisStatus.AT_LOWER;
import static lpm.core.model.BasisStatus.AT_UPPER;
import static lpm.core.model.BasisStatus.BASIC;

import lpm.core.model.BasisStatus;

/**
 * Removes a continuous column with one entry by treating it as its row's slack: the row's bounds
 * widen by the column's range. If the column is implied free, the row is then redundant.
 *
 * <p>This needs a column that costs nothing, or an equation, over which the cost can be spread.
 *
 * @param rowLower the row's lower bound before it was widened
 * @param rowUpper the upper one
 */
record SingletonColumn(WorkingProblem problem, int entry, double rowLower, double rowUpper)
    implements Undo {
  /**
   * Removes the column if it can.
   *
   * @param spendEquation whether an equation may become an inequality, of no use to substitutions
   */
  static void reduce(WorkingProblem problem, int column, boolean spendEquation) {
    int entry = problem.columns.first(column);
    boolean removable =
        problem.isEquation(problem.rows.of(entry))
            ? (spendEquation && !isPenalty(problem, column))
                || ImpliedBounds.isFree(problem, column)
            : problem.cost[column] == 0;
    if (removable && !problem.isInteger(column) && Substitution.canMoveCost(problem, entry)) {
      remove(problem, entry);
    }
  }

  /**
   * A penalty, such as unmet demand, has a cost that holds it at its only bound. Spread over the
   * row, that cost would reward the other columns, and the dual method would start far away.
   */
  private static boolean isPenalty(WorkingProblem problem, int column) {
    boolean hasLower = Double.isFinite(problem.lower[column]);
    boolean hasUpper = Double.isFinite(problem.upper[column]);
    return hasLower != hasUpper && (hasLower ? problem.cost[column] > 0 : problem.cost[column] < 0);
  }

  private static void remove(WorkingProblem problem, int entry) {
    int row = problem.rows.of(entry);
    int column = problem.columns.of(entry);
    problem.undos.add(
        new SingletonColumn(problem, entry, problem.rowLower[row], problem.rowUpper[row]));
    problem.removeColumn(column);
    Substitution.moveCost(problem, entry);
    problem.setRowBounds(
        row,
        problem.rowBound(row, -1).minus(problem.extremeTerm(entry, 1)),
        problem.rowBound(row, 1).minus(problem.extremeTerm(entry, -1)));
  }

  /** The column starts at a bound, and moves only as far as the row needs. */
  @Override
  public void undo(RestoredPoint point) {
    int row = problem.rows.of(entry);
    int column = problem.columns.of(entry);
    double coefficient = problem.value(entry);
    BasisStatus start = Statuses.resting(problem.lower[column], problem.upper[column]);
    double startValue = Statuses.valueAt(start, problem.lower[column], problem.upper[column]);
    double rest = point.activity[row];
    double unmoved = rest + coefficient * startValue;
    double activity = Math.max(rowLower, Math.min(rowUpper, unmoved));
    point.activity[row] = activity;
    point.value[column] =
        activity == unmoved ? startValue : Tolerance.sum(activity, -rest) / coefficient;
    point.reducedCost[column] = -coefficient * point.dual[row];

    if (point.rowStatus.get(row) != BASIC) {
      point.columnStatus.set(column, RestoredPoint.scaled(point.rowStatus.get(row), -coefficient));
    } else if (activity != unmoved || rowLower == rowUpper) {
      point.rowStatus.set(row, activity > unmoved ? AT_LOWER : AT_UPPER);
      point.makeColumnBasic(column);
    } else {
      point.columnStatus.set(column, start);
    }
    if (rowLower == rowUpper) {
      point.bindEquation(row, point.costWeight * problem.cost[column] / coefficient);
    }
  }
}
