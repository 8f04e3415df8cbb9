package lpm.cli.render.plain;

import lpm.io.bytes.Counts;
import lpm.io.text.ShortNumbers;

/** Numbers for people, rounded so that 0.30000000000000004 reads 0.3. Files get exact digits. */
public final class NumberText {
  /** Anything smaller is what rounding left of a zero. */
  private static final double NOISE = 1e-11;

  private NumberText() {}

  public static double withoutNoise(double value) {
    return Math.abs(value) < NOISE ? 0 : value;
  }

  /** Ten significant digits, without trailing zeros; infinity is {@code inf}. */
  public static String of(double value) {
    return ShortNumbers.of(value);
  }

  /**
   * At most so many significant digits, up to 15, though the whole part of a number is never
   * rounded.
   */
  public static String of(double value, int digits) {
    return ShortNumbers.of(value, digits);
  }

  /** A count with its thousands marked: {@code 3,631,420}. */
  public static String count(long count) {
    return Counts.of(count);
  }

  /** A count with its noun, which takes an s unless the count is one: {@code 2 rows}. */
  public static String count(long count, String noun) {
    return Counts.of(count, noun);
  }

  /** A fraction as a percentage of three digits: {@code 0.125%}. */
  public static String percent(double fraction) {
    return Double.isFinite(fraction) ? of(100 * fraction, 3) + "%" : "unknown";
  }

  /** A time to three digits, and no finer than a millisecond: {@code 1.25 s}. */
  public static String seconds(double seconds) {
    return of(Math.rint(seconds * 1000) / 1000, 3) + " s";
  }
}
