package lpm.lang.function;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * C's {@code %f}, {@code %e} and {@code %g} for finite numbers. C rounds the exact binary value,
 * ties to even; Java's formatter rounds the shortest decimal half up, and has another {@code %g}.
 */
public final class Decimals {
  /** Every decimal of this many digits survives the trip through a double. */
  private static final int SAFE_DIGITS = 15;

  private Decimals() {}

  /** A number as MathProg turns it into a string: {@code %.15g}. */
  public static String text(double value) {
    String digits = general(Math.abs(value), SAFE_DIGITS, false);
    return isNegative(value) ? "-" + digits : digits;
  }

  /** True of -0 too, which C prints with its sign. */
  static boolean isNegative(double value) {
    return Double.doubleToRawLongBits(value) < 0;
  }

  /** {@code %f} of a magnitude. */
  static String fixed(double magnitude, int decimals, boolean keepPoint) {
    String digits;
    if (isSmallWhole(magnitude)) {
      digits = (long) magnitude + (decimals > 0 ? "." + "0".repeat(decimals) : "");
    } else {
      digits = new BigDecimal(magnitude).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }
    return keepPoint && decimals == 0 ? digits + "." : digits;
  }

  /** {@code %e} of a magnitude. */
  static String scientific(double magnitude, int decimals, boolean keepPoint) {
    return scientific(rounded(magnitude, decimals + 1), decimals, keepPoint);
  }

  /** {@code %g} of a magnitude. */
  static String general(double magnitude, int precision, boolean keepZeros) {
    int digits = Math.max(precision, 1);
    if (!keepZeros && isSmallWhole(magnitude)) {
      String whole = Long.toString((long) magnitude);
      if (whole.length() <= digits) {
        return whole;
      }
    }
    BigDecimal rounded = rounded(magnitude, digits);
    if (!keepZeros) {
      rounded = rounded.stripTrailingZeros();
    }
    int shown = keepZeros ? digits : rounded.precision();
    int exponent = exponent(rounded);
    if (exponent < -4 || exponent >= digits) {
      return scientific(rounded, shown - 1, keepZeros);
    }
    int decimals = Math.max(0, shown - 1 - exponent);
    String plain = rounded.setScale(decimals, RoundingMode.UNNECESSARY).toPlainString();
    return keepZeros && decimals == 0 ? plain + "." : plain;
  }

  private static String scientific(BigDecimal rounded, int decimals, boolean keepPoint) {
    String digits = rounded.unscaledValue().toString();
    int exponent = exponent(rounded);
    var text = new StringBuilder().append(digits.charAt(0));
    if (decimals > 0 || keepPoint) {
      text.append('.').append(digits, 1, digits.length());
      text.append("0".repeat(decimals + 1 - digits.length()));
    }
    text.append(exponent < 0 ? "e-" : "e+").append(Math.abs(exponent) < 10 ? "0" : "");
    return text.append(Math.abs(exponent)).toString();
  }

  private static BigDecimal rounded(double magnitude, int digits) {
    if (magnitude == 0) {
      return BigDecimal.ZERO;
    }
    if (digits <= SAFE_DIGITS && magnitude >= Double.MIN_NORMAL) {
      // A short decimal that reads back as this double needs no rounding, and no long division.
      BigDecimal shortest = BigDecimal.valueOf(magnitude);
      if (shortest.precision() <= digits) {
        return shortest;
      }
    }
    return new BigDecimal(magnitude).round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  private static int exponent(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }

  private static boolean isSmallWhole(double magnitude) {
    return magnitude < 1e15 && magnitude == Math.rint(magnitude);
  }
}
