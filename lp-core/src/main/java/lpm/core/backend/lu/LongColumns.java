package lpm.core.backend.lu;

import java.util.ArrayList;
import java.util.List;
import lpm.core.model.storage.Triplets;

/**
 * Columns that sit out the sparse stage of an elimination, such as that of a capacity which limits
 * every hour of a year. In the active matrix each would be read once for each of its entries. Here
 * it takes all row operations at the end, in one pass.
 */
final class LongColumns {
  /** A column is long if the square of its length is this many times the entries of all. */
  private static final double SQUARE_PER_ENTRY = 16;

  private static final int LEAST_LENGTH = 200;

  private record Waiting(int column, SparseVector entries) {}

  private final Elimination elimination;
  private final List<Waiting> waiting = new ArrayList<>();
  private int firstMultiplier;

  LongColumns(Elimination elimination) {
    this.elimination = elimination;
  }

  /** Takes the long columns out of an active matrix that has just been loaded. */
  void takeFrom(ActiveMatrix active) {
    waiting.clear();
    firstMultiplier = elimination.lower.count;
    int least = Math.max(LEAST_LENGTH, (int) Math.sqrt(SQUARE_PER_ENTRY * active.nonzeroCount));
    SparseLists columns = active.columns;
    for (int length = least; length <= active.rowCount; length++) {
      while (active.columnBuckets.first(length) != LengthBuckets.END) {
        int column = active.columnBuckets.first(length);
        SparseVector entries = new SparseVector(length);
        for (int entry = columns.start[column]; entry < columns.end[column]; entry++) {
          entries.add(columns.index[entry], columns.value[entry]);
        }
        waiting.add(new Waiting(column, entries));
        active.discard(column);
      }
    }
  }

  /** Gives them back for the dense stage, and tells whether there were any. */
  boolean returnTo(ActiveMatrix active) {
    if (waiting.isEmpty()) {
      return false;
    }
    double[] dense = new double[elimination.stepOfRow.length];
    int[] rowOfStep = new int[elimination.rank];
    for (int row = 0; row < dense.length; row++) {
      if (!elimination.isActiveRow(row)) {
        rowOfStep[elimination.stepOfRow[row]] = row;
      }
    }
    SparseVector entries = new SparseVector(dense.length);
    for (Waiting each : waiting) {
      each.entries.scatter(dense);
      applyRowOperations(dense, rowOfStep);
      entries.drain(dense);
      active.appendColumn(each.column, entries);
    }
    return true;
  }

  private void applyRowOperations(double[] dense, int[] rowOfStep) {
    Triplets lower = elimination.lower;
    for (int entry = firstMultiplier; entry < lower.count; entry++) {
      int pivotRow = rowOfStep[elimination.stepOfColumn[lower.column[entry]]];
      dense[lower.row[entry]] -= lower.value[entry] * dense[pivotRow];
    }
    elimination.work += 2L * (lower.count - firstMultiplier) + dense.length;
  }
}
