package lpm.core.backend.mip.search;

import java.util.Optional;
import lpm.core.backend.Monitor;
import lpm.core.backend.Request;
import lpm.core.backend.continuous.LinearBackend;
import lpm.core.backend.continuous.Race;
import lpm.core.backend.simplex.Simplex;
import lpm.core.model.LinearProgram;
import lpm.core.model.Method;
import lpm.core.model.Solution;
import lpm.core.model.SolverOptions;
import lpm.core.problem.Problem;

/** Brings a new relaxation to its optimum, or near it, by the method that suits it. */
public final class FirstSolve {
  /**
   * The simplex works alone for longer than in an LP solve, as its code and its edge weights are
   * needed afterwards anyway.
   */
  private static final long HEAD_START = 1_000_000_000;

  private final Relaxation relaxation;
  private final Effort effort;
  private final SolverOptions options;

  public FirstSolve(Worker worker) {
    relaxation = worker.relaxation;
    effort = worker.effort;
    options = effort.options().withCrossover(true).withIterationLimit(effort.iterationsLeft());
  }

  /** Only leaves a basis. The worker's own solve must follow, and gives the verdict. */
  public void run() {
    Optional<Solution> other =
        options.method() == Method.INTERIOR ? Optional.of(interior()) : race();
    if (other.isPresent()) {
      effort.countIterations(other.get().iterations());
      other.get().basis().ifPresent(relaxation.simplex()::setBasis);
    }
  }

  private LinearProgram program() {
    return relaxation.program().relaxed();
  }

  private Solution interior() {
    Monitor silent = effort.monitor().forAttempt(work -> false, relaxation::report);
    Solution solution =
        new LinearBackend().solve(new Request(Problem.of(program()), options, silent, 0));
    effort.spend(silent.work());
    return solution;
  }

  private Optional<Solution> race() {
    Simplex simplex = relaxation.simplex();
    try (Race race =
        new Race(this::program, options, effort.monitor(), relaxation::report, HEAD_START)) {
      simplex.setMonitor(race.monitor());
      simplex.onProgressDue(race.monitor()::report);
      relaxation.solve(Double.POSITIVE_INFINITY, Long.MAX_VALUE);
      return race.winner();
    } finally {
      simplex.setMonitor(effort.monitor());
      simplex.onProgressDue(relaxation::report);
    }
  }
}
