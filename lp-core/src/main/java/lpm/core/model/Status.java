package lpm.core.model;

/** How a solve ended. */
public enum Status {
  /** No feasible point is better; for an integer problem, by more than the allowed gap. */
  OPTIMAL,
  /** No point meets all rows and bounds. */
  INFEASIBLE,
  /** There are feasible points, and no bound on how good they get. */
  UNBOUNDED,
  /** A limit was reached, or the solve was cancelled, before any of the above was proved. */
  LIMIT
}
