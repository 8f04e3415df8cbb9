package lpm.core.analysis;

import java.time.Duration;
import lpm.core.model.SolverOptions;

/** A time budget that several solves share. */
final class Deadline {
  private final long start = System.nanoTime();
  private final double seconds;

  Deadline(Duration budget) {
    seconds = budget.toSeconds() + budget.toNanosPart() / 1e9;
  }

  boolean hasPassed() {
    return secondsLeft() == 0;
  }

  /** Returns options for a solve that may use one of so many equal parts of the time left. */
  SolverOptions options(int parts) {
    return SolverOptions.defaults().withTimeLimit(secondsLeft() / parts);
  }

  private double secondsLeft() {
    return Math.max(0, seconds - (System.nanoTime() - start) / 1e9);
  }
}
