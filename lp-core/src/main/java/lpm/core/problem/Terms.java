package lpm.core.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lpm.core.model.Internal;
import lpm.core.model.ProgramArrays;

/** Columns with a number for each: the terms of a sum, or the weights of a set. Immutable. */
public final class Terms {
  private final int[] columns;
  private final double[] values;

  private Terms(int[] columns, double[] values) {
    this.columns = columns;
    this.values = values;
  }

  /**
   * Returns the terms in the given order. The arrays are copied.
   *
   * @throws IllegalArgumentException if their lengths differ, or a value is not finite
   */
  public static Terms of(int[] columns, double[] values) {
    return sharing(columns.clone(), values.clone());
  }

  /** Does the same without a copy, for arrays that will not change. */
  @Internal
  public static Terms sharing(int[] columns, double[] values) {
    if (columns.length != values.length) {
      throw new IllegalArgumentException(
          "there are " + columns.length + " columns but " + values.length + " values");
    }
    for (double value : values) {
      ProgramArrays.requireFinite(value);
    }
    return new Terms(columns, values);
  }

  /** Returns the number of terms. */
  public int size() {
    return columns.length;
  }

  /** Returns a term's column. */
  public int column(int term) {
    return columns[term];
  }

  /** Returns a term's coefficient or weight. */
  public double value(int term) {
    return values[term];
  }

  /** Returns the sum at a point, which has a value for each column. */
  @Internal
  public double sumAt(double[] point) {
    double sum = 0;
    for (int term = 0; term < columns.length; term++) {
      sum += values[term] * point[columns[term]];
    }
    return sum;
  }

  /** Returns the same sum by ascending column, with no column twice and no zero. */
  @Internal
  public Terms merged() {
    boolean isMerged = true;
    for (int term = 0; term < columns.length; term++) {
      isMerged &= values[term] != 0 && (term == 0 || columns[term - 1] < columns[term]);
    }
    if (isMerged) {
      return this;
    }
    long[] order = new long[columns.length];
    Arrays.setAll(order, term -> (long) columns[term] << Integer.SIZE | term);
    Arrays.sort(order);
    int[] distinct = new int[order.length];
    double[] sums = new double[order.length];
    int count = 0;
    for (int place = 0; place < order.length; ) {
      int column = columns[(int) order[place]];
      double sum = 0;
      for (; place < order.length && columns[(int) order[place]] == column; place++) {
        sum += values[(int) order[place]];
      }
      if (ProgramArrays.requireFinite(sum) != 0) {
        distinct[count] = column;
        sums[count++] = sum;
      }
    }
    return new Terms(Arrays.copyOf(distinct, count), Arrays.copyOf(sums, count));
  }

  /** Returns the terms by ascending value. Those with the same value keep their order. */
  Terms byValue() {
    boolean isSorted = true;
    for (int term = 1; term < values.length; term++) {
      isSorted &= values[term - 1] <= values[term];
    }
    if (isSorted) {
      return this;
    }
    int[] order =
        IntStream.range(0, size())
            .boxed()
            .sorted(Comparator.comparingDouble(term -> values[term] + 0.0))
            .mapToInt(Integer::intValue)
            .toArray();
    return new Terms(
        Arrays.stream(order).map(this::column).toArray(),
        Arrays.stream(order).mapToDouble(this::value).toArray());
  }

  boolean repeatsColumn() {
    int[] sorted = columns.clone();
    Arrays.sort(sorted);
    for (int term = 1; term < sorted.length; term++) {
      if (sorted[term - 1] == sorted[term]) {
        return true;
      }
    }
    return false;
  }

  Terms renumbered(IntUnaryOperator newColumn) {
    int[] moved = new int[columns.length];
    Arrays.setAll(moved, term -> newColumn.applyAsInt(columns[term]));
    return new Terms(moved, values);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Terms terms
        && Arrays.equals(columns, terms.columns)
        && Arrays.equals(values, terms.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(columns) + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values) + " on " + Arrays.toString(columns);
  }
}
