package lpm.core.model;

/**
 * The whole numbers that the bounds of an integer column admit. A computed bound such as 0.3 / 0.1
 * falls just short of 3, and admits it all the same, as it does in other solvers.
 */
@Internal
public final class WholeBounds {
  /** How far a number may lie from a whole one and still stand for it. */
  public static final double TOLERANCE = 1e-6;

  private WholeBounds() {}

  /** Returns the least whole number that a lower bound admits, or the bound if it is infinite. */
  public static double lower(double bound) {
    return Math.ceil(bound - TOLERANCE) + 0.0; // The sum drops the sign of a zero.
  }

  /** Returns the greatest whole number that an upper bound admits, likewise. */
  public static double upper(double bound) {
    return Math.floor(bound + TOLERANCE);
  }
}
