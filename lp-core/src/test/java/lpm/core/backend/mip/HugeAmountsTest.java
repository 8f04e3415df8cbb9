package lpm.core.backend.mip;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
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
   * On these seeds, leaving such a coefficient out loses the optimum. The amounts' bound of -1
   * keeps the search from choosing another unit.
   */
  @ParameterizedTest
  @ValueSource(ints = {14, 47, 75, 108, 118, 175, 176, 206})
  void theUnitOfAColumnChangesNoOptimum(int seed) {
    double optimum = optimum(knapsacks(seed, 1), Techniques.of());
    LinearProgram inBytes = knapsacks(seed, 0x1p40);
    assertThat(optimum(inBytes, Techniques.of())).isCloseTo(optimum, within(1e-4));
    assertThat(optimum(inBytes, Techniques.of(Technique.CUTS))).isCloseTo(optimum, within(1e-4));
  }

  /** Searched in the given unit, this problem ends at -192. */
  @Test
  void norDoesAUnitAtWhichTheCoefficientsSpanMoreThanADoublesDigits() {
    double optimum = optimum(withFourAmounts(1), Techniques.of());
    Solution found = new Solver(withFourAmounts(0x1p46), EXACT).solve();
    assertThat(optimum).isCloseTo(-285, within(1e-6));
    assertThat(found.objective()).isCloseTo(optimum, within(1e-6));
    assertThat(found.value(16)).isCloseTo(0x1p46 * found.value(12), within(0x1p16));
  }

  private static LinearProgram withFourAmounts(double units) {
    double[] costs = {5, 2, -19, -25, -20, -18, -14, -15, 9, 8, -5, -3, -26};
    double[] uppers = {1, 1, 1, 1, 1, 1, 5, 3, 4, 1, 1, 5, 4};
    ProgramBuilder builder = LinearProgram.builder();
    for (int item = 0; item < costs.length; item++) {
      if (item == 7 || item == 8 || item == 12) {
        builder.addColumn("share", costs[item], 0, uppers[item]);
      } else {
        builder.addIntegerColumn("take", costs[item], 0, uppers[item]);
      }
    }
    for (int item : new int[] {0, 6, 8, 12}) {
      int amount = builder.addColumn("amount", 0, 0, POSITIVE_INFINITY);
      builder.addRow("tie", 0, 0, new int[] {item, amount}, new double[] {units, -1});
    }
    double[] first = {-29, -13, -17, 26, 12, 16, -12};
    double[] second = {17, -3, 10, -23 / units, 9 / units};
    double[] third = {24, 8, 9, 3, 1, 1, 13, 8, 16, 8, 23, 17, 15};
    builder.addRow("a", NEGATIVE_INFINITY, 48, new int[] {1, 4, 5, 6, 8, 9, 10}, first);
    builder.addRow("b", NEGATIVE_INFINITY, -22.25, new int[] {1, 5, 10, 14, 16}, second);
    builder.addRow("c", NEGATIVE_INFINITY, 161.25, IntStream.range(0, 13).toArray(), third);
    return builder.build();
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
  private static LinearProgram knapsacks(int seed, double units) {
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
      int amount = builder.addColumn("amount", 0, -1, POSITIVE_INFINITY);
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
