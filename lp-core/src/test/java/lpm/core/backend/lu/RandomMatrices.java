package lpm.core.backend.lu;

import java.util.Random;
import java.util.function.IntUnaryOperator;

final class RandomMatrices {
  private RandomMatrices() {}

  /** Small whole entries, so that dependent columns are common. */
  static ColumnMatrix of(Random random, int rows, int columns, IntUnaryOperator draws) {
    SparseVector entries = new SparseVector(rows);
    int[] start = new int[columns + rows + 1];
    for (int column = 0; column < columns + rows; column++) {
      if (column < columns) {
        for (int row : random.ints(draws.applyAsInt(column), 0, rows).distinct().toArray()) {
          entries.add(row, (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(2)));
        }
      } else {
        entries.add(column - columns, -1);
      }
      start[column + 1] = entries.count;
    }
    return new ColumnMatrix(rows, start, entries.index, entries.value);
  }
}
