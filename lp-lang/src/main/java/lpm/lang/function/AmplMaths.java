package lpm.lang.function;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;
import lpm.io.bytes.Decimals;

/**
 * The arithmetic in which AMPL differs from MathProg.
 *
 * <p>Every stored value is finite, and the largest double stands for {@code Infinity}. An operation
 * of AMPL's {@linkplain #widened widens} its operands to IEEE's infinity, and {@linkplain #narrowed
 * narrows} its result again, so values can pass between files of either meaning.
 */
public final class AmplMaths {
  /** No double has a digit further than this from the decimal point that changes its value. */
  private static final int FURTHEST_DIGIT = 400;

  private AmplMaths() {}

  public static boolean isInfinite(double value) {
    return Math.abs(value) >= Double.MAX_VALUE;
  }

  public static double widened(double value) {
    return isInfinite(value) ? Math.copySign(Double.POSITIVE_INFINITY, value) : value;
  }

  public static double narrowed(double value) {
    return isInfinite(value) ? Math.copySign(Double.MAX_VALUE, value) : value;
  }

  /** Applies a function that grows without limit, and so leaves {@code Infinity} as it is. */
  public static double unbounded(DoubleUnaryOperator function, double x) {
    return x > 0 && isInfinite(x) ? x : function.applyAsDouble(x);
  }

  /** Rounds to so many decimals as printf does; with none given, halves go away from zero. */
  public static double round(double x, double decimals) {
    if (decimals == 0) {
      double whole = Math.rint(x);
      return (Math.abs(x - whole) == 0.5 ? x + Math.copySign(0.5, x) : whole) + 0.0;
    }
    int scale = digits("round", decimals);
    return isInfinite(x)
        ? x
        : narrowed(new BigDecimal(x).setScale(scale, RoundingMode.HALF_EVEN).doubleValue());
  }

  /** Cuts the shortest decimal that reads back as x, so that trunc(0.29, 2) is 0.29. */
  public static double trunc(double x, double decimals) {
    if (decimals == 0) {
      return (x < 0 ? Math.ceil(x) : Math.floor(x)) + 0.0;
    }
    int scale = digits("trunc", decimals);
    return isInfinite(x)
        ? x
        : new BigDecimal(AmplText.number(x)).setScale(scale, RoundingMode.DOWN).doubleValue();
  }

  /** Rounds to so many significant digits; to all of them if that is not positive. */
  public static double precision(double x, double significant) {
    int digits = digits("precision", significant);
    return isInfinite(x) || digits <= 0
        ? x
        : narrowed(
            new BigDecimal(x).round(new MathContext(digits, RoundingMode.HALF_EVEN)).doubleValue());
  }

  private static int digits(String function, double count) {
    if (count != Math.floor(count)) {
      throw new ValueException(
          function + " needs a whole number of digits, not " + Decimals.text(count));
    }
    return (int) Math.max(-FURTHEST_DIGIT, Math.min(count, FURTHEST_DIGIT));
  }
}
