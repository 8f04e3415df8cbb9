package lpm.bench.solve;

import java.io.IOException;

/** A solver, timed on one thread from a problem in memory to its answer. */
interface Contestant {
  /** Short solves are repeated up to this many times, and the fastest counts. */
  int MOST_RUNS = 3;

  double SHORT_SECONDS = 0.3;

  /** The objective is NaN if the solver gave none, and the iterations if it does not count them. */
  record Run(double seconds, double iterations, double objective) {}

  String name();

  Run solve(Case problem) throws IOException, InterruptedException;

  default Run fastest(Case problem) throws IOException, InterruptedException {
    Run best = solve(problem);
    for (int runs = 1; runs < MOST_RUNS && best.seconds() < SHORT_SECONDS; runs++) {
      Run run = solve(problem);
      best = run.seconds() < best.seconds() ? run : best;
    }
    return best;
  }
}
