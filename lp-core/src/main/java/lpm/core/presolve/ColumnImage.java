package lpm.core.presolve;

import java.util.Map;
import java.util.TreeMap;

/**
 * A column of a problem in the columns of its reduction: a constant and a sum of whole multiples.
 * With such images, an inequality that holds for the problem carries over. Immutable.
 *
 * @param factors by column of the reduced problem
 */
public record ColumnImage(double constant, Map<Integer, Double> factors) {
  static final ColumnImage ZERO = new ColumnImage(0, Map.of());

  /** Returns the image of a column that the reduced problem still has. */
  static ColumnImage of(int column) {
    return new ColumnImage(0, Map.of(column, 1.0));
  }

  static ColumnImage fixedAt(double value) {
    return new ColumnImage(value, Map.of());
  }

  ColumnImage plus(double factor, ColumnImage other) {
    Map<Integer, Double> sum = new TreeMap<>(factors);
    other.factors.forEach((column, value) -> sum.merge(column, factor * value, Double::sum));
    return new ColumnImage(constant + factor * other.constant, sum);
  }
}
