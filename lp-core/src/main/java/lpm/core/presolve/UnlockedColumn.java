package lpm.core.presolve;

import static lpm.core.presolve.LinkedLines.NONE;

import lpm.core.model.BasisStatus;

/**
 * Removes a column that can move one way with no row to stop it and no loss. This covers empty
 * columns.
 *
 * <p>The column is fixed at its bound that way. If it has none and costs nothing, it can go far
 * enough to satisfy all its rows, so they are removed with it; this record undoes that case.
 *
 * @param direction the way that no row locks: 1 is up, -1 is down
 */
record UnlockedColumn(WorkingProblem problem, int column, int direction) implements Undo {
  static boolean reduce(WorkingProblem problem, int column) {
    double cost = problem.cost[column];
    boolean down = cost >= 0 && problem.downLocks[column] == 0;
    boolean up = cost <= 0 && problem.upLocks[column] == 0;
    if ((down && FixedColumn.push(problem, column, -1))
        || (up && FixedColumn.push(problem, column, 1))) {
      return true;
    }
    if (cost != 0 || !(down || up)) {
      return false;
    }
    LinkedLines columns = problem.columns;
    problem.removeColumn(column);
    problem.undos.add(new UnlockedColumn(problem, column, up ? 1 : -1));
    for (int entry = columns.first(column); entry != NONE; entry = columns.next(entry)) {
      RedundantRow.remove(problem, problem.rows.of(entry));
    }
    return true;
  }

  /** Moves the column from its other bound until the last of its rows holds. */
  @Override
  public void undo(RestoredPoint point) {
    LinkedLines columns = problem.columns;
    double reach = direction > 0 ? problem.lower[column] : -problem.upper[column];
    int deciding = NONE;
    for (int entry = columns.first(column); entry != NONE; entry = columns.next(entry)) {
      int row = problem.rows.of(entry);
      double rate = direction * problem.value(entry);
      double bound = rate > 0 ? problem.rowLower[row] : problem.rowUpper[row];
      double needed = (bound - point.activity[row]) / rate;
      if (needed > reach) {
        reach = needed;
        deciding = entry;
      }
    }
    if (Double.isInfinite(reach)) {
      point.columnStatus.set(column, BasisStatus.FREE);
      return;
    }
    point.value[column] = direction * (problem.isInteger(column) ? Math.ceil(reach) : reach);
    point.addToActivities(problem, column, point.value[column]);
    point.columnStatus.set(column, RestoredPoint.pressedBy(direction));
    if (deciding != NONE) {
      point.rowStatus.set(
          problem.rows.of(deciding), RestoredPoint.pressedBy(direction * problem.value(deciding)));
      point.makeColumnBasic(column);
    }
  }
}
