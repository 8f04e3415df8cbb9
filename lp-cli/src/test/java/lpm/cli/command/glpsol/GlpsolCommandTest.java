package lpm.cli.command.glpsol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import lpm.cli.Lpm;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected text is what glpsol 5.0 gives for the same input. */
class GlpsolCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void writeModel() throws IOException {
    save(
        "plan.mod",
        """
        var x >= 0, <= 4; var y >= 1;
        s.t. cap: x + y <= 10;
        maximize gain: 3 * x + 2 * y + 10;
        s.t. a_band_of_values: 1 <= x - 2 * y + 20 <= 30;
        solve;
        printf "gain %g, dual %g\\n", gain, cap.dual;
        end;
        """);
  }

  private void save(String file, String text) throws IOException {
    Files.writeString(folder.resolve(file), text);
  }

  private String text(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  /** In a command line, @NAME is a file in the test's folder. */
  private Lpm.Run run(String line) {
    return Lpm.run(
        Stream.of(("glpsol " + line).split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
            .toArray());
  }

  @Test
  void theObjectiveIsARowWithoutItsConstant() throws IOException {
    Lpm.Run run = run("-m @plan.mod -w @w -o @o --ranges @r --log @log");
    assertThat(run.out()).contains("OPTIMAL LP SOLUTION FOUND", "gain 24, dual 2");
    assertThat(text("log")).isEqualTo(run.out());
    assertThat(text("w"))
        .isEqualTo(
            """
            c Problem:    plan
            c Rows:       3
            c Columns:    2
            c Non-zeros:  6
            c Status:     OPTIMAL
            c Objective:  gain = 34 (MAXimum)
            c
            s bas 3 2 f f 34
            i 1 u 10 2
            i 2 b 24 0
            i 3 b -8 0
            j 1 u 4 1
            j 2 b 6 0
            e o f
            """);
    assertThat(text("o"))
        .contains(
            "\n     1 cap          NU            10                          10             2 \n",
            "\n     3 a_band_of_values\n                    B             -8           -19  ");
    assertThat(text("r"))
        .contains(
            "     1 cap          NU      10.00000        .               -Inf        5.00000"
                + "      -2.00000      24.00000 y\n");
  }

  @Test
  void problemFilesLeaveOutWhatGlpsolDoesAndTheLogSaysSo() throws IOException {
    Lpm.Run run = run("--check -m @plan.mod --wfreemps @mps --wlp @lp");
    assertThat(run.out()).contains("leaves out that the objective is maximised", "term 10");
    assertThat(text("mps"))
        .contains("* Columns:    2\n", "ROWS\n L cap\n N gain\n E a_band_of_values\n")
        .endsWith(
            """
            RHS
             RHS1 cap 10 a_band_of_values -19
            RANGES
             RNG1 a_band_of_values 29
            BOUNDS
             UP BND1 x 4
             LO BND1 y 1
            ENDATA
            """);
    assertThat(text("lp"))
        .contains(" gain: + 3 x + 2 y\n", " + x - 2 y - ~r_3 = -19\n", " 0 <= ~r_3 <= 29\n");
  }

  @Test
  void longRowsAreWrappedAndReadBackWhole() throws IOException {
    save(
        "wide.mod",
        "var x{1..9000} >= 0, <= 1; maximize o: sum{j in 1..9000} j * x[j]; c: x[1] <= 0;");
    run("--check -m @wide.mod --wlp @lp");
    assertThat(text("lp").lines()).allMatch(line -> line.length() <= 72);
    assertThat(run("--lp @lp -o /dev/stdout").out()).contains("o = 40504499 (MAXimum)");
  }

  @Test
  void aSolutionFromElsewhereIsCheckedAndMayLackTheConstant() throws IOException {
    String rest = "\ni 1 u 10 2\ni 2 b 24 0\ni 3 b -8 0\nj 1 u 4 1\nj 2 b 6 0\ne o f\n";
    save("good", "s bas 3 2 f f 24" + rest);
    assertThat(run("-m @plan.mod -r @good -y @shown").exit()).isZero();
    assertThat(text("shown")).isEqualTo("gain 24, dual 2\n");
    assertThat(run("-m @plan.mod --ini @good").err()).isEmpty();
    save("bad", "s bas 3 2 f f 24" + rest.replace("j 2 b 6", "j 2 b 7"));
    Lpm.Run refused = run("-m @plan.mod -r @bad");
    assertThat(refused.out()).contains("does not fit").doesNotContain("gain 2");
    assertThat(refused.exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c: x + y <= -1;                       | --presol   | PROBLEM HAS NO PRIMAL | s bas 2 2 u u 0
          c: x + y <= -1;                       | --nopresol | LP HAS NO PRIMAL      | INFEASIBLE (FINAL)
          c: x - y >= 1; d: y - x >= 1;         | --cbg      | LP HAS NO PRIMAL      | INFEASIBLE
          c: x - y <= 3; d: y - 2 * x <= 4;     | --nopresol | LP HAS UNBOUNDED      | s bas 3 2 f n
          c: x + y >= 3;                        | --presol   | PROBLEM HAS NO DUAL   | UNDEFINED
          c: x + y <= 3;                        | --interior | OPTIMAL SOLUTION      | s ipt 2 2 o 3
          c: x + y <= 3;                        | --min      | OPTIMAL LP            | o = 0 (MINimum)
          var n integer; c: x + y + n <= 3; d: n >= 0.5; | --cuts  | INTEGER OPTIMAL | s mip 3 3 o 2
          var n integer; c: x + y + n <= 3; d: n >= 0.5; | --nomip | OPTIMAL LP      | s bas 3 3 f f 2.5
          """)
  void anyVerdictEndsWithZero(String rows, String flag, String logged, String written)
      throws IOException {
    save("m.mod", "var x >= 0; var y >= 0; maximize o: x + y; " + rows);
    Lpm.Run run = run("-m @m.mod -w @w " + flag);
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("\n" + logged);
    assertThat(text("w")).contains(written);
  }

  @Test
  void theObjectivesSideInMpsIsItsConstant() throws IOException {
    save("k", "NAME\nROWS\n N o\n G c\nCOLUMNS\n x o 1 c 1\nRHS\n R o 5 c 1\nENDATA\n");
    Lpm.Run run = run("@k --proxy 5 --memlim 99 --hide --name other -o /dev/stdout");
    assertThat(run.out()).contains("Problem:    other", "Objective:  6 (MINimum)");
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "-m @plan.mod --exact, lpm has no --exact",
    "-m @plan.mod --frob, unknown option",
    "-m @plan.mod -o, -o needs a value",
    "-m @plan.mod -o --check, -o needs a value",
    "-m @plan.mod --tmlim soon, --tmlim must be a number",
    "--memlim @plan.mod, --memlim must be a number",
    "-m @plan.mod --mipgap -1, --mipgap must be a number",
    "-m @plan.mod --encoding morse, no known encoding",
    "--check, no input problem file",
    "--lp @plan.mod, plan.mod:1",
    "-m @plan.mod -o @plan.mod, this is also an input"
  })
  void anyFailureEndsWithOne(String line, String message) {
    Lpm.Run run = run(line);
    assertThat(run.out()).contains(message);
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void theVersionIsOneThatProgramsAcceptAndNamesLpm() {
    assertThat(run("--version").out().lines().findFirst().orElseThrow())
        .contains("lpm")
        .matches("\\D* 5\\.0");
  }
}
