package lpm.core.rewrite.side;

import java.util.Arrays;
import lpm.core.problem.Terms;

/** The terms of a row while it is put together. A column may be added more than once. */
final class LinearSum {
  private static final int SHORT = 16;

  private int[] columns = new int[4];
  private double[] values = new double[4];
  private int count;

  static LinearSum of(double value, int column) {
    return new LinearSum().plus(value, column);
  }

  static LinearSum of(Terms terms) {
    LinearSum sum = new LinearSum();
    for (int term = 0; term < terms.size(); term++) {
      sum.plus(terms.value(term), terms.column(term));
    }
    return sum;
  }

  LinearSum plus(double value, int column) {
    if (count == columns.length) {
      columns = Arrays.copyOf(columns, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    // A short sum is kept in order, which spares it a sort.
    int place = count++;
    for (; place > 0 && count <= SHORT && columns[place - 1] > column; place--) {
      columns[place] = columns[place - 1];
      values[place] = values[place - 1];
    }
    columns[place] = column;
    values[place] = value;
    return this;
  }

  /** Returns a column less this sum. */
  LinearSum takenFrom(int column) {
    LinearSum difference = of(1, column);
    for (int term = 0; term < count; term++) {
      difference.plus(-values[term], columns[term]);
    }
    return difference;
  }

  Terms terms() {
    return Terms.sharing(Arrays.copyOf(columns, count), Arrays.copyOf(values, count)).merged();
  }
}
