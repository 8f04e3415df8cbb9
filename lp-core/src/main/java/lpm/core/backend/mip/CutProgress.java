package lpm.core.backend.mip;

import lpm.core.backend.mip.search.Worker;

/** Tells when rounds of cuts at the root have stopped paying. */
final class CutProgress {
  private static final int MOST_ROUNDS = 100;
  private static final int ROUNDS_OF_SIDE_SEARCH = 5;

  /** A side search goes on only after a round that closed this share of its gap. */
  private static final double SHARE_IN_SIDE_SEARCH = 0.05;

  private static final int MOST_STALLED_ROUNDS = 3;

  /** Nor may stalled rounds in a row take more than this work, and this share of all before. */
  private static final long LONGEST_STALL = 150_000_000;

  private static final double SHARE_OF_STALL = 0.2;

  // The first root bears with more, while they are cheap and find so many cuts for each fraction.
  private static final int MOST_LIVELY_STALLS = 15;
  private static final double LIVELY_SHARE = 0.25;
  private static final long CHEAP_WORK_PER_ENTRY = 50_000;
  private static final long MOST_CHEAP_WORK = 400_000_000;

  // A round has stalled if it adds less than these shares of the gain so far, and of the gap left.
  private static final double SHARE_OF_GAIN = 0.002;
  private static final double SHARE_OF_GAP = 0.01;

  /** After a restart only the gap counts, as the earlier cuts have made the gain. */
  private static final double SHARE_OF_LATER_GAP = 0.005;

  // Once the rounds have taken this work, and so many times all before them, the shares are larger.
  private static final long LONG_CUTTING = 1_500_000_000;
  private static final long LONG_MULTIPLE = 2;
  private static final double STRICTNESS = 5;

  /** A rise of the bound by less than this share of it is rounding error. */
  private static final double NOISE = 1e-9;

  private final Worker worker;
  private final boolean isFirstRoot;
  private final double firstBound;
  private final long workBefore;
  private int rounds;
  private int stalled;
  private long lastProgress;

  /** Starts at a solved root. */
  CutProgress(Worker worker, boolean isFirstRoot) {
    this.worker = worker;
    this.isFirstRoot = isFirstRoot;
    firstBound = worker.relaxation.objective();
    workBefore = worker.work();
    lastProgress = workBefore;
  }

  /**
   * Notes a round of so many cuts that began at this bound, and returns whether it was the last.
   */
  boolean endsWith(int cutCount, double before) {
    rounds++;
    long spent = worker.work() - workBefore;
    double strictness = spent < LONG_CUTTING + LONG_MULTIPLE * workBefore ? 1 : STRICTNESS;
    double gain = worker.relaxation.objective() - before;
    stalled = gain > strictness * enough(before) + NOISE * Math.abs(before) ? 0 : stalled + 1;
    if (!worker.effort.isMain()) {
      double gap = worker.incumbent.objective() - before;
      return gain <= SHARE_IN_SIDE_SEARCH * gap || rounds == ROUNDS_OF_SIDE_SEARCH;
    }
    lastProgress = stalled == 0 ? worker.work() : lastProgress;
    if (worker.work() - lastProgress > LONGEST_STALL + SHARE_OF_STALL * (double) lastProgress) {
      return true;
    }
    int patience = isLively(cutCount, spent) ? MOST_LIVELY_STALLS : MOST_STALLED_ROUNDS;
    return cutCount == 0 || stalled >= patience || rounds == MOST_ROUNDS;
  }

  /** The first root's incumbent may be far off, so its gap can only lower the demand. */
  private double enough(double before) {
    double gap = worker.incumbent.objective() - before;
    return isFirstRoot || !worker.incumbent.exists()
        ? Math.min(SHARE_OF_GAIN * (worker.relaxation.objective() - firstBound), SHARE_OF_GAP * gap)
        : SHARE_OF_LATER_GAP * gap;
  }

  private boolean isLively(int cutCount, long spent) {
    long cheap =
        Math.min(MOST_CHEAP_WORK, CHEAP_WORK_PER_ENTRY * worker.problem.program().nonzeroCount());
    return isFirstRoot
        && spent < cheap
        && cutCount > LIVELY_SHARE * worker.fractionalColumns().size();
  }
}
