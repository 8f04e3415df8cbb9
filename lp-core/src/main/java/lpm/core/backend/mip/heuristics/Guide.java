package lpm.core.backend.mip.heuristics;

import java.util.Arrays;
import lpm.core.backend.mip.search.SavedBasis;
import lpm.core.backend.mip.search.Worker;
import org.jspecify.annotations.Nullable;

/** An optimum of the LP, kept for the heuristics that run when the LP has moved on. */
final class Guide {
  final double[] values;
  final double[] reducedCosts;
  private final Worker worker;

  /** Null until an optimum has been kept. */
  @Nullable SavedBasis basis;

  Guide(Worker worker) {
    this.worker = worker;
    values = new double[worker.problem.columnCount()];
    reducedCosts = new double[values.length];
  }

  /** Keeps the optimum of a solved node. */
  void update() {
    System.arraycopy(worker.point(), 0, values, 0, values.length);
    Arrays.setAll(reducedCosts, worker.relaxation::reducedCost);
    basis = worker.relaxation.saveBasis();
  }
}
