package lpm.core;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramBuilder;
import lpm.core.model.Sense;
import lpm.core.model.Solution;
import lpm.core.model.SolverException;
import lpm.core.model.SolverOptions;
import lpm.core.model.Status;
import lpm.core.presolve.Presolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Assignments in which a huge cost forbids a pair, against a search of all permutations. */
class HugeCostsTest {
  private static final int SIZE = 5;
  private static final double INFINITY = Double.MAX_VALUE;

  @ParameterizedTest
  @ValueSource(doubles = {1e10, 1e14, 1e30, 1e99})
  void theBestAssignmentIsFoundWhetherOrNotItNeedsAForbiddenPair(double forbidden) {
    int needing = 0;
    for (int seed = 0; seed < 48; seed++) {
      Random random = new Random(seed);
      double[][] cost = new double[SIZE][SIZE];
      for (double[] row : cost) {
        Arrays.setAll(
            row, j -> random.nextInt(5) < 3 ? forbidden : 1e-5 * (1 + random.nextInt(99)));
      }
      needing += assertBest(cost, seed) >= forbidden ? 1 : 0;
    }
    assertThat(needing).isBetween(10, 38);
  }

  @Test
  void anInfiniteCostIsAvoidedAtTheExpenseOfAHugeOne() {
    for (int seed = 0; seed < 48; seed++) {
      Random random = new Random(seed);
      double[][] cost = new double[SIZE][SIZE];
      for (int i = 0; i < SIZE; i++) {
        Arrays.setAll(cost[i], j -> random.nextBoolean() ? INFINITY : 1 + random.nextInt(99));
        cost[i][i] = 1e30;
      }
      assertBest(cost, seed);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e14, 1e30, INFINITY})
  void presolveForAnotherSolverKeepsTheSmallCosts(double forbidden) {
    for (int row = 0; row < 2; row++) {
      double[][] cost = {{0.001, 0.002}, {0.002, 0.003}};
      cost[row][1 - row] = forbidden;
      LinearProgram reduced = Presolver.presolve(assignment(cost, Sense.MINIMIZE, true)).program();
      assertThat(new Solver(reduced).solve().objective()).isCloseTo(0.004, withinPercentage(1e-7));
    }
  }

  @Test
  void aNeededInfiniteCostIsNamed() {
    Solver solver = new Solver(oneDemand(INFINITY, false));
    solver.setColumnBounds(1, 0, 0);
    assertThatThrownBy(solver::solve)
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("depends on `dear`, whose cost is infinite");
  }

  @Test
  void aWarmSolverTakesAHugeCostAndGivesItUp() {
    Solver solver = new Solver(oneDemand(1, false), SolverOptions.defaults().withPresolve(false));
    assertThat(solver.solve().objective()).isEqualTo(4);
    solver.setCost(0, INFINITY);
    Solution forbidden = solver.solve();
    assertThat(forbidden.objective()).isEqualTo(8);
    assertThat(forbidden.dual(0)).isEqualTo(2);
    assertThat(forbidden.reducedCost(0)).isEqualTo(INFINITY);
    solver.setCost(0, 1);
    assertThat(solver.solve().objective()).isEqualTo(4);
  }

  @Test
  void aRayThatOnlyTheCapAllowsIsNoProofOfUnboundedness() {
    ProgramBuilder builder = LinearProgram.builder();
    int dear = builder.addColumn("dear", 1e30, 0, POSITIVE_INFINITY);
    int gain = builder.addColumn("gain", -1, 0, POSITIVE_INFINITY);
    builder.addRow("link", 0, POSITIVE_INFINITY, new int[] {dear, gain}, new double[] {1e10, -1});
    Solution solution = new Solver(builder.build()).solve();
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isZero();
  }

  @Test
  void branchAndBoundRefusesCostsThatItCouldNotHeed() {
    Solver solver = new Solver(oneDemand(1e40, true));
    solver.setColumnBounds(0, -POSITIVE_INFINITY, POSITIVE_INFINITY);
    solver.addRow("sign", 0, POSITIVE_INFINITY, new int[] {0}, new double[] {1});
    assertThatThrownBy(solver::solve).hasMessageContaining("the costs differ too much in size");
  }

  private static LinearProgram oneDemand(double dearCost, boolean integer) {
    ProgramBuilder builder = LinearProgram.builder();
    int dear = addColumn(builder, "dear", dearCost, integer);
    int cheap = addColumn(builder, "cheap", 2, integer);
    builder.addRow("demand", 4, POSITIVE_INFINITY, new int[] {dear, cheap}, new double[] {1, 1});
    return builder.build();
  }

  /** The seed's low bits choose the sense, integrality and presolve. Returns the least cost. */
  private static double assertBest(double[][] cost, int seed) {
    Sense sense = (seed & 1) == 0 ? Sense.MINIMIZE : Sense.MAXIMIZE;
    SolverOptions options = SolverOptions.defaults().withPresolve((seed & 2) == 0).withGap(0);
    Solution solution = new Solver(assignment(cost, sense, (seed & 4) == 0), options).solve();
    double least = leastCost(cost, 0, 0);
    assertThat(solution.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
    assertThat(sense.sign() * solution.objective())
        .as("seed %d", seed)
        .isCloseTo(least, withinPercentage(1e-5));
    assertThat(sense.sign() * solution.bound()).isCloseTo(least, withinPercentage(1e-3));
    return least;
  }

  private static LinearProgram assignment(double[][] cost, Sense sense, boolean integer) {
    ProgramBuilder builder = LinearProgram.builder().sense(sense);
    for (int row = 0; row < 2 * cost.length; row++) {
      builder.addRow("once" + row, 1, 1);
    }
    for (int i = 0; i < cost.length; i++) {
      for (int j = 0; j < cost.length; j++) {
        int column = addColumn(builder, "x" + i + j, sense.sign() * cost[i][j], integer);
        builder.addEntry(i, column, 1);
        builder.addEntry(cost.length + j, column, 1);
      }
    }
    return builder.build();
  }

  private static int addColumn(ProgramBuilder builder, String name, double cost, boolean integer) {
    return integer
        ? builder.addIntegerColumn(name, cost, 0, POSITIVE_INFINITY)
        : builder.addColumn(name, cost, 0, POSITIVE_INFINITY);
  }

  private static double leastCost(double[][] cost, int row, int taken) {
    double least = row == SIZE ? 0 : POSITIVE_INFINITY;
    for (int column = 0; row < SIZE && column < SIZE; column++) {
      if ((taken >> column & 1) == 0) {
        least = Math.min(least, cost[row][column] + leastCost(cost, row + 1, taken | 1 << column));
      }
    }
    return least;
  }
}
