package lpm.core.textbook;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An exact fraction of any size, which prints in lowest terms as {@code -111/4}. */
public final class Rational implements Comparable<Rational> {
  /** The number 0. */
  public static final Rational ZERO = new Rational(BigFraction.ZERO);

  /** The number 1. */
  public static final Rational ONE = new Rational(BigFraction.ONE);

  private final BigFraction value;

  private Rational(BigFraction value) {
    this.value = value;
  }

  /**
   * The fraction that a finite double was meant to be: 1/10 for {@code 0.1} and 1/3 for {@code 1.0
   * / 3}, rather than their binary values.
   *
   * @throws IllegalArgumentException for an infinity or NaN
   */
  public static Rational of(double value) {
    return new Rational(FractionRecovery.recover(value));
  }

  /** The numerator, which carries the sign. */
  public BigInteger numerator() {
    BigInteger size = value.getNumerator().abs();
    return signum() < 0 ? size.negate() : size;
  }

  /** The denominator, which is positive. */
  public BigInteger denominator() {
    return value.getDenominator().abs();
  }

  /** The sum. */
  public Rational plus(Rational other) {
    return new Rational(value.add(other.value));
  }

  /** The difference. */
  public Rational minus(Rational other) {
    return new Rational(value.subtract(other.value));
  }

  /** The product. */
  public Rational times(Rational other) {
    return new Rational(value.multiply(other.value));
  }

  /** The quotient; throws {@link ArithmeticException} for a divisor of zero. */
  public Rational over(Rational other) {
    return new Rational(value.divide(other.value));
  }

  /** This number with the other sign. */
  public Rational negated() {
    return new Rational(value.negate());
  }

  /** The size, without the sign. */
  public Rational abs() {
    return signum() < 0 ? negated() : this;
  }

  /** -1, 0 or 1. */
  public int signum() {
    return value.signum();
  }

  /** Whether this is 0. */
  public boolean isZero() {
    return signum() == 0;
  }

  /** The nearest double. */
  public double doubleValue() {
    return value.doubleValue();
  }

  @Override
  public int compareTo(Rational other) {
    // BigFraction.compareTo in version 1.2 puts two negative numbers in the order of their sizes.
    return value.subtract(other.value).signum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return numerator() + (denominator().equals(BigInteger.ONE) ? "" : "/" + denominator());
  }
}
