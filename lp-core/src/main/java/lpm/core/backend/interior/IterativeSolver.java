package lpm.core.backend.interior;

/** Solves the equations of a {@link NewtonSystem} without factors, or gives up. */
interface IterativeSolver {
  /** The residuals that may stay in {@code M dx = g}, and in the other equations. */
  record Tolerances(double primal, double dual) {}

  /** Takes note of new mobilities. */
  void prepare();

  /** Fills in dx and dy, and tells whether they are within the tolerances. */
  boolean solve(double[] f, double[] g, Tolerances tolerances, double[] dx, double[] dy);
}
