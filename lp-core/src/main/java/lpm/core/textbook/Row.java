package lpm.core.textbook;

import java.util.HashMap;
import java.util.Map;

/** An equation of a tableau. A variable that has no entry has the coefficient zero. */
record Row(Map<String, Rational> entries, Rational rightSide) {
  static final Row EMPTY = new Row(Map.of(), Rational.ZERO);

  Rational entry(String variable) {
    return entries.getOrDefault(variable, Rational.ZERO);
  }

  Row times(Rational factor) {
    return EMPTY.plus(factor, this);
  }

  /** This equation plus a multiple of another. */
  Row plus(Rational factor, Row other) {
    if (factor.isZero()) {
      return this;
    }
    Map<String, Rational> sum = new HashMap<>(entries);
    other.entries.forEach((name, entry) -> sum.merge(name, factor.times(entry), Rational::plus));
    sum.values().removeIf(Rational::isZero);
    return new Row(sum, rightSide.plus(factor.times(other.rightSide)));
  }

  /** This equation with a term added to its left side. */
  Row plus(Rational coefficient, String variable) {
    return plus(coefficient, new Row(Map.of(variable, Rational.ONE), Rational.ZERO));
  }

  /** Eliminates a variable, by means of an equation in which it has the coefficient one. */
  Row eliminating(String variable, Row unit) {
    return plus(entry(variable).negated(), unit);
  }
}
