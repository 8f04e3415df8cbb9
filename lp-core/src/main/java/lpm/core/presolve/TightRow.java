package lpm.core.presolve;

import static lpm.core.model.BasisStatus.AT_LOWER;

import lpm.core.model.BasisStatus;

/** Turns an inequality into an equation, where some optimum is known to hold it at one bound. */
record TightRow(int row, BasisStatus side) implements Undo {
  static void apply(Problem problem, int row, BasisStatus side) {
    double bound = bound(problem, row, side);
    problem.setRowBounds(row, bound, bound);
    problem.undos.add(new TightRow(row, side));
  }

  static double bound(Problem problem, int row, BasisStatus side) {
    return side == AT_LOWER ? problem.rowLower[row] : problem.rowUpper[row];
  }

  /**
   * Returns the way (1 or -1) that an entry's column can move at no loss with only that entry's row
   * to stop it, or 0. If the column's own bound that way is redundant, the row can be made tight.
   */
  static int onlyLockedWay(Problem problem, int entry) {
    int column = problem.columns.of(entry);
    if (problem.cost[column] >= 0 && problem.downLocks[column] == 1 && problem.locks(entry, -1)) {
      return -1;
    }
    boolean up = problem.cost[column] <= 0 && problem.upLocks[column] == 1;
    return up && problem.locks(entry, 1) ? 1 : 0;
  }

  /** Returns the bound of its row that an entry's column runs into when it moves a given way. */
  static BasisStatus sideMet(Problem problem, int entry, int direction) {
    return Point.pressedBy(-direction * problem.value(entry));
  }

  @Override
  public void undo(Point point) {
    if (point.rowStatus[row] != BasisStatus.BASIC) {
      point.rowStatus[row] = side;
    }
  }
}
