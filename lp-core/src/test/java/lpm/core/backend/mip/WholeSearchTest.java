package lpm.core.backend.mip;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import lpm.core.backend.Monitor;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramBuilder;
import lpm.core.model.Solution;
import lpm.core.model.SolverOptions;
import lpm.core.problem.Problem;
import org.junit.jupiter.api.Test;

/**
 * Problems too large to enumerate, on which restarts, reductions, symmetry and cuts meet. The
 * oracle is the search with none of them. A failure names the seed.
 */
class WholeSearchTest {
  private static final int PROBLEMS = Integer.getInteger("lpm.problems", 3000) / 100;
  private static final SolverOptions EXACT = SolverOptions.defaults().withGap(0).withThreads(1);

  @Test
  void agreesWithTheBareSearch() {
    for (int seed = 0; seed < 3 * PROBLEMS / 2; seed++) {
      LinearProgram program =
          seed < PROBLEMS
              ? plants(new Random(seed * 0x9E3779B97F4A7C15L))
              : NetworkProblems.ring(seed, 6, 6);
      Solution bare = solve(program, Techniques.of());
      // Heuristics would often find the optimum that a false reduction has lost.
      Solution full =
          solve(
              program,
              seed % 3 == 0 ? Techniques.all() : Techniques.all().without(Technique.HEURISTICS));
      assertThat(full.status()).as("seed %d", seed).isEqualTo(bare.status());
      if (bare.hasValues()) {
        assertThat(full.objective()).as("seed %d", seed).isCloseTo(bare.objective(), within(1e-4));
      }
    }
  }

  private static Solution solve(LinearProgram program, Techniques settings) {
    return new BranchAndBound(Problem.of(program), EXACT, new Monitor(EXACT), settings).solve();
  }

  /** Plants with a fixed cost serve demands. Many plants are twins, and some demands are rivals. */
  private static LinearProgram plants(Random random) {
    ProgramBuilder builder = LinearProgram.builder();
    int[] sizes = random.ints(3 + random.nextInt(4), 2, 12).toArray();
    Arrays.stream(sizes)
        .forEach(size -> builder.addRow("served", 1, random.nextBoolean() ? 1 : POSITIVE_INFINITY));
    int kinds = 1 + random.nextInt(3);
    long firstSeed = random.nextLong();
    double wholeShare = random.nextInt(3) / 2.0;
    for (int plant = 3 + random.nextInt(3); plant > 0; plant--) {
      addPlant(
          builder,
          sizes,
          wholeShare,
          new Random((firstSeed + plant % kinds) * 0x9E3779B97F4A7C15L));
    }
    return builder.build();
  }

  private static void addPlant(
      ProgramBuilder builder, int[] sizes, double wholeShare, Random random) {
    int open =
        builder.addIntegerColumn("open", 5 + random.nextInt(20), 0, random.nextInt(4) == 0 ? 2 : 1);
    int load = builder.addRow("load", NEGATIVE_INFINITY, 0);
    builder.addEntry(load, open, -8 - random.nextInt(12) - 0.3 * random.nextInt(2));
    if (random.nextInt(3) == 0) {
      builder.addEntry(load, builder.addColumn("overtime", 3.7, 0, 4), -1);
    }
    for (int demand = 0; demand < sizes.length; demand++) {
      int cost = random.nextInt(9);
      int share =
          random.nextDouble() < wholeShare
              ? builder.addIntegerColumn("serve", cost, 0, 1)
              : builder.addColumn("serve", cost, 0, 1);
      builder.addEntry(demand, share, 1);
      builder.addEntry(load, share, sizes[demand]);
      switch (random.nextInt(demand == 0 ? 2 : 5)) {
        case 0 ->
            builder.addRow(
                "link", NEGATIVE_INFINITY, 0, new int[] {open, share}, new double[] {-50, 1});
        case 2 ->
            builder.addRow(
                "rivals", NEGATIVE_INFINITY, 1, new int[] {share - 1, share}, new double[] {1, 1});
        case 3 ->
            builder.addRow(
                "needs", NEGATIVE_INFINITY, 0, new int[] {share - 1, share}, new double[] {-1, 1});
        default -> {}
      }
    }
  }
}
