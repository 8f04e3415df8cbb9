package lpm.core.simplex;

import java.util.function.Consumer;
import lpm.core.model.Progress;
import lpm.core.model.SolverOptions;
import org.jspecify.annotations.Nullable;

/**
 * The tolerances, limits and count of iterations of an engine. They outlive changes of its rows.
 */
final class Controls {
  private static final int ITERATIONS_BETWEEN_CLOCK_READINGS = 16;

  /** How far a scaled value may lie outside its bounds. */
  double primalTolerance = 1e-7;

  /** How far a scaled reduced cost may have the wrong sign. */
  double dualTolerance = 1e-7;

  /** The ratio tests take an entry of this size or less for zero. */
  double pivotTolerance = 1e-9;

  /** The dual method stops once its scaled objective, without the constant, exceeds this. */
  double cutoff = Double.POSITIVE_INFINITY;

  long iterationLimit = Long.MAX_VALUE;
  Monitor monitor = new Monitor(SolverOptions.defaults());
  @Nullable Consumer<Progress> reporter;
  long iterations;
  private long iterationsBeforeSolve;

  /** Divides the tolerances by ten, down to where rounding errors would swamp them. */
  void tighten() {
    primalTolerance = Math.max(1e-11, primalTolerance / 10);
    dualTolerance = Math.max(1e-11, dualTolerance / 10);
    pivotTolerance = Math.max(1e-13, pivotTolerance / 10);
  }

  void beginSolve() {
    iterationsBeforeSolve = iterations;
  }

  long iterationsOfSolve() {
    return iterations - iterationsBeforeSolve;
  }

  /** Returns whether another iteration is allowed, and reports progress when that is due. */
  boolean allowsIteration(Vertex vertex) {
    long done = iterationsOfSolve();
    if (done % ITERATIONS_BETWEEN_CLOCK_READINGS == 0) {
      if (reporter != null && monitor.reportDue()) {
        reporter.accept(progress(vertex, done));
      }
      if (monitor.shouldStop()) {
        return false;
      }
    }
    return done < iterationLimit;
  }

  private Progress progress(Vertex vertex, long done) {
    ScaledForm form = vertex.form;
    double objective =
        vertex.values.artificial
            ? Double.NaN
            : form.sign * form.unscaleObjective(vertex.trueObjective());
    double infeasibility = vertex.values.unscaledViolationSum();
    return new Progress(monitor.seconds(), done, objective, infeasibility, 0, Double.NaN);
  }
}
