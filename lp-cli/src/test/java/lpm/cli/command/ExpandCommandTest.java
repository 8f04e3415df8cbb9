package lpm.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lpm.cli.Json;
import lpm.cli.Lpm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpandCommandTest extends PowerModel {
  @ParameterizedTest
  @ValueSource(strings = {"power/power.lpm", "transport.lpm", "line-fit.lpm", "max-flow.lpm"})
  void eachPartAloneIsAsInTheWhole(String example) {
    Path model = Lpm.ROOT.resolve("examples").resolve(example);
    Json whole = expand(model, "*");
    assertThat(whole.at("constraints").keys()).isNotEmpty();
    for (String kind : new String[] {"objectives", "constraints", "variables"}) {
      for (String name : whole.at(kind).keys().stream().limit(6).toList()) {
        assertThat(expand(model, name).at(kind, name)).isEqualTo(whole.at(kind, name));
      }
    }
  }

  private static Json expand(Path model, String pattern) {
    return json(
        model.equals(MODEL)
            ? power("expand", "--json", "--show", pattern)
            : Lpm.run("expand", model, "--json", "--show", pattern));
  }

  @Test
  void aDefinedVariableIsSaidToHaveNoColumn(@TempDir Path own) throws IOException {
    Path model =
        Files.writeString(
            own.resolve("twice.lpm"), "var x >= 0; var twice = 2 * x; minimize z: twice;");
    assertThat(Lpm.run("expand", model, "--show", "twice").err())
        .contains("a defined variable has no column");
  }

  @Test
  void buildsNothingElse() throws IOException {
    Path model =
        write(
            "m.lpm",
            """
            param missing; var x{1..3} >= 0; var y;
            printf "no" > '%s';
            s.t. huge{i in 1..1e5, j in 1..1e5}: y >= missing;
            s.t. share{i in 1..3}: x[i] <= 6 / (i - 1);
            """
                .formatted(folder.resolve("written.txt")));
    Lpm.Run run = Lpm.run("expand", model, "--show", "share[3]");
    assertThat(run.out()).as(run.err()).isEqualTo("share[3]: x[3] <= 3\n");
    assertThat(folder.resolve("written.txt")).doesNotExist();
    assertThat(Lpm.run("expand", model, "--show", "share[1]").err()).contains("m.lpm:4");
  }

  @Test
  void aColumnIsFoundThroughADefinedVariable() throws IOException {
    Path model =
        write("m.lpm", "var x >= 1; var twice = 2 * x; s.t. c: twice <= 9; maximize z: 3 * x + 1;");
    assertThat(Lpm.run("expand", model, "--show", "x,z").out())
        .isEqualTo("maximize z: 3 x + 1\nvar x >= 1\n  3 in z\n  2 in c\n");
  }

  @Test
  void takesAMatrixFile() throws IOException {
    Path file = write("a.lp", "min\n z: x + y\nst\n c: x + 2 y >= 3\n d: x <= 1\nend\n");
    assertThat(Lpm.run("expand", file, "--show", "c").out()).isEqualTo("c: x + 2 y >= 3\n");
  }

  @Test
  void aPatternMustPickSomething() {
    assertThat(power("expand", "--show", "balanse[2040]").err()).contains("did you mean `balance`");
    assertThat(power("expand", "--show", "balance[2050]").exit()).isEqualTo(2);
  }

  @Test
  void logicIsShownAsTheRowsThatItBecomes() throws IOException {
    Path model =
        write(
            "m.lpm",
            "var open{1..2} binary; var x{1..2} >= 0; s.t. rule{i in 1..2}: open[i] = 0 ==> x[i] <= i;");
    assertThat(Lpm.run("expand", model, "--show", "rule[2]").out())
        .contains("rule[2]", "open[2]", "x[2] <= 2")
        .doesNotContain("x[1]");
  }
}
