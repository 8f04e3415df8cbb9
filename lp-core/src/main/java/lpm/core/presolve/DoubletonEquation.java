package lpm.core.presolve;

import lpm.core.model.BasisStatus;

/**
 * Uses an equation {@code a·x + b·y = r} to remove x, after handing its bounds over to y.
 *
 * @param removed the entry a
 * @param kept the entry b
 * @param bounds the bounds of y
 */
record DoubletonEquation(WorkingProblem problem, int removed, int kept, TightenedInterval bounds)
    implements Undo {
  /** The pivot may be this many times smaller than the other entry, if that saves fill. */
  private static final double LARGEST_FACTOR = 1e3;

  static void reduce(WorkingProblem problem, int row) {
    int first = problem.rows.first(row);
    int second = problem.rows.next(first);
    int better = isBetterPivot(problem, first, second) ? first : second;
    int other = first + second - better;
    if (!eliminate(problem, better, other) && !isSmallPivot(problem, other, better)) {
      eliminate(problem, other, better);
    }
  }

  private static boolean isBetterPivot(WorkingProblem problem, int entry, int other) {
    if (isSmallPivot(problem, entry, other) || isSmallPivot(problem, other, entry)) {
      return isSmallPivot(problem, other, entry);
    }
    int size = problem.columns.size(problem.columns.of(entry));
    int otherSize = problem.columns.size(problem.columns.of(other));
    return size != otherSize
        ? size < otherSize
        : Math.abs(problem.value(entry)) >= Math.abs(problem.value(other));
  }

  private static boolean isSmallPivot(WorkingProblem problem, int entry, int other) {
    return LARGEST_FACTOR * Math.abs(problem.value(entry)) < Math.abs(problem.value(other));
  }

  private static boolean eliminate(WorkingProblem problem, int removed, int kept) {
    int x = problem.columns.of(removed);
    int y = problem.columns.of(kept);
    Rounded a = problem.coefficient(removed);
    Rounded b = problem.coefficient(kept);
    Rounded r = problem.rowBound(problem.rows.of(removed), -1);
    TightenedInterval bounds =
        TightenedInterval.ofColumn(
            problem,
            y,
            r.minus(a.times(problem.columnBound(x, -1))).over(b),
            r.minus(a.times(problem.columnBound(x, 1))).over(b),
            b.value() / a.value());
    problem.metContradiction |= bounds.isEmpty();
    if (bounds.isEmpty()
        || !bounds.isAccurate(problem.errors.leverage[y])
        || !Substitution.keepsIntegrality(problem, removed, r.value())
        || !Substitution.isSafe(problem, removed)) {
      return false;
    }
    if (bounds.changesAnything()) {
      problem.setBounds(y, bounds);
      problem.undos.add(new DoubletonEquation(problem, removed, kept, bounds));
    }
    Substitution.apply(problem, removed);
    return true;
  }

  /** The substitution has made x basic. If y rests on a bound that was x's, they change places. */
  @Override
  public void undo(RestoredPoint point) {
    int x = problem.columns.of(removed);
    int y = problem.columns.of(kept);
    BasisStatus status = point.columnStatus.get(y);
    if (bounds.isNew(status)) {
      double moreDual = point.reducedCost[y] / problem.value(kept);
      point.bindEquation(problem.rows.of(kept), moreDual);
      point.reducedCost[x] = -problem.value(removed) * moreDual;
      point.columnStatus.set(
          x, RestoredPoint.scaled(status, -problem.value(kept) / problem.value(removed)));
      point.makeColumnBasic(y);
    }
  }
}
