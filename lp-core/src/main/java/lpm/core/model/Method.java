package lpm.core.model;

/** The simplex method that solves a linear program. */
public enum Method {
  /** The solver chooses: the primal method from a feasible basis, otherwise mostly the dual. */
  AUTOMATIC,
  /** Keeps the values within their bounds while it improves the objective. */
  PRIMAL,
  /** Keeps the reduced costs optimal while it moves the values into their bounds. */
  DUAL
}
