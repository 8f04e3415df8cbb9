package lpm.core.presolve;

import lpm.core.model.BasisStatus;

/** Turns a row with one entry into bounds on that entry's column. */
record SingletonRow(WorkingProblem problem, int entry, TightenedInterval bounds) implements Undo {
  static void reduce(WorkingProblem problem, int row) {
    int entry = problem.rows.first(row);
    int column = problem.columns.of(entry);
    Rounded value = problem.coefficient(entry);
    TightenedInterval bounds =
        TightenedInterval.ofColumn(
            problem,
            column,
            problem.rowBound(row, -1).over(value),
            problem.rowBound(row, 1).over(value),
            value.value());
    problem.metContradiction |= bounds.isEmpty();
    if (!bounds.isEmpty() && bounds.isAccurate(problem.errors.leverage[column])) {
      problem.removeRow(row);
      problem.setBounds(column, bounds);
      problem.undos.add(new SingletonRow(problem, entry, bounds));
    }
  }

  /** If the column rests on a bound that was the row's, the row takes over its reduced cost. */
  @Override
  public void undo(RestoredPoint point) {
    int row = problem.rows.of(entry);
    int column = problem.columns.of(entry);
    point.restoreRow(problem, row);
    BasisStatus status = point.columnStatus.get(column);
    if (bounds.isNew(status)) {
      point.dual[row] = point.reducedCost[column] / problem.value(entry);
      point.rowStatus.set(row, RestoredPoint.scaled(status, problem.value(entry)));
      point.makeColumnBasic(column);
    }
  }
}
