package lpm.core.backend.lu;

import lpm.core.model.storage.Triplets;

/**
 * The part of a basis that is still to be eliminated.
 *
 * <p>Invariant: {@code columns} holds the values, {@code rows} the same pattern without them, and
 * each active row and column is in the bucket of its length.
 */
final class ActiveMatrix {
  private static final int SPARE_ROOM = 4;
  private static final double CANCELLED = 1e-14;
  private static final double UNKNOWN = -1;

  final SparseLists columns;
  final SparseLists rows;
  final LengthBuckets columnBuckets;
  final LengthBuckets rowBuckets;
  int rowCount;
  int columnCount;
  long nonzeroCount;

  private final Elimination elimination;
  private final double[] largestInColumn;

  /** The current pivot's column of L, by row; zero elsewhere. */
  private final double[] multiplier;

  /** For each row, the last column update that found an entry in it. */
  private final int[] lastVisit;

  private int visit;

  ActiveMatrix(Elimination elimination) {
    this.elimination = elimination;
    int rowCapacity = elimination.stepOfRow.length;
    int columnCapacity = elimination.stepOfColumn.length;
    columns = new SparseLists(columnCapacity);
    rows = new SparseLists(rowCapacity);
    columnBuckets = new LengthBuckets(columnCapacity);
    rowBuckets = new LengthBuckets(columnCapacity);
    largestInColumn = new double[columnCapacity];
    multiplier = new double[rowCapacity];
    lastVisit = new int[rowCapacity];
  }

  /** Takes over what the singletons left. */
  void load(ColumnMatrix matrix, int[] basic, int count, Singletons singletons) {
    columns.clear();
    rows.clear();
    columnBuckets.clear();
    rowBuckets.clear();
    rowCount = matrix.rowCount - elimination.rank;
    columnCount = count - elimination.rank;
    nonzeroCount = 0;
    visit = 0;
    for (int row = 0; row < matrix.rowCount; row++) {
      if (elimination.isActiveRow(row)) {
        rows.open(row, singletons.rowLength(row) + SPARE_ROOM);
        rowBuckets.add(row, singletons.rowLength(row));
        lastVisit[row] = 0;
      }
    }
    for (int column = 0; column < count; column++) {
      if (elimination.isActiveColumn(column)) {
        loadColumn(matrix, basic[column], column);
      }
    }
  }

  private void loadColumn(ColumnMatrix matrix, int variable, int column) {
    columns.open(column, matrix.length(variable) + SPARE_ROOM);
    for (int entry = matrix.start[variable]; entry < matrix.start[variable + 1]; entry++) {
      if (elimination.isActiveRow(matrix.row[entry])) {
        insert(matrix.row[entry], column, matrix.value[entry]);
      } else {
        elimination.upper.add(matrix.row[entry], column, matrix.value[entry]);
      }
    }
    columnBuckets.add(column, columns.length(column));
    largestInColumn[column] = UNKNOWN;
  }

  /** Adds a column for {@link DenseBlock}, which does not read the rows. */
  void appendColumn(int column, SparseVector entries) {
    columns.open(column, Math.min(entries.count, rowCount));
    for (int entry = 0; entry < entries.count; entry++) {
      if (elimination.isActiveRow(entries.index[entry])) {
        columns.append(column, entries.index[entry], entries.value[entry]);
      } else {
        elimination.upper.add(entries.index[entry], column, entries.value[entry]);
      }
    }
    columnBuckets.add(column, columns.length(column));
    columnCount++;
  }

  double largestIn(int column) {
    if (largestInColumn[column] == UNKNOWN) {
      double largest = 0;
      for (int entry = columns.start[column]; entry < columns.end[column]; entry++) {
        largest = Math.max(largest, Math.abs(columns.value[entry]));
      }
      largestInColumn[column] = largest;
    }
    return largestInColumn[column];
  }

  /** Moves the pivot's column to L and its row to U, and subtracts their product from the rest. */
  void eliminate(int pivotRow, int pivotColumn) {
    Triplets lower = elimination.lower;
    int firstMultiplier = lower.count;
    double pivot = take(pivotRow, pivotColumn);
    rows.remove(pivotRow, rows.find(pivotRow, pivotColumn));
    for (int entry = columns.start[pivotColumn]; entry < columns.end[pivotColumn]; entry++) {
      int row = columns.index[entry];
      multiplier[row] = columns.value[entry] / pivot;
      lower.add(row, pivotColumn, multiplier[row]);
    }
    dropColumn(pivotColumn);
    for (int place = rows.start[pivotRow]; place < rows.end[pivotRow]; place++) {
      int column = rows.index[place];
      double factor = take(pivotRow, column);
      if (Math.abs(factor) > SparseVector.NEGLIGIBLE) {
        elimination.upper.add(pivotRow, column, factor);
        subtractMultipliers(column, factor, firstMultiplier);
      }
      columnBuckets.move(column, columns.length(column));
      largestInColumn[column] = UNKNOWN;
    }
    for (int entry = firstMultiplier; entry < lower.count; entry++) {
      multiplier[lower.row[entry]] = 0;
      rowBuckets.move(lower.row[entry], rows.length(lower.row[entry]));
    }
    rowBuckets.remove(pivotRow);
    rowCount--;
    elimination.addPivot(pivotRow, pivotColumn, pivot);
  }

  double leastPivot() {
    return elimination.leastPivot;
  }

  /** Leaves a column without a pivot. Its bucket still tells which column came after it. */
  void discard(int column) {
    dropColumn(column);
    for (int entry = columns.start[column]; entry < columns.end[column]; entry++) {
      rowBuckets.move(columns.index[entry], rows.length(columns.index[entry]));
    }
  }

  private void dropColumn(int column) {
    for (int entry = columns.start[column]; entry < columns.end[column]; entry++) {
      int row = columns.index[entry];
      rows.remove(row, rows.find(row, column));
    }
    nonzeroCount -= columns.length(column);
    columnBuckets.remove(column);
    columnCount--;
  }

  /**
   * Updates the entries that the column has, then fills in those that it lacks. Where entries are
   * small whole numbers many cancel, and each zero that stayed would breed more fill.
   */
  private void subtractMultipliers(int column, double factor, int firstMultiplier) {
    Triplets lower = elimination.lower;
    if (firstMultiplier == lower.count) {
      return;
    }
    int stamp = ++visit;
    int[] index = columns.index;
    double[] value = columns.value;
    int start = columns.start[column];
    for (int entry = columns.end[column] - 1; entry >= start; entry--) {
      int row = index[entry];
      value[entry] -= factor * multiplier[row];
      lastVisit[row] = stamp;
      if (Math.abs(value[entry]) <= CANCELLED && multiplier[row] != 0) {
        columns.remove(column, entry);
        rows.remove(row, rows.find(row, column));
        nonzeroCount--;
      }
    }
    for (int entry = firstMultiplier; entry < lower.count; entry++) {
      if (lastVisit[lower.row[entry]] != stamp) {
        insert(lower.row[entry], column, -factor * lower.value[entry]);
      }
    }
    elimination.work += columns.length(column) + lower.count - firstMultiplier;
  }

  private void insert(int row, int column, double value) {
    columns.append(column, row, value);
    rows.append(row, column, 0);
    nonzeroCount++;
  }

  /** Removes an entry from its column, though not from its row, and returns it. */
  private double take(int row, int column) {
    int entry = columns.find(column, row);
    double value = columns.value[entry];
    columns.remove(column, entry);
    nonzeroCount--;
    return value;
  }
}
