package lpm.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lpm.cli.Lpm;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Integer models from source to answer. */
class IntegerModelsTest {
  private static final Path GLPK_EXAMPLES = Path.of("/usr/share/doc/glpk-utils/examples");

  @Test
  void theKnapsackTakesWholeThingsAndHasNoPrices() {
    Lpm.Run run = Lpm.run("solve", example("knapsack"), "--json");
    assertThat(objective(run)).isEqualTo(106);
    assertThat(run.out())
        .contains("\"bound\": 106", "\"gap\": 0", "\"nodes\"")
        .doesNotContain("dual", "reducedCost");
    assertThat(objective(Lpm.run("solve", example("knapsack"), "--json", "--relax")))
        .isEqualTo(114.5);
  }

  @Test
  void threeDepotsOpen() {
    assertThat(Lpm.run("solve", example("facility-location")).out())
        .contains("Total cost 4500", "Leeds serves", "Bristol serves", "Glasgow serves")
        .doesNotContain("Leicester serves");
  }

  @Test
  void theSudokuGetsItsOnlySolution() {
    assertThat(Lpm.run("solve", example("sudoku")).out())
        .startsWith(
            """
            2 9 3 6 8 1 7 4 5
            5 7 8 2 3 4 1 9 6
            4 1 6 7 5 9 2 3 8
            7 3 4 5 9 2 8 6 1
            9 5 1 8 6 3 4 7 2
            6 8 2 4 1 7 3 5 9
            1 4 5 9 7 8 6 2 3
            3 2 9 1 4 6 5 8 7
            8 6 7 3 2 5 9 1 4
            """);
  }

  /** Those that glpsol needs seconds for are left to the benchmark. */
  @Tag("peers")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "bpp",
        "color",
        "crypto",
        "fctp",
        "food2",
        "gap",
        "graceful",
        "jssp",
        "magic",
        "maxcut",
        "mfasp",
        "mfvsp",
        "min01ks",
        "misp",
        "money",
        "mvcp",
        "numbrix",
        "pentomino",
        "queens",
        "sat",
        "shiftcov",
        "shikaku",
        "sudoku",
        "todd",
        "toto",
        "tsp",
        "wolfra6d",
        "zebra"
      })
  void anExampleOfGlpkReachesItsObjective(String name, @TempDir Path folder) throws Exception {
    Path model = GLPK_EXAMPLES.resolve(name + ".mod");
    Path answer = folder.resolve("glpsol.sol");
    Process glpsol =
        new ProcessBuilder("glpsol", "-m", model.toString(), "-w", answer.toString())
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(glpsol.waitFor()).isZero();
    double optimum = number(Files.readString(answer), "s mip \\d+ \\d+ o (\\S+)");
    assertThat(objective(Lpm.run("solve", model, "--json", "--gap", 0)))
        .isCloseTo(optimum, within(1e-5));
  }

  private static Path example(String name) {
    return Lpm.ROOT.resolve("examples").resolve(name + ".lpm");
  }

  private static double objective(Lpm.Run run) {
    assertThat(run.exit()).as(run.err()).isZero();
    return number(run.out(), "\"objective\": ([^,\\s]+)");
  }

  private static double number(String text, String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    assertThat(matcher.find()).as(text).isTrue();
    return Double.parseDouble(matcher.group(1));
  }
}
