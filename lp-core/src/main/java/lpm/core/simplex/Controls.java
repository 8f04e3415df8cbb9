package lpm.core.simplex;

import lpm.core.model.Progress;
import lpm.core.model.SolverOptions;

/** The tolerances, limits and count of iterations of an engine. They outlive changes of its rows. */
final class Controls {
  private static final int ITERATIONS_BETWEEN_CLOCK_READINGS = 16;

  /** How far a scaled value may lie outside its bounds. */
  double primalTolerance = 1e-7;

  /** How far a scaled reduced cost may have the wrong sign. */
  double dualTolerance = 1e-7;

  /** The dual method stops once its scaled objective, without the constant, exceeds this. */
  double cutoff = Double.POSITIVE_INFINITY;

  long iterationLimit = Long.MAX_VALUE;
  Monitor monitor = new Monitor(SolverOptions.defaults());
  boolean reportsProgress;
  long iterations;
  private long iterationsBeforeSolve;

  void beginSolve() {
    iterationsBeforeSolve = iterations;
  }

  /** Returns whether another iteration is allowed, and reports progress when that is due. */
  boolean allowsIteration(Vertex vertex) {
    long done = iterations - iterationsBeforeSolve;
    if (done % ITERATIONS_BETWEEN_CLOCK_READINGS == 0) {
      if (reportsProgress && monitor.reportDue()) {
        report(vertex);
      }
      if (monitor.shouldStop()) {
        return false;
      }
    }
    return done < iterationLimit;
  }

  private void report(Vertex vertex) {
    double objective = vertex.form.sign * vertex.form.unscaleObjective(vertex.trueObjective());
    double infeasibility = vertex.values.unscaledViolationSum();
    monitor.report(
        new Progress(monitor.seconds(), iterations, objective, infeasibility, 0, Double.NaN));
  }
}
