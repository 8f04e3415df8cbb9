package lpm.core.mip.cuts;

import lpm.core.mip.domain.RowSum;

/**
 * A weighted sum of the equations {@code a'x - activity = 0}, and the cuts that it gives. It holds
 * whatever the weights are, so an error in them can weaken a cut but not make it wrong.
 */
final class Aggregation {
  final RowSum equation;

  private final Point point;
  private final CutPool pool;
  private final Knapsack knapsack;
  private final MixedIntegerRounding rounding;
  private final LiftedCover cover;
  private long work;

  Aggregation(Point point, CutPool pool) {
    this.point = point;
    this.pool = pool;
    equation = new RowSum(point.values.length);
    knapsack = new Knapsack(point);
    rounding = new MixedIntegerRounding(knapsack);
    cover = new LiftedCover(knapsack);
  }

  void addRow(int row, double weight) {
    equation.add(point.rows.get(row), weight);
    equation.add(point.columnCount + row, -weight);
    work += point.rows.get(row).size() / 4;
  }

  /** About the number of entries read so far. */
  long work() {
    return work;
  }

  /** Tries a rounding cut alone, which is the same for either direction of the equation. */
  void round() {
    work += equation.size();
    if (knapsack.load(equation, 1)) {
      rounding.separate(pool);
    }
  }

  /** Reads the equation as ≤ and as ≥, and tells whether either gave the pool a cut. */
  boolean separate() {
    work += 2L * equation.size();
    int before = pool.size();
    for (int sign = 1; sign >= -1; sign -= 2) {
      if (knapsack.load(equation, sign)) {
        rounding.separate(pool);
        cover.separate(pool);
      }
    }
    return pool.size() > before;
  }
}
