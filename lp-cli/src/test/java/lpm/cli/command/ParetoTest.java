package lpm.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lpm.cli.Json;
import lpm.cli.Lpm;
import org.junit.jupiter.api.Test;

class ParetoTest extends PowerModel {
  private static final int ITEMS = 7;

  @Test
  void aLinearProgramGivesItsCorners() throws IOException {
    Path overlay = write("gas.dat", "param: TECH: cost co2 most := gas 3 0.5 2;");
    Path results = folder.resolve("results");
    Lpm.Run run =
        power(
            "sweep",
            "--pareto",
            "total,emissions",
            "--overlay",
            overlay,
            "--show",
            "make[gas,2030]",
            "--results",
            results);
    assertThat(run.out().lines())
        .containsExactly(
            "point,total,emissions,\"make[gas,2030]\"", "1,42,19,0", "2,44,18,2", "3,80,6,2");
    assertThat(run.err()).contains("The whole front: 3 corners");
    assertThat(results.resolve("point-3.json")).content().contains("\"objective\": 6");
  }

  @Test
  void withLogicItHasEveryPointThatEnumerationFinds() throws IOException {
    for (int seed = 0; seed < 3; seed++) {
      Random random = new Random(seed);
      int[] gain = random.ints(ITEMS, 1, 20).toArray();
      int[] weight = random.ints(ITEMS, 1, 20).toArray();
      Path model =
          write(
              "m.lpm",
              "var x{0..6} binary; rule: x[0] = 1 ==> x[1] + x[2] = 0;"
                  + ("maximize gain: "
                      + sum(gain)
                      + "; minimize weight: "
                      + sum(weight)
                      + " + 5;"));
      Json front = json(Lpm.run("sweep", model, "--pareto", "weight,gain", "--json"));
      assertThat(front.list("points").stream().map(Json::new))
          .map(
              point ->
                  List.of(Math.round(point.number("weight")) - 5, Math.round(point.number("gain"))))
          .isEqualTo(enumerated(gain, weight));
    }
  }

  private static String sum(int[] factors) {
    return IntStream.range(0, ITEMS)
        .mapToObj(item -> factors[item] + " * x[" + item + "]")
        .collect(Collectors.joining(" + "));
  }

  private static List<List<Long>> enumerated(int[] gain, int[] weight) {
    TreeMap<Long, Long> bestByWeight = new TreeMap<>();
    for (int chosen = 0; chosen < 1 << ITEMS; chosen++) {
      if ((chosen & 1) == 0 || (chosen & 6) == 0) {
        bestByWeight.merge(total(weight, chosen), total(gain, chosen), Math::max);
      }
    }
    List<List<Long>> front = new ArrayList<>();
    bestByWeight.forEach(
        (heavy, best) -> {
          if (front.isEmpty() || best > front.get(front.size() - 1).get(1)) {
            front.add(List.of(heavy, best));
          }
        });
    return front;
  }

  private static long total(int[] factors, int chosen) {
    return IntStream.range(0, ITEMS).mapToLong(item -> factors[item] * (chosen >> item & 1L)).sum();
  }

  @Test
  void saysWhenThereIsNoFrontOrOnlyAPart() throws IOException {
    Lpm.Run none = power("sweep", "--pareto", "total,emissions", "--param", "cap[*]=0");
    assertThat(none.exit()).isEqualTo(1);
    assertThat(none.err()).contains("infeasible");
    Path overlay = write("gas.dat", "param: TECH: cost co2 most := gas 3 0.5 2;");
    assertThat(
            power("sweep", "--pareto", "total,emissions", "--overlay", overlay, "--points", 2)
                .err())
        .contains("It has more");
    assertThat(power("sweep", "--pareto", "total").exit()).isEqualTo(2);
  }

  /** The spare gain costs no risk, so each point has all of it. */
  @Test
  void aQuadraticGoalGivesPointsOfItsCurveInEitherPlace() throws IOException {
    Path model =
        write(
            "q.lpm",
            """
      var x >= 0, <= 4; var spare >= 0, <= 1;
      minimize risk: (x - 1)^2; maximize gain: x + spare;
      """);
    for (String goals : List.of("risk,gain", "gain,risk")) {
      Json front = json(Lpm.run("sweep", model, "--pareto", goals, "--points", 5, "--json"));
      assertThat(front.list("points")).hasSize(5);
      for (int place = 0; place < 5; place++) {
        Map<?, ?> point =
            (Map<?, ?>) front.list("points").get(goals.startsWith("risk") ? place : 4 - place);
        assertThat((Double) point.get("gain")).isCloseTo(2 + 0.75 * place, within(1e-5));
        assertThat((Double) point.get("risk")).isCloseTo(Math.pow(0.75 * place, 2), within(1e-4));
      }
    }
  }
}
