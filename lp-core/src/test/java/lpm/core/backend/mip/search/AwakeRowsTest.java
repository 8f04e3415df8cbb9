package lpm.core.backend.mip.search;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import lpm.core.Solver;
import lpm.core.backend.mip.Rigs;
import lpm.core.backend.mip.domain.SignedColumns;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramBuilder;
import org.junit.jupiter.api.Test;

/** A tall relaxation, most of whose rows sleep, against cold solves with all of them. */
class AwakeRowsTest {
  private static final int COLUMNS = 12;
  private static final int ROWS = 900;

  @Test
  void nodesAndSavedBasesHaveTheOptimumOfAllRows() {
    Random random = new Random(1);
    Worker worker = Rigs.worker(tall(random));
    Relaxation relaxation = worker.relaxation;
    worker.evaluate();
    double root = relaxation.objective();
    SavedBasis basis = relaxation.saveBasis();
    relaxation.ageRows();
    assertThat(relaxation.awakeSize()).isLessThan(relaxation.nonzeros() / 10);

    for (int node = 0; node < 60; node++) {
      worker.propagator.backtrack(0);
      int term = SignedColumns.plus(random.nextInt(COLUMNS));
      if (worker.solveChild(term, 1 + random.nextInt(15), Long.MAX_VALUE) == Verdict.SOLVED) {
        LinearProgram whole = worker.problem.restrictedTo(worker.domain).relaxed();
        assertThat(relaxation.objective())
            .isCloseTo(new Solver(whole).solve().objective(), within(1e-6));
        relaxation.ageRows();
      }
    }

    worker.propagator.backtrack(0);
    long iterations = worker.effort.iterations();
    relaxation.restoreBasis(basis);
    assertThat(worker.evaluate()).isEqualTo(Verdict.SOLVED);
    assertThat(relaxation.objective()).isCloseTo(root, within(1e-6));
    assertThat(worker.effort.iterations()).isEqualTo(iterations).isGreaterThan(200);
  }

  private static LinearProgram tall(Random random) {
    ProgramBuilder builder = LinearProgram.builder();
    int[] all =
        IntStream.range(0, COLUMNS)
            .map(column -> builder.addIntegerColumn("x", -1 - random.nextDouble(), 0, 100))
            .toArray();
    for (int row = 0; row < ROWS; row++) {
      builder.addRow("room", NEGATIVE_INFINITY, 20, all, random.doubles(COLUMNS).toArray());
    }
    return builder.build();
  }
}
