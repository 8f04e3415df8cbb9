package lpm.core.backend.mip.heuristics;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import lpm.core.backend.mip.Rigs;
import lpm.core.backend.mip.search.Worker;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each heuristic alone, on a covering problem whose relaxation is fractional. */
class HeuristicTest {
  private static final long WORK = 20_000_000;

  @ParameterizedTest
  @EnumSource
  void aDiveFindsASolution(Diving.Rule rule) {
    assertFindsASolution(worker -> new Diving(worker, rule));
  }

  @Test
  void thePumpFindsASolution() {
    assertFindsASolution(FeasibilityPump::new);
  }

  @Test
  void jumpsAndClausesFindASolutionWithoutTheLp() {
    assertFindsASolution(worker -> new FeasibilityJump(worker, new Guide(worker)));
    assertFindsASolution(ClauseSearch::new);
  }

  @Test
  void oneOptDropsWhatIsNotNeeded() {
    Worker worker = Rigs.worker(covering());
    double[] all = new double[worker.problem.columnCount()];
    Arrays.fill(all, 1);
    worker.incumbent.offer(all);
    new OneOpt(worker).run();
    double[] lean = Objects.requireNonNull(worker.incumbent.values());
    for (int column = 0; column < lean.length; column++) {
      double[] without = lean.clone();
      without[column] = 0;
      assertThat(worker.incumbent.offer(without)).isFalse();
    }
  }

  @Test
  void aProblemThatPresolveEmptiedHasNoNeighbourhood() {
    Worker worker = Rigs.worker(LinearProgram.builder().build());
    worker.evaluate();
    Guide guide = new Guide(worker);
    guide.update();
    worker.incumbent.offer(new double[0]);
    SideSearch unused = (program, basis, nodes, work) -> true;
    assertThat(new Neighbourhood(worker, Neighbourhood.Rule.CONNECTED, guide, unused).applies())
        .isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void aNeighbourhoodGrowsWhileItIsSearchedInVain(Neighbourhood.Rule rule) {
    Worker worker = Rigs.worker(covering());
    worker.evaluate();
    Guide guide = new Guide(worker);
    guide.update();
    new Rounding(worker).awayFromLocks();
    List<Long> free = new ArrayList<>();
    Neighbourhood neighbourhood =
        new Neighbourhood(
            worker,
            rule,
            guide,
            (program, basis, nodes, work) ->
                free.add(
                    IntStream.range(0, program.columnCount())
                        .filter(column -> program.columnLower(column) < program.columnUpper(column))
                        .count()));
    neighbourhood.run(WORK);
    assertThat(free.get(free.size() - 1))
        .isGreaterThan(free.get(0))
        .isLessThan(worker.problem.columnCount());
  }

  private static void assertFindsASolution(Function<Worker, Heuristic> maker) {
    Worker worker = Rigs.worker(covering());
    Heuristic heuristic = maker.apply(worker);
    if (heuristic.needsSolvedNode()) {
      worker.evaluate();
      assertThat(worker.fractionalColumns().size()).isPositive();
    }
    heuristic.run(WORK);
    assertThat(worker.incumbent.exists()).isTrue();
    assertThat(worker.domain.level()).isZero();
  }

  private static LinearProgram covering() {
    Random random = new Random(1);
    ProgramBuilder builder = LinearProgram.builder();
    IntStream.range(0, 80)
        .forEach(set -> builder.addIntegerColumn("take", 5 + random.nextInt(3), 0, 1));
    for (int element = 0; element < 60; element++) {
      int[] sets = random.ints(0, 80).distinct().limit(5).toArray();
      builder.addRow("covered", 1, POSITIVE_INFINITY, sets, new double[] {1, 1, 1, 1, 1});
    }
    return builder.build();
  }
}
