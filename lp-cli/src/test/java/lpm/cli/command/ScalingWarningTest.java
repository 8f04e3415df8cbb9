package lpm.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import lpm.cli.Lpm;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No check shows that a search has missed the optimum, so each command must say when it may. */
class ScalingWarningTest {
  private static final String MODEL =
      """
      param least default 3;
      var x %s >= 0, <= 9;
      var t >= 0;
      minimize few: x;
      maximize many: x;
      s.t. a: 1e13 * x = t;
      s.t. b: x + %s * t >= least;
      solve;
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve @",
        "run @",
        "glpsol -m @",
        "sweep @ --vary least=3,4",
        "sweep @ --pareto few,many"
      })
  void onlyASearchAmongCoefficientsThatNoToleranceSuitsWarns(String line) throws IOException {
    assertThat(run(line, "integer", "1e-13")).contains("badly scaled");
    assertThat(run(line, "integer", "1e-3")).doesNotContain("badly scaled");
    assertThat(run(line, "", "1e-13")).doesNotContain("badly scaled");
  }

  private String run(String line, String kind, String tiny) throws IOException {
    Path model = Files.writeString(folder.resolve("m.lpm"), MODEL.formatted(kind, tiny));
    Lpm.Run run =
        Lpm.run(Stream.of(line.split(" ")).map(word -> word.equals("@") ? model : word).toArray());
    assertThat(run.exit()).as(run.err()).isZero();
    return run.out() + run.err();
  }
}
