package lpm.cli.command;

import static lpm.cli.Models.SHIP;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import lpm.cli.Json;
import lpm.cli.Lpm;
import lpm.cli.Lpm.Run;
import lpm.cli.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompileAndCheckTest {
  @TempDir Path folder;

  @Test
  void compilesWithAnOverrideAndRunsNothingAfterSolve() {
    Path file = folder.resolve("ship.mps");
    Run run = Lpm.run("compile", SHIP, "-o", file, "--param", "demand[Alta]=200");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).isEmpty();
    assertThat(Json.parse(Lpm.run("solve", file, "--json").out()).number("objective"))
        .isEqualTo(1681.25 - 75 * 1.25);
  }

  @Test
  void standardOutputHoldsTheFileAlone() throws IOException {
    Path model = write("printf 'hello'; var x >= 1; minimize z: x;");
    Run run = Lpm.run("compile", model, "-o", "-", "--to", "lp", "--profile");
    assertThat(run.out()).contains("Minimize").doesNotContain("hello", "Declaration");
    assertThat(run.err()).contains("hello", "Declaration");
  }

  @Test
  void presolveWarnsOfABoundThatStandsForNoLimit() throws IOException {
    String model = "var x >= -%s; var y; s.t. c: x + y = 0.1; minimize z: x + y;";
    Path file = folder.resolve("small.lp");
    assertThat(Lpm.run("compile", write(model.formatted("1e15")), "--presolve", "-o", file).err())
        .contains("leave out the bounds that stand for no limit");
    assertThat(Lpm.run("compile", write(model.formatted("1e3")), "--presolve", "-o", file).err())
        .doesNotContain("no limit");
  }

  @Test
  void profilesEachDeclaration() {
    assertThat(Lpm.run("compile", SHIP, "-o", folder.resolve("a.mps"), "--profile").out())
        .containsPattern("\nneed .*ship.lpm:11 +\\d\\.\\d{3} +\\d+ +3 +6\n");
  }

  @Test
  void thePlannerChangesTheWorkButNotTheProblem() throws IOException {
    Path model = write("var x{1..40}; s.t. c{i in 1..40, j in 1..40: i = 7}: x[i] >= j;");
    Run planned = Lpm.run("compile", model, "-o", "-", "--to", "lp", "--profile");
    Run plain = Lpm.run("compile", model, "-o", "-", "--to", "lp", "--profile", "--no-planner");
    assertThat(plain.out()).isEqualTo(planned.out());
    assertThat(plain.err()).contains(" 1,6");
    assertThat(planned.err()).doesNotContain(" 1,6");
  }

  @Test
  void theSeedDecidesRandomData() {
    Object[] command = {"compile", Models.ENDLESS, "-o", "-", "--to", "mps", "--seed", "1"};
    String first = Lpm.run(command).out();
    assertThat(Lpm.run(command).out()).isEqualTo(first);
    command[command.length - 1] = "2";
    assertThat(Lpm.run(command).out()).isNotEqualTo(first);
  }

  @Test
  void theSandboxForbidsWriting() throws IOException {
    Path target = folder.resolve("out.txt");
    Path model = write("printf 'hello' > '" + target + "';");
    assertThat(Lpm.run("solve", model, "--sandbox").exit()).isEqualTo(2);
    assertThat(target).doesNotExist();
    assertThat(Lpm.run("solve", model).exit()).isZero();
    assertThat(target).hasContent("hello");
  }

  @Test
  void refusesToCompileOverItsInput() throws IOException {
    Path model = write("var x;");
    assertThat(Lpm.run("compile", model, "-o", model, "--to", "lp").err())
        .contains("also an input");
    assertThat(model).hasContent("var x;");
    Path outer = Files.writeString(folder.resolve("outer.lpm"), "include 'model.lpm';");
    assertThat(Lpm.run("compile", outer, "-o", model, "--to", "lp").err())
        .contains("also an input");
  }

  @Test
  void checksAModelWithoutItsData() throws IOException {
    Run run = Lpm.run("check", write("set S; param spare; var x{S}; s.t. c{s in S}: x[s] >= 1;"));
    assertThat(run.exit()).isZero();
    assertThat(run.out()).startsWith("No errors in the model.");
    assertThat(run.err()).contains("warning", "`spare`");
  }

  @Test
  void checksTheNumbersOfAModelThatNeedsNoData() throws IOException {
    Run run = Lpm.run("check", write("var x; var y; minimize z: x + y; s.t. c: x >= 1;"));
    assertThat(run.out()).contains("No errors: 2 variables, 1 constraint, 1 nonzero\n");
    assertThat(run.err()).contains("warning", "`y`");
  }

  @Test
  void saysThatTheModelComesFirst() throws IOException {
    Path data = Files.writeString(folder.resolve("week.dat"), "set S := a b;");
    assertThat(Lpm.run("check", data, SHIP).err()).contains("name the model's file first");
  }

  @Test
  void refusesAnOutputThatCannotBeWrittenBeforeAnyWork() throws IOException {
    Path model = write("printf 'started';");
    Run run = Lpm.run("compile", model, "-o", model.resolve("a.mps"));
    assertThat(run.err()).contains("cannot write: a file stands where a folder is needed");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aMatrixFileTakesNoData() {
    Run run = Lpm.run("check", Models.textbook("tableau"), "more.dat");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("this is a matrix file, not a model");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("model.lpm"), text);
  }

  @Test
  void checkReviewsTheScalingOfAMatrixFile() {
    String text = "Minimize\n z: x + y\nSubject To\n a: x + %s y >= 1\n b: -1e5 x <= 1\nEnd\n";
    Lpm.Run wide =
        Lpm.runWithInput(text.formatted("1e-6").getBytes(StandardCharsets.UTF_8), "check", "-");
    assertThat(wide.err())
        .contains(
            "<stdin>: warning:", "badly scaled", "1e-6, of `y` in `a`", "-100000, of `x` in `b`");
    assertThat(wide.exit()).isZero();
    assertThat(
            Lpm.runWithInput(text.formatted("0.01").getBytes(StandardCharsets.UTF_8), "check", "-")
                .err())
        .isEmpty();
  }
}
