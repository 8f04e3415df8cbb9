package lpm.core.presolve;

import static lpm.core.model.BasisStatus.AT_LOWER;

import lpm.core.model.BasisStatus;

/** Turns an inequality into an equation, where some optimum is known to hold it at one bound. */
record TightRow(int row, BasisStatus side) implements Undo {
  /**
   * Looks for a way that a column can move at no loss, with one row alone to stop it. That row can
   * be made tight, which is done if the equation then lets the column be removed.
   */
  static void reduce(WorkingProblem problem, int column) {
    if (problem.cost[column] >= 0 && problem.downLocks[column] == 1) {
      reduce(problem, column, -1);
    }
    if (problem.cost[column] <= 0 && problem.upLocks[column] == 1) {
      reduce(problem, column, 1);
    }
  }

  private static void reduce(WorkingProblem problem, int column, int direction) {
    int entry = problem.columns.first(column);
    while (!problem.locks(entry, direction)) {
      entry = problem.columns.next(entry);
    }
    int row = problem.rows.of(entry);
    BasisStatus side = RestoredPoint.pressedBy(-direction * problem.value(entry));
    double bound = bound(problem, row, side);
    if (problem.isEquation(row)
        || !ImpliedBounds.isRedundant(problem, column, direction)
        || !freesColumn(problem, entry, bound, -direction)
        || !Substitution.keepsIntegrality(problem, entry, bound)) {
      return;
    }
    // With that bound gone the column cannot rest on it, so the row's dual gets the right sign.
    problem.setBounds(
        column,
        direction < 0 ? Double.NEGATIVE_INFINITY : problem.lower[column],
        direction > 0 ? Double.POSITIVE_INFINITY : problem.upper[column]);
    apply(problem, row, side);
  }

  /** Tells whether the column's bound in a direction will be no obstacle to its removal. */
  private static boolean freesColumn(
      WorkingProblem problem, int entry, double rowBound, int direction) {
    int column = problem.columns.of(entry);
    double reach = ImpliedBounds.byRowBound(problem, entry, rowBound, direction);
    return problem.columns.size(column) == 1
        || problem.rows.size(problem.rows.of(entry)) == 2
        || Tolerance.atMost(direction * reach, direction * problem.bound(column, direction))
        || ImpliedBounds.isRedundant(problem, column, direction);
  }

  static void apply(WorkingProblem problem, int row, BasisStatus side) {
    double bound = bound(problem, row, side);
    problem.setRowBounds(row, bound, bound);
    problem.undos.add(new TightRow(row, side));
  }

  static double bound(WorkingProblem problem, int row, BasisStatus side) {
    return side == AT_LOWER ? problem.rowLower[row] : problem.rowUpper[row];
  }

  @Override
  public void undo(RestoredPoint point) {
    if (point.rowStatus.get(row) != BasisStatus.BASIC) {
      point.rowStatus.set(row, side);
    }
  }
}
