package lpm.io.format.lp;

import java.util.Arrays;
import lpm.core.model.LinearProgram;

/**
 * Some consecutive rows of a matrix that is stored by columns. Moving down a band at a time, a
 * writer needs no second copy of the whole matrix.
 *
 * <p>Invariant: {@code cursor[j]} is column j's first entry below the band. A column's rows ascend,
 * so each entry is visited once, and each column once for each band.
 */
final class RowBand {
  /** Entries that are worth a pass over the columns. */
  static final int USUAL_ENTRIES = 1 << 23;

  private final LinearProgram program;
  private final int capacity;
  private int[] rowStart = {};
  private int[] cursor = {};
  private int[] column = {};
  private int[] entryOfTerm = {};
  private int first;
  private int end;
  private boolean isPrepared;

  RowBand(LinearProgram program, int entries) {
    this.program = program;
    capacity = Math.max(entries, program.columnCount());
  }

  /** Does the work of the first {@link #next} ahead, perhaps on another thread. */
  void prepare() {
    advance();
    isPrepared = true;
  }

  /** Goes back to before the first band. */
  void rewind() {
    end = 0;
  }

  /** Moves to the next band, and tells whether there is one. */
  boolean next() {
    if (!isPrepared) {
      advance();
    }
    isPrepared = false;
    return first < end;
  }

  private void advance() {
    if (rowStart.length == 0) {
      countRows();
    }
    first = end;
    // No row is longer than the capacity, so a band has at least one.
    int rows = rowStart.length - 1;
    end = rowStart[rows] - rowStart[first] <= capacity ? rows : end;
    while (end < rows && rowStart[end + 1] - rowStart[first] <= capacity) {
      end++;
    }
    if (first < end) {
      gather();
    }
  }

  private void countRows() {
    int[] starts = new int[program.rowCount() + 1];
    int entries = program.nonzeroCount();
    for (int entry = 0; entry < entries; entry++) {
      starts[program.entryRow(entry) + 1]++;
    }
    for (int row = 1; row < starts.length; row++) {
      starts[row] += starts[row - 1];
    }
    rowStart = starts;
    column = new int[Math.min(capacity, entries)];
    entryOfTerm = new int[column.length];
    cursor = new int[entries > capacity ? program.columnCount() : 0];
  }

  private void gather() {
    int[] next = Arrays.copyOfRange(rowStart, first, end);
    int[] columns = column;
    int[] entries = entryOfTerm;
    int offset = rowStart[first];
    for (int each = 0, count = program.columnCount(); each < count; each++) {
      int entry = first == 0 ? program.columnStart(each) : cursor[each];
      for (int last = program.columnStart(each + 1); entry < last; entry++) {
        int row = program.entryRow(entry);
        if (row >= end) {
          break;
        }
        int place = next[row - first]++ - offset;
        columns[place] = each;
        entries[place] = entry;
      }
      if (cursor.length > 0) {
        cursor[each] = entry;
      }
    }
  }

  int firstRow() {
    return first;
  }

  int rowCount() {
    return end - first;
  }

  /** Returns the first term of a row in the band, or of the row after it. */
  int start(int row) {
    return rowStart[row] - rowStart[first];
  }

  int column(int term) {
    return column[term];
  }

  double value(int term) {
    return program.entryValue(entryOfTerm[term]);
  }
}
