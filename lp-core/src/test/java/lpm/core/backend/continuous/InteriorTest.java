package lpm.core.backend.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import lpm.core.PlantedProblems;
import lpm.core.PlantedProblems.Planted;
import lpm.core.RandomPrograms;
import lpm.core.Solver;
import lpm.core.backend.Crew;
import lpm.core.backend.Monitor;
import lpm.core.backend.Request;
import lpm.core.backend.interior.InteriorRun;
import lpm.core.check.Certificates;
import lpm.core.model.LinearProgram;
import lpm.core.model.Method;
import lpm.core.model.ProgramBuilder;
import lpm.core.model.Solution;
import lpm.core.model.SolverOptions;
import lpm.core.model.Status;
import lpm.core.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InteriorTest {
  private static final SolverOptions INTERIOR =
      SolverOptions.defaults().withMethod(Method.INTERIOR).withPresolve(false);

  @Test
  void everyVerdictIsProvedAndAgreesWithTheSimplex() {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int seed = 0; seed < 600; seed++) {
      LinearProgram program = RandomPrograms.any(random(seed), seed % 20 == 0 ? 40 : 8);
      Solution expected = new Solver(program).solve();
      boolean crosses = seed % 2 == 0;
      Solution found =
          new Solver(program, INTERIOR.withCrossover(crosses).withPresolve(seed % 3 == 0)).solve();
      assertThat(found.status()).as("seed %d", seed).isEqualTo(expected.status());
      assertThat(Certificates.fault(program, found)).as("seed %d", seed).isEmpty();
      if (found.status() == Status.OPTIMAL) {
        assertThat(found.objective()).isCloseTo(expected.objective(), within(1e-5));
        assertThat(found.basis().isPresent() || !crosses).isTrue();
      }
      seen.add(found.status());
    }
    assertThat(seen).containsExactly(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
  }

  @Test
  void noPlantedPointBeatsTheOptimum() {
    for (long seed = 0; seed < 900; seed += 3) {
      Planted planted = PlantedProblems.of(seed);
      Solution found = new Solver(planted.program(), INTERIOR.withCrossover(seed % 2 == 0)).solve();
      assertThat(found.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
      assertThat(planted.beats(found.objective())).as("seed %d", seed).isFalse();
    }
  }

  /** The simplex would mend any basis, so this looks at what it is left to do. */
  @Test
  void crossoverLeavesTheSimplexNoPivot() {
    for (int seed = 0; seed < 30; seed++) {
      LinearProgram program = RandomPrograms.solvable(random(seed), 30, 50);
      assertCrossesOver(program);
    }
  }

  /** With no costs every feasible point is optimal, and with no demands every feasible price. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aWideFaceIsLeftInFarFewerPivotsThanItHasDimensions(boolean hasCosts) {
    int rows = hasCosts ? 300 : 80;
    int columns = hasCosts ? 330 : 1500;
    Random random = random(4);
    ProgramBuilder builder = LinearProgram.builder();
    for (int column = 0; column < columns; column++) {
      builder.addColumn("x" + column, hasCosts ? random.nextDouble(1, 2) : 0, 0, 10);
    }
    for (int row = 0; row < rows; row++) {
      int[] members = random.ints(columns / 8, 0, columns).distinct().toArray();
      double[] weights = random.doubles(members.length, -1, 2).toArray();
      double demand = hasCosts ? 0 : Arrays.stream(weights).sum() / 10;
      builder.addRow("r" + row, demand, demand, members, weights);
    }
    assertThat(assertCrossesOver(builder.build())).isBetween(1L, hasCosts ? rows : columns / 3L);
  }

  /** Returns the pivots. */
  private static long assertCrossesOver(LinearProgram program) {
    Monitor monitor = new Monitor(INTERIOR);
    try (Crew crew = new Crew(1, monitor)) {
      InteriorRun run =
          new InteriorRun(new Request(Problem.of(program), INTERIOR, monitor, 0), crew);
      assertThat(run.approach()).isEmpty();
      assertThat(run.steps()).isLessThan(25);
      Solver finisher = new Solver(program);
      finisher.setBasis(run.crossOver().orElseThrow());
      assertThat(finisher.solve().iterations()).isZero();
      return run.iterations() - run.steps();
    }
  }

  @Test
  void onlyCrossoverLeavesTheMiddleOfAFaceOfOptima() {
    ProgramBuilder builder = LinearProgram.builder();
    int[] both = {builder.addColumn("x", 1, 0, 5), builder.addColumn("y", 1, 0, 5)};
    builder.addRow("sum", 2, 9, both, new double[] {1, 1});
    LinearProgram program = builder.build();

    Solution inside = new Solver(program, INTERIOR.withCrossover(false)).solve();
    assertThat(inside.values()).containsExactly(new double[] {1, 1}, within(1e-8));
    assertThat(inside.dual(0)).isCloseTo(1, within(1e-8));
    assertThat(inside.basis()).isEmpty();
    assertThat(new Solver(program, INTERIOR).solve().values()).containsExactlyInAnyOrder(0, 2);
  }

  /** Few entries but much fill, so the first iterations go without factors. */
  @Test
  void aScatteredCoveringProblemGetsTheSimplexsOptimum() {
    Random random = random(2);
    ProgramBuilder builder = LinearProgram.builder();
    int rows = 900;
    for (int row = 0; row < rows; row++) {
      builder.addRow("r" + row, 1, Double.POSITIVE_INFINITY);
    }
    for (int column = 0; column < 2 * rows; column++) {
      builder.addColumn("x" + column, random.nextDouble(1, 2), 0, 1);
      int[] covered = random.ints(3, 0, rows).toArray();
      covered[0] = column % rows;
      for (int row : Arrays.stream(covered).distinct().toArray()) {
        builder.addEntry(row, column, 1);
      }
    }
    Solution found = new Solver(builder.build(), INTERIOR.withCrossover(false)).solve();
    Solution expected = new Solver(builder.build(), INTERIOR.withMethod(Method.DUAL)).solve();
    assertThat(found.objective()).isCloseTo(expected.objective(), within(1e-6));
    assertThat(found.iterations()).isLessThan(25);
  }

  @Test
  void anIterationLimitStopsIt() {
    LinearProgram program = RandomPrograms.solvable(random(1), 30, 50);
    Solution cut = new Solver(program, INTERIOR.withIterationLimit(3)).solve();
    assertThat(cut.status()).isEqualTo(Status.LIMIT);
    assertThat(cut.iterations()).isEqualTo(3);
  }

  /** Neighbouring seeds would begin with nearly the same numbers. */
  static Random random(int seed) {
    return new Random(seed * 0x9E3779B97F4A7C15L);
  }
}
