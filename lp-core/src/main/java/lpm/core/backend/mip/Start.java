package lpm.core.backend.mip;

import java.util.Arrays;
import lpm.core.backend.mip.domain.SearchProblem;
import lpm.core.backend.mip.domain.Switches;
import lpm.core.backend.mip.heuristics.Heuristics;
import lpm.core.backend.mip.search.Effort;
import lpm.core.backend.mip.search.Incumbent;
import lpm.core.backend.mip.search.Worker;
import lpm.core.model.LinearProgram;

/** Makes a first solution from values that the user gave, or that an earlier solve found. */
final class Start {
  private static final int NODE_LIMIT = 500;

  /** Completing the values may take this work, and so much more for each entry of the problem. */
  private static final long LEAST_WORK = 1_000_000_000;

  private static final long WORK_PER_ENTRY = 20_000;

  private Start() {}

  /**
   * Tries the values as they are; then searches for those that are NaN, missing or in conflict with
   * others; and last looks for a solution nearby.
   */
  static void use(
      double[] given,
      LinearProgram program,
      Switches switches,
      Incumbent best,
      Effort effort,
      Techniques settings) {
    double[] point = new double[program.columnCount()];
    Arrays.setAll(point, column -> column < given.length ? given[column] : Double.NaN);
    if (Arrays.stream(point).noneMatch(Double::isNaN) && best.offer(point)) {
      return;
    }
    Worker worker = new Worker(new SearchProblem(program, switches), best, effort);
    if (!worker.propagate()) {
      return;
    }
    fixGivenIntegers(point, worker);
    LinearProgram rest = worker.problem.restrictedTo(worker.domain);
    worker.propagator.backtrack(0);
    long work = LEAST_WORK + WORK_PER_ENTRY * program.nonzeroCount();
    Search.beside(worker, settings).run(rest, null, NODE_LIMIT, work);
    if (!best.exists()) {
      Arrays.setAll(point, column -> Double.isNaN(point[column]) ? 0 : point[column]);
      new Heuristics(worker, true, null).repair(point);
    }
  }

  private static void fixGivenIntegers(double[] point, Worker worker) {
    for (int column : worker.problem.declaredIntegers()) {
      int level = worker.domain.level();
      if (!Double.isNaN(point[column])
          && !worker.domain.isFixed(column)
          && !worker.propagator.fix(
              column, worker.domain.clamp(column, Math.rint(point[column])))) {
        worker.propagator.backtrack(level);
      }
    }
  }
}
