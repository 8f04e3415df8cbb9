package lpm.core.textbook;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Finds the fraction that a double stands for.
 *
 * <p>A double with a short decimal form was typed, and is that decimal. A long one was probably
 * computed, and is replaced by a simple fraction p/q if one is too near to be chance: about one
 * number in 1/(e p q) has such a neighbour within the relative distance e. Any fraction that near
 * is a convergent of the continued fraction (Hardy and Wright, "An introduction to the theory of
 * numbers", theorem 184), so only those are tried.
 */
final class FractionRecovery {
  private static final int SURELY_TYPED_DIGITS = 12;

  /** Every decimal of so many digits has a double of its own, so none is mere rounding error. */
  private static final int FAITHFUL_DIGITS = 15;

  private static final double LARGEST_ROUNDING_ERROR = 1e-13;
  private static final double ACCEPTED_CHANCE = 1e-4;
  private static final double LARGEST_COMPLEXITY = 1e12;

  private FractionRecovery() {}

  static BigFraction recover(double value) {
    if (value < 0) {
      return recover(-value).negate();
    }
    BigDecimal decimal = shortestDecimal(value);
    BigFraction typed = toFraction(decimal);
    if (decimal.precision() <= SURELY_TYPED_DIGITS) {
      return typed;
    }
    double tolerance = decimal.precision() <= FAITHFUL_DIGITS ? 0 : LARGEST_ROUNDING_ERROR;
    return simpleNeighbour(value, tolerance, typed);
  }

  private static BigFraction simpleNeighbour(double value, double tolerance, BigFraction typed) {
    double numerator = 1;
    double denominator = 0;
    double earlierNumerator = 0;
    double earlierDenominator = 1;
    for (BigFraction rest = BigFraction.from(value); ; rest = rest.reciprocal()) {
      BigInteger whole = rest.getNumerator().divide(rest.getDenominator());
      double nextNumerator = whole.doubleValue() * numerator + earlierNumerator;
      double nextDenominator = whole.doubleValue() * denominator + earlierDenominator;
      earlierNumerator = numerator;
      earlierDenominator = denominator;
      numerator = nextNumerator;
      denominator = nextDenominator;
      double complexity = numerator * denominator;
      double error = Math.abs(numerator / denominator - value) / value;
      rest = rest.subtract(whole);
      if (complexity > LARGEST_COMPLEXITY || Double.isNaN(complexity)) {
        return typed;
      } else if (error <= tolerance && error * complexity <= ACCEPTED_CHANCE) {
        return BigFraction.of((long) numerator, (long) denominator);
      }
    }
  }

  private static BigDecimal shortestDecimal(double value) {
    BigDecimal binary = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = binary.round(new MathContext(digits));
      if (rounded.doubleValue() == value) {
        return rounded;
      }
    }
  }

  private static BigFraction toFraction(BigDecimal decimal) {
    return decimal.scale() <= 0
        ? BigFraction.of(decimal.toBigIntegerExact())
        : BigFraction.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }
}
