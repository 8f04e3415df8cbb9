package lpm.core.backend.mip;

import static org.assertj.core.api.Assertions.assertThat;

import lpm.core.backend.mip.domain.Implications;
import lpm.core.backend.mip.search.Worker;
import lpm.core.model.LinearProgram;
import org.junit.jupiter.api.Test;

/** Against all solutions of small problems. A failure names the seed. */
class CutoffProbingTest {
  private static final int PROBLEMS = Integer.getInteger("lpm.problems", 3000) / 6;

  @Test
  void fixesBinariesAndKeepsEachSolutionWithinTheLimit() {
    int gains = 0;
    for (int seed = 0; seed < PROBLEMS; seed++) {
      LinearProgram program = StructuredProblems.generate(seed);
      Enumeration all = new Enumeration(program);
      if (all.points.isEmpty()) {
        continue;
      }
      Worker worker = Rigs.worker(program);
      Implications implications = Rigs.probed(worker);
      int before = worker.domain.size();
      double limit = all.optimum() + seed % 3;
      new CutoffProbing(worker, implications).run(worker.problem.objective().atMost(limit));
      gains += worker.domain.size() > before ? 1 : 0;
      for (double[] point : all.points) {
        for (int column = 0; column < point.length && all.objective(point) <= limit; column++) {
          assertThat(worker.domain.clamp(column, point[column]))
              .as("seed %d", seed)
              .isEqualTo(point[column]);
        }
      }
    }
    assertThat(gains).isGreaterThan(PROBLEMS / 10);
  }
}
