package lpm.core.presolve;

import lpm.core.model.BasisStatus;

/** Removes a row that is a multiple of another, which takes the tighter bounds of the two. */
final class ParallelRows extends ParallelLines {
  ParallelRows(WorkingProblem problem) {
    super(problem, problem.rows, problem.columns);
  }

  @Override
  void merge(int row, int other, double factor) {
    double share = problem.errors.shareOfEntries[row] + problem.errors.shareOfEntries[other];
    Rounded divisor = new Rounded(factor, share * Math.abs(factor));
    TightenedInterval bounds =
        TightenedInterval.ofRow(
            problem,
            row,
            problem.rowBound(other, -1).over(divisor),
            problem.rowBound(other, 1).over(divisor));
    problem.metContradiction |= bounds.isEmpty();
    if (!bounds.isEmpty() && bounds.isAccurate(1)) {
      problem.removeRow(other);
      problem.setRowBounds(row, bounds);
      problem.undos.add(new Merged(row, other, factor, bounds));
    }
  }

  private record Merged(int kept, int removed, double factor, TightenedInterval bounds)
      implements Undo {
    /** The dual belongs to the row whose bound binds. */
    @Override
    public void undo(RestoredPoint point) {
      point.activity[removed] = factor * point.activity[kept];
      if (bounds.isNew(point.rowStatus.get(kept))) {
        point.dual[removed] = point.dual[kept] / factor;
        point.rowStatus.set(removed, RestoredPoint.scaled(point.rowStatus.get(kept), factor));
        point.dual[kept] = 0;
        point.rowStatus.set(kept, BasisStatus.BASIC);
      }
    }
  }
}
