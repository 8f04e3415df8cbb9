package lpm.core.backend.mip;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import lpm.core.Solver;
import lpm.core.backend.Monitor;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramBuilder;
import lpm.core.model.Solution;
import lpm.core.model.SolverOptions;
import lpm.core.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Unbounded columns that count in a tiny unit, such as bytes beside terabytes. Their coefficients
 * in a proof or a cut look like rounding errors. The oracle has the same problem in whole units.
 */
class HugeAmountsTest {
  private static final SolverOptions EXACT = SolverOptions.defaults().withGap(0);

  /**
   * On these seeds, leaving such a coefficient out loses the optimum. The bound of -1 keeps the
   * search from choosing another unit.
   */
  @ParameterizedTest
  @ValueSource(ints = {14, 47, 75, 108, 118, 175, 176, 206})
  void theUnitOfAColumnChangesNoOptimum(int seed) {
    double optimum = optimum(knapsacks(seed, 1, 0), Techniques.of());
    LinearProgram inBytes = knapsacks(seed, 0x1p40, -1);
    assertThat(optimum(inBytes, Techniques.of())).isCloseTo(optimum, within(1e-4));
    assertThat(optimum(inBytes, Techniques.of(Technique.CUTS))).isCloseTo(optimum, within(1e-4));
  }

  @Test
  void norDoesAUnitPastTheDigitsOfADouble() {
    for (int seed = 0; seed < 60; seed++) {
      double optimum = optimum(knapsacks(seed, 1, 0), Techniques.of());
      Solution found = new Solver(knapsacks(seed, 0x1p60, 0), EXACT).solve();
      assertThat(found.objective()).as("seed %d", seed).isCloseTo(optimum, within(1e-4));
      assertThat(found.value(1)).isCloseTo(0x1p60 * found.value(0), within(0x1p30));
    }
  }

  @Test
  void aColumnThatIsTinyOnlyBesideABigMKeepsItsUnit() {
    ProgramBuilder builder = LinearProgram.builder();
    int on = builder.addIntegerColumn("on", 1, 0, 1);
    int last = builder.addColumn("last", 0, 0, POSITIVE_INFINITY);
    int middle = builder.addColumn("middle", 0, 0, POSITIVE_INFINITY);
    int first = builder.addColumn("first", 0, 3, 5);
    double[] follows = {1, -1, 1e10};
    builder.addRow("a", 0, POSITIVE_INFINITY, new int[] {middle, first, on}, follows);
    builder.addRow("b", 0, POSITIVE_INFINITY, new int[] {last, middle, on}, follows);
    Problem problem = Problem.of(builder.build());
    assertThat(new ColumnUnits(problem).problem()).isSameAs(problem);
  }

  private static double optimum(LinearProgram program, Techniques settings) {
    return new BranchAndBound(Problem.of(program), EXACT, new Monitor(EXACT), settings)
        .solve()
        .objective();
  }

  /** Some rows read an item through its amount, which is so many units for each one taken. */
  private static LinearProgram knapsacks(int seed, double units, double leastAmount) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    ProgramBuilder builder = LinearProgram.builder();
    int[] rows =
        random
            .ints(4, 20, 120)
            .map(room -> builder.addRow("room", NEGATIVE_INFINITY, room))
            .toArray();
    for (int item = 0; item < 10; item++) {
      int take =
          builder.addIntegerColumn("take", random.nextInt(40) - 30, 0, 1 + random.nextInt(4));
      int amount = builder.addColumn("amount", 0, leastAmount, POSITIVE_INFINITY);
      builder.addRow("tie", 0, 0, new int[] {take, amount}, new double[] {units, -1});
      for (int row : rows) {
        double weight = random.nextInt(40) - 9.75;
        boolean readsAmount = random.nextInt(4) == 0;
        builder.addEntry(row, readsAmount ? amount : take, readsAmount ? weight / units : weight);
      }
    }
    return builder.build();
  }
}
