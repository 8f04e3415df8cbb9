package lpm.io.solution;

import java.util.Locale;

/** What a solution file says of the problem. */
public enum Claim {
  OPTIMAL,
  FEASIBLE,
  INFEASIBLE,
  UNBOUNDED,
  /** The solver stopped at a limit, with or without a point. */
  LIMIT,
  /** The file does not say, or the solver could not tell. */
  UNKNOWN;

  /** Reads a status in any solver's words. */
  static Claim ofWords(String status) {
    String words = status.toLowerCase(Locale.ROOT);
    boolean infeasible = words.contains("infeasible");
    boolean unbounded = words.contains("unbounded");
    if (infeasible || unbounded) {
      return infeasible == unbounded ? UNKNOWN : infeasible ? INFEASIBLE : UNBOUNDED;
    }
    // A solver that stops at the gap it was given has done what was asked.
    if (words.contains("optimal") || words.contains("gap") || words.equals("empty")) {
      return words.contains("non-optimal") ? FEASIBLE : OPTIMAL;
    }
    if (words.contains("limit") || words.contains("stopped") || words.contains("interrupt")) {
      return LIMIT;
    }
    return words.contains("feasible") ? FEASIBLE : UNKNOWN;
  }
}
