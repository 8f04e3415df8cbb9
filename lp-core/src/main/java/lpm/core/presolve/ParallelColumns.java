package lpm.core.presolve;

import static lpm.core.model.BasisStatus.AT_LOWER;
import static lpm.core.model.BasisStatus.AT_UPPER;

import lpm.core.model.BasisStatus;
import org.jspecify.annotations.Nullable;

/**
 * Handles a column y that is a multiple of a column x. If its cost is the same multiple, the two
 * become one column {@code x + factor·y}. If not, one is the better buy, and if that one never runs
 * out, the other is fixed.
 */
final class ParallelColumns extends ParallelLines {
  ParallelColumns(WorkingProblem problem) {
    super(problem, problem.columns, problem.rows);
  }

  @Override
  void merge(int x, int y, double factor) {
    double extraCost = Tolerance.sum(problem.cost[y], -factor * problem.cost[x]);
    if (extraCost != 0) {
      if (!replace(y, x, factor, extraCost)) {
        replace(x, y, 1 / factor, -extraCost / factor);
      }
    } else if (problem.isInteger(x) == problem.isInteger(y)
        && (!problem.isInteger(x) || Math.abs(factor) == 1)) {
      int side = factor > 0 ? 1 : -1;
      Rounded least = problem.columnBound(y, -side).times(Rounded.given(factor));
      Rounded most = problem.columnBound(y, side).times(Rounded.given(factor));
      problem.undos.add(new Merged(problem, x, y, factor, problem.lower[x], problem.upper[x]));
      problem.removeColumn(y);
      problem.setBounds(
          x, problem.columnBound(x, -1).plus(least), problem.columnBound(x, 1).plus(most));
    }
  }

  /**
   * Fixes a column if a substitute can make up for it without limit: one unit of the column does
   * the same as {@code factor} units of the substitute, for {@code extraCost} more.
   */
  private boolean replace(int column, int substitute, double factor, double extraCost) {
    int direction = extraCost > 0 ? -1 : 1;
    double limit = (direction * factor < 0 ? problem.upper : problem.lower)[substitute];
    boolean staysWhole =
        !problem.isInteger(substitute)
            || (problem.isInteger(column) && factor == Math.rint(factor));
    return Double.isInfinite(limit) && staysWhole && FixedColumn.push(problem, column, direction);
  }

  /** The merger of y into x, whose own bounds were {@code lower} and {@code upper}. */
  private record Merged(
      WorkingProblem problem, int x, int y, double factor, double lower, double upper)
      implements Undo {
    @Override
    public void undo(@Nullable ColumnImage[] images) {
      images[x] = null;
    }

    /** Column y starts at a bound, and moves only if x cannot take the rest. */
    @Override
    public void undo(RestoredPoint point) {
      BasisStatus start = Statuses.resting(problem.lower[y], problem.upper[y]);
      double startValue = Statuses.valueAt(start, problem.lower[y], problem.upper[y]);
      double total = point.value[x];
      double rest = Tolerance.sum(total, -factor * startValue);
      double taken = Math.max(lower, Math.min(upper, rest));
      point.value[x] = taken;
      point.value[y] = taken == rest ? startValue : Tolerance.sum(total, -taken) / factor;
      point.reducedCost[y] = factor * point.reducedCost[x];

      BasisStatus status = point.columnStatus.get(x);
      if (status == AT_LOWER || status == AT_UPPER) {
        point.columnStatus.set(y, RestoredPoint.scaled(status, factor));
      } else if (taken == rest) {
        point.columnStatus.set(y, start);
      } else {
        point.columnStatus.set(y, status);
        point.columnStatus.set(x, taken > rest ? AT_LOWER : AT_UPPER);
      }
    }
  }
}
