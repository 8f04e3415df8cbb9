package lpm.core.analysis.goal;

import static lpm.core.model.LinearExpression.sum;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lpm.core.Solver;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramBuilder;
import lpm.core.model.SolverOptions;
import lpm.core.model.Variable;
import org.junit.jupiter.api.Test;

class FrontTracerTest {
  private static final int ITEMS = 6;

  @Test
  void aFrontOfBinariesIsThatOfEnumeration() {
    Random random = new Random(1);
    for (int trial = 0; trial < 12; trial++) {
      int[] costs = random.ints(ITEMS, 1, 30).toArray();
      int[] gains = random.ints(ITEMS, 1, 30).toArray();
      ProgramBuilder builder = LinearProgram.builder();
      Variable[] take = new Variable[ITEMS];
      Arrays.setAll(take, item -> builder.addBinaryVariable("take" + item));
      Goal cost = Goal.minimize("cost", sum(ITEMS, item -> take[item].times(costs[item])));
      Goal gain = Goal.maximize("gain", sum(ITEMS, item -> take[item].times(gains[item])));

      ParetoFront front = ParetoFront.trace(solver(builder), cost, gain, 1 << ITEMS);

      assertThat(front.isComplete()).isTrue();
      assertThat(
              front.points().stream().map(point -> List.of(point.first(), point.second())).toList())
          .isEqualTo(enumerated(costs, gains));
    }
  }

  /** The front is the line from (0, 100) to (10, 90), and the lone point (50, 0). */
  @Test
  void pointsAreSpreadOverALineThatStartsAtAnEnd() {
    ProgramBuilder builder = LinearProgram.builder();
    Variable step = builder.addVariable("step", 0, 10);
    Variable leap = builder.addBinaryVariable("leap");
    builder.addConstraint("either", step.plus(leap.times(10)).atMost(10));
    Goal cost = Goal.minimize("cost", step.plus(leap.times(50)));
    Goal waste = Goal.minimize("waste", step.plus(leap.times(100)).times(-1).plus(100));

    ParetoFront front = ParetoFront.trace(solver(builder), cost, waste, 10);

    double[] costs = front.points().stream().mapToDouble(ParetoFront.Point::first).toArray();
    assertThat(front.isComplete()).isFalse();
    assertThat(costs).hasSize(10).startsWith(0).endsWith(50);
    assertThat(costs[8]).isBetween(7.5, 10.0);
    for (int point = 1; point <= 8; point++) {
      assertThat(costs[point] - costs[point - 1]).isBetween(0.1, 2.5);
    }
  }

  private static Solver solver(ProgramBuilder builder) {
    return new Solver(builder.build(), SolverOptions.defaults().withGap(0));
  }

  private static List<List<Double>> enumerated(int[] costs, int[] gains) {
    TreeMap<Double, Double> mostGain = new TreeMap<>();
    for (int subset = 0; subset < 1 << ITEMS; subset++) {
      mostGain.merge(total(costs, subset), total(gains, subset), Math::max);
    }
    List<List<Double>> front = new ArrayList<>();
    mostGain.forEach(
        (cost, gain) -> {
          if (front.isEmpty() || gain > front.get(front.size() - 1).get(1)) {
            front.add(List.of(cost, gain));
          }
        });
    return front;
  }

  private static double total(int[] amounts, int subset) {
    return IntStream.range(0, ITEMS).map(item -> amounts[item] * ((subset >> item) & 1)).sum();
  }
}
