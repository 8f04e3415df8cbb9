package lpm.cli.steps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lpm.cli.Lpm;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problems at the edges of what can be written down still get notes and a page. */
class OddProblemsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "maximize z: 3;| 0| The maximum is z = 3",
        "var x >= 0; var y >= 0; maximize z: x + y;| 1| The problem is unbounded",
        "var x; var y; s.t. c: x + y = 1;| 0| There are other optima",
        "var x >= 2, <= 1; var y = 4; maximize z: x + y;| 1| no point satisfies x <= 1 and x >= 2",
        "var x >= 0; var y >= 0; maximize z: x + y; s.t. c: 0 * x >= 1;| 1| no point satisfies c",
        "var x >= 0; var y >= 0; maximize z: y - x; s.t. c: 1e-300 * x + y <= 1e19;| 0| z = 10000000000000000000",
        "var x >= 1e15, <= 1e15 + 0.125; var y = 0; minimize z: x + y;| 0| z = 1000000000000000",
        "var w >= 0; var x0 >= 0; minimize z: w + x0; s.t. c: w + 2 * x0 >= 2;| 0| minimises w' = a_c"
      })
  void getNotesAndAPage(String model, int exit, String expected) throws IOException {
    Path file = Files.writeString(folder.resolve("odd.lpm"), model + " end;\n", UTF_8);
    Path page = folder.resolve("odd.html");
    Lpm.Run run = Lpm.run("steps", file, "--report", page);
    assertThat(run.out().replaceAll("\\s+", " ")).as(run.err()).contains(expected);
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(Files.readString(page)).contains("Tableau 1");
  }
}
