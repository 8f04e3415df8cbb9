package lpm.core.textbook;

/**
 * A number {@code plain + timesM * M}, where the symbol M is larger than any number. Only the big-M
 * start makes {@code timesM} other than zero.
 */
public record BigM(Rational plain, Rational timesM) implements Comparable<BigM> {
  /** A number without M. */
  public static BigM of(Rational plain) {
    return new BigM(plain, Rational.ZERO);
  }

  /** The product with a plain number. */
  public BigM times(Rational factor) {
    return new BigM(plain.times(factor), timesM.times(factor));
  }

  /** This number with the other sign. */
  public BigM negated() {
    return new BigM(plain.negated(), timesM.negated());
  }

  /** -1, 0 or 1. */
  public int signum() {
    return timesM.isZero() ? plain.signum() : timesM.signum();
  }

  @Override
  public int compareTo(BigM other) {
    int order = timesM.compareTo(other.timesM);
    return order != 0 ? order : plain.compareTo(other.plain);
  }

  /** As {@code 7}, {@code -M + 3} or {@code (2/3)M - 1/2}. */
  @Override
  public String toString() {
    if (timesM.isZero()) {
      return plain.toString();
    }
    String size = timesM.abs().equals(Rational.ONE) ? "" : timesM.abs().toString();
    String multiple =
        (timesM.signum() < 0 ? "-" : "") + (size.contains("/") ? "(" + size + ")" : size);
    String rest = plain.isZero() ? "" : (plain.signum() < 0 ? " - " : " + ") + plain.abs();
    return multiple + "M" + rest;
  }
}
