package lpm.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import lpm.core.Solver;
import lpm.core.model.Solution;
import lpm.core.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Models with abs, min and max of variables reach the optimum of the function that they state. */
class LinearisationTest {
  @TempDir Path folder;

  @Test
  void leastAbsoluteDeviationsFindTheMedian() throws IOException {
    String model =
        """
        set S := {1, 2, 7, 30, 100};
        var m;
        minimize error: sum{s in S} abs(m - s);
        solve;
        printf "%g %g", m, error;
        """;
    assertThat(new Texts(folder).printed(model, CompileOptions.defaults())).isEqualTo("7 127");
  }

  @Test
  void aSlackRowReadsAsWrittenAndNotAsItsHelper() throws IOException {
    String model =
        """
        var x >= -2, <= 3;
        minimize low: x;
        s.t. near: abs(x) + 1 <= 6;
        solve;
        printf "%g %g %g", x, near.val, near.ub;
        """;
    assertThat(new Texts(folder).printed(model, CompileOptions.defaults())).isEqualTo("-2 2 5");
  }

  @Test
  void helpersThatASolverLeftFurtherOutAreMovedToTheirValues() {
    CompiledModel compiled =
        new Texts(folder).compile("var x; s.t. c: max(2 * abs(x) + 1, 3) - min(x, 5) <= 99;");
    double[] loose = {-4, 50, -20, 10};
    assertThat(compiled.program().columnName(3)).isEqualTo("c.helper[1]");
    Solution solution = Solution.builder(Status.LIMIT).values(compiled.program(), loose).build();
    assertThat(compiled.tightened(solution).values()).containsExactly(-4, 9, -4, 4);
    assertThat(compiled.tightened(solution).activity(0)).isEqualTo(13);
    assertThat(solution.value(1)).isEqualTo(50);
  }

  @Test
  void helpersComeLastAndOnlyWhereNeeded() {
    CompiledModel compiled =
        new Texts(folder)
            .compile(
                """
                var x{1..2};
                s.t. a: 0 * abs(x[1]) + max{i in 1..1} x[i] + min(3, 0 * x[2]) = 1;
                s.t. b: min(x[1], x[2], 4) >= 1;
                s.t. c: x[2] <= 9;
                """);
    assertThat(compiled.variables())
        .map(Block::toString)
        .containsExactly("x [0, 2)", "a.helper [2, 2)", "b.helper [2, 3)");
    assertThat(compiled.constraints())
        .filteredOn(Block::isHelper)
        .map(Block::toString)
        .containsExactly("a.piece [3, 3)", "b.piece [3, 6)");
    assertThat(compiled.program().rowName(3)).isEqualTo("b.piece[1]");
  }

  /** The oracle is the same formula over numbers, at every point of a small integer box. */
  @Test
  void randomConvexFunctionsReachTheMinimumFoundByEnumeration() throws IOException {
    var texts = new Texts(folder);
    for (int seed = 0; seed < 40; seed++) {
      String formula = curved(new Random(seed * 7919L), true, 3);
      String enumerated =
          texts.printed(
              "printf '%.9f', min{x in -3..3, y in -3..3} (" + formula + ");",
              CompileOptions.defaults());
      String model =
          "var x integer >= -3, <= 3; var y integer >= -3, <= 3; minimize f: " + formula + ";";
      assertThat(new Solver(texts.compile(model).program()).solve().objective())
          .as(formula)
          .isCloseTo(Double.parseDouble(enumerated), within(1e-2));
    }
  }

  private static String curved(Random random, boolean convex, int depth) {
    String affine =
        "("
            + (random.nextInt(7) - 3)
            + " * x + "
            + (random.nextInt(5) - 2)
            + " * y + "
            + random.nextInt(4)
            + ")";
    return switch (depth == 0 ? 0 : 1 + random.nextInt(5)) {
      case 1 -> (convex ? "abs" : "(-1) * abs") + affine;
      case 2 -> "(-2) * " + curved(random, !convex, depth - 1);
      case 3 ->
          "("
              + curved(random, convex, depth - 1)
              + " - "
              + curved(random, !convex, depth - 1)
              + ")";
      case 4, 5 ->
          (convex ? "max(" : "min(")
              + curved(random, convex, depth - 1)
              + ", "
              + curved(random, convex, depth - 1)
              + ")";
      default -> affine;
    };
  }
}
