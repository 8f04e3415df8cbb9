package lpm.core.simplex;

import lpm.core.lu.SparseVector;

/**
 * Chooses the leaving row: the one whose bound violation is greatest for the length of its edge.
 */
final class DualPricing {
  private final Values values;
  private final double[] weight;
  private final Controls controls;
  private final Shortlist rows;

  DualPricing(Values values, DualEdgeWeights weights, Controls controls) {
    this.values = values;
    this.weight = weights.weight;
    this.controls = controls;
    rows = new Shortlist(weight.length);
  }

  int chooseLeavingRow() {
    return rows.best();
  }

  void rateAll() {
    rows.clear();
    for (int position = 0; position < weight.length; position++) {
      rate(position);
    }
  }

  /** Rates the rows in which a solved column has entries. */
  void rate(SparseVector column) {
    for (int entry = 0; entry < column.count; entry++) {
      rate(column.index[entry]);
    }
  }

  void rate(int position) {
    double violation = values.violation(position);
    boolean violated = violation > controls.primalTolerance;
    rows.set(position, violated ? violation * violation / weight[position] : 0);
  }

  /** Passes over a row until its value changes. */
  void skip(int position) {
    rows.set(position, 0);
  }
}
