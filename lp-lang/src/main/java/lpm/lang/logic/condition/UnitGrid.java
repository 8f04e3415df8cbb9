package lpm.lang.logic.condition;

import lpm.lang.logic.helper.ColumnPool;
import lpm.lang.logic.written.Affine;
import org.jspecify.annotations.Nullable;

/**
 * A form of whole columns as {@code step * units + offset}, where the units take whole values.
 * Their factors have no common divisor, and the first is positive.
 */
record UnitGrid(Affine units, double step, double offset) {
  /** Factors are taken as decimals of up to six places. */
  private static final double FINEST = 1e6;

  private static final double ROUNDING = 1e-12;
  private static final double LARGEST_EXACT = 0x1p53;

  /** Null if a column is continuous, or if the factors have no common measure. */
  static @Nullable UnitGrid of(Affine form, ColumnPool columns) {
    if (form.isConstant() || !form.allColumns(columns::isWhole)) {
      return null;
    }
    if (form.hasUnitFactors()) {
      return new UnitGrid(
          form.withoutConstant().times(form.factor(0)), form.factor(0), form.constant());
    }
    UnitGrid grid = scaled(form, 1 / Math.abs(form.factor(0)));
    for (double scale = 1; grid == null && scale <= FINEST; scale *= 10) {
      grid = scaled(form, scale);
    }
    return grid;
  }

  private static @Nullable UnitGrid scaled(Affine form, double scale) {
    long divisor = 0;
    for (int term = 0; term < form.size(); term++) {
      double size = Math.abs(form.factor(term) * scale);
      if (!(size < LARGEST_EXACT
          && Math.abs(size - Math.rint(size)) <= ROUNDING * Math.min(size, FINEST))) {
        return null;
      }
      divisor = greatestCommonDivisor(divisor, Math.round(size));
    }
    double signed = Math.copySign((double) divisor, form.factor(0));
    Affine units = form.withoutConstant().withFactors(factor -> Math.rint(factor * scale) / signed);
    return new UnitGrid(units, signed / scale, form.constant());
  }

  private static long greatestCommonDivisor(long one, long other) {
    return other == 0 ? one : greatestCommonDivisor(other, one % other);
  }
}
