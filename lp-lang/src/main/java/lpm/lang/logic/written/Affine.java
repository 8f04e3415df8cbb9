package lpm.lang.logic.written;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import lpm.core.problem.Terms;

/** A sum of multiples of columns, and a constant. Its columns ascend, and none has the factor 0. */
public final class Affine {
  private static final int[] NO_COLUMNS = {};
  private static final double[] NO_FACTORS = {};
  private static final double[] UNIT_FACTOR = {1};

  public static final Affine ZERO = constant(0);
  public static final Affine ONE = constant(1);

  private final int[] columns;
  private final double[] factors;
  private final double constant;

  /** The arrays never change, so forms can share them. */
  Affine(int[] columns, double[] factors, double constant) {
    this.columns = columns;
    this.factors = factors;
    this.constant = constant + 0.0; // The sum drops the sign of a zero.
  }

  public static Affine constant(double value) {
    return new Affine(NO_COLUMNS, NO_FACTORS, value);
  }

  public static Affine ofColumn(int column) {
    return new Affine(new int[] {column}, UNIT_FACTOR, 0);
  }

  public static Affine of(Terms terms) {
    Sum sum = new Sum();
    for (int term = 0; term < terms.size(); term++) {
      sum.add(terms.value(term), terms.column(term));
    }
    return sum.total();
  }

  public int size() {
    return columns.length;
  }

  public int column(int term) {
    return columns[term];
  }

  public double factor(int term) {
    return factors[term];
  }

  public double constant() {
    return constant;
  }

  public boolean isConstant() {
    return columns.length == 0;
  }

  /** Whether it is one column and no more. */
  public boolean isColumn() {
    return columns.length == 1 && factors[0] == 1 && constant == 0;
  }

  /** Whether each factor is 1 or -1. */
  public boolean hasUnitFactors() {
    for (double factor : factors) {
      if (Math.abs(factor) != 1) {
        return false;
      }
    }
    return true;
  }

  public Affine withoutConstant() {
    return constant == 0 ? this : new Affine(columns, factors, 0);
  }

  public Affine plus(double number) {
    return new Affine(columns, factors, constant + number);
  }

  public Affine plus(Affine other) {
    return plus(1, other);
  }

  public Affine plus(double factor, Affine other) {
    return other.isConstant()
        ? plus(factor * other.constant)
        : new Sum(size() + other.size()).add(1, this).add(factor, other).total();
  }

  public Affine times(double factor) {
    if (factor == 1) {
      return this;
    }
    double[] scaled = new double[factors.length];
    for (int term = 0; term < scaled.length; term++) {
      scaled[term] = factor * factors[term];
      if (scaled[term] == 0) {
        return ZERO.plus(factor, this);
      }
    }
    return new Affine(columns, scaled, factor * constant);
  }

  /** One less this: for a form that is 0 or 1, its opposite. */
  public Affine complement() {
    return times(-1).plus(1);
  }

  /** The same columns, with each factor changed to another that is not 0. */
  public Affine withFactors(DoubleUnaryOperator change) {
    double[] changed = new double[factors.length];
    Arrays.setAll(changed, term -> change.applyAsDouble(factors[term]));
    return new Affine(columns, changed, constant);
  }

  /** The k for which these terms are k times those of another form, or NaN. */
  public double ratioTo(Affine other) {
    if (isConstant() || !Arrays.equals(columns, other.columns)) {
      return Double.NaN;
    }
    double ratio = factors[0] / other.factors[0];
    for (int term = 1; term < factors.length; term++) {
      if (factors[term] != ratio * other.factors[term]) {
        return Double.NaN;
      }
    }
    return ratio;
  }

  public boolean allColumns(IntPredicate test) {
    for (int column : columns) {
      if (!test.test(column)) {
        return false;
      }
    }
    return true;
  }

  public double at(double[] point) {
    double sum = constant;
    for (int term = 0; term < columns.length; term++) {
      sum += factors[term] * point[columns[term]];
    }
    return sum;
  }

  /** The sum of the sizes of its terms at a point. */
  public double sizeAt(double[] point) {
    double size = 0;
    for (int term = 0; term < columns.length; term++) {
      size += Math.abs(factors[term] * point[columns[term]]);
    }
    return size;
  }

  /** Its terms, with each column under another number. */
  public Terms terms(IntUnaryOperator number) {
    int[] numbered = new int[columns.length];
    Arrays.setAll(numbered, term -> number.applyAsInt(columns[term]));
    return Terms.sharing(numbered, factors);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Affine form
        && constant == form.constant
        && Arrays.equals(columns, form.columns)
        && Arrays.equals(factors, form.factors);
  }

  /** Neighbouring columns are the rule, so a small multiplier would make many forms collide. */
  @Override
  public int hashCode() {
    long hash = Double.hashCode(constant);
    for (int term = 0; term < columns.length; term++) {
      hash = (hash + columns[term]) * 0x9E3779B97F4A7C15L + Double.hashCode(factors[term]);
      hash ^= hash >>> 29;
    }
    return Long.hashCode(hash);
  }

  /** Adds up many forms, in time that grows with their total length. */
  public static final class Sum {
    private static final int FIRST_ROOM = 4;

    private int[] columns;
    private double[] factors;
    private int size;
    private double constant;
    private boolean ascends = true;

    public Sum() {
      this(FIRST_ROOM);
    }

    private Sum(int room) {
      columns = new int[room];
      factors = new double[room];
    }

    public Sum add(double factor, int column) {
      if (size == columns.length) {
        columns = Arrays.copyOf(columns, 2 * size);
        factors = Arrays.copyOf(factors, 2 * size);
      }
      if (factor != 0) {
        ascends &= size == 0 || columns[size - 1] < column;
        columns[size] = column;
        factors[size++] = factor;
      }
      return this;
    }

    public Sum add(double factor, Affine form) {
      for (int term = 0; term < form.columns.length; term++) {
        add(factor * form.factors[term], form.columns[term]);
      }
      constant += factor * form.constant;
      return this;
    }

    public Affine total() {
      if (!ascends) {
        return sorted();
      }
      return size == columns.length // A full array is replaced before it is written again.
          ? new Affine(columns, factors, constant)
          : new Affine(Arrays.copyOf(columns, size), Arrays.copyOf(factors, size), constant);
    }

    private Affine sorted() {
      long[] order = new long[size];
      Arrays.setAll(order, term -> (long) columns[term] << Integer.SIZE | term);
      Arrays.sort(order);
      Sum merged = new Sum(size);
      merged.constant = constant;
      for (int place = 0; place < size; ) {
        int column = columns[(int) order[place]];
        double factor = 0;
        for (; place < size && columns[(int) order[place]] == column; place++) {
          factor += factors[(int) order[place]];
        }
        merged.add(factor, column);
      }
      return merged.total();
    }
  }
}
