package lpm.core.analysis;

import lpm.core.Solver;
import lpm.core.model.LinearProgram;
import lpm.core.model.Solution;
import lpm.core.model.SolverException;
import lpm.core.model.SolverOptions;
import lpm.core.model.Status;

/** A solve that could only improve an answer already at hand, so its failure is no fault. */
final class Attempt {
  private Attempt() {}

  /** Solves a problem. An answer that cannot be confirmed has the status {@code LIMIT}. */
  static Solution solve(LinearProgram program, SolverOptions options) {
    try {
      return new Solver(program, options).solve();
    } catch (SolverException unconfirmed) {
      return Solution.builder(Status.LIMIT).build();
    }
  }
}
