package lpm.core.backend.mip.heuristics;

import lpm.core.backend.mip.search.Account;
import lpm.core.backend.mip.search.Worker;

/**
 * How much work the heuristics may take. They may waste a share of the worker's, which grows with
 * their successes. A call is wasted as far as it failed. Work is counted, not timed, so the same
 * input gives the same search.
 */
final class Budget {
  // The share of the work: at least, more for each recent success, at most, and with no solution.
  private static final double LEAST_SHARE = 0.1;
  private static final double SHARE_PER_SUCCESS = 0.08;
  private static final double LARGEST_SHARE = 0.35;
  private static final double SHARE_WITHOUT_SOLUTION = 0.4;

  /** After its cuts, the root goes on with heuristics up to this share. */
  private static final double SHARE_AT_ROOT = 0.3;

  /** The tree does not pay for this share of what the root has wasted. */
  private static final double FORGIVEN_SHARE = 0.5;

  // One turn may take this share of all work so far, and so much for each entry of the problem.
  private static final double SHARE_OF_TURN = 0.08;
  private static final long TURN_PER_ENTRY = 8_000;
  private static final long LARGEST_FIRST_TURN = 400_000_000;

  private final Worker worker;
  private final Account all = new Account();
  private long start;
  private double wasted;

  Budget(Worker worker) {
    this.worker = worker;
    start = worker.work();
  }

  /** The work that one call may take. It starts at a quarter for each level of side search. */
  long turn() {
    long least = TURN_PER_ENTRY * (1L + worker.problem.program().nonzeroCount());
    long first = Math.min(LARGEST_FIRST_TURN, least) >> (2 * worker.effort.depth());
    return first + (long) (SHARE_OF_TURN * (double) worker.work());
  }

  /** Books a call, whose success is from 0 to 1. */
  void book(long work, double success) {
    all.book(work, success);
    wasted += (1 - success) * (double) work;
  }

  /** Adds work that belongs to no call. */
  void charge(long work) {
    wasted += (double) work;
  }

  boolean hasCredit() {
    return isWithin(
        worker.incumbent.exists()
            ? Math.min(LARGEST_SHARE, LEAST_SHARE + SHARE_PER_SUCCESS * all.successes())
            : SHARE_WITHOUT_SOLUTION);
  }

  boolean hasCreditAtRoot() {
    return isWithin(SHARE_AT_ROOT);
  }

  private boolean isWithin(double share) {
    return wasted < share * (double) (worker.work() - start);
  }

  void startTree() {
    start = worker.work();
    wasted *= 1 - FORGIVEN_SHARE;
  }
}
