package lpm.bench.solve;

import lpm.core.Solver;
import lpm.core.model.Solution;

/** The solver with its defaults, in this JVM. The time includes presolve and the final check. */
final class Lpm implements Contestant {
  @Override
  public String name() {
    return "lpm";
  }

  @Override
  public Run solve(Case problem) {
    long start = System.nanoTime();
    Solution solution = new Solver(problem.program()).solve();
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    return new Run(seconds, (double) solution.iterations(), solution.objective());
  }
}
