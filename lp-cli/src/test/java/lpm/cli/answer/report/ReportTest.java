package lpm.cli.answer.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lpm.cli.Json;
import lpm.cli.Lpm;
import lpm.cli.Models;
import lpm.cli.render.html.PageReading;
import lpm.cli.render.plain.NumberText;
import org.junit.jupiter.api.Test;

/** What the report of a solve says. */
class ReportTest extends PageReading {
  @Test
  void showsTheAnswer() throws Exception {
    open("solve", Models.SHIP);
    assertThat(browser.texts(".verdict")).containsExactly("total = 1681.25 (minimum)");
    assertThat(browser.texts("#binding tbody tr:first-child td"))
        .containsExactly("need[Bodo]", "325", "≥ 325", "2.5", "50", "375");
    assertThat(browser.texts(".heat td[style]"))
        .containsExactly("50", "300", "0", "275", "0", "275");
    assertThat(browser.texts(".block"))
        .contains("stock × ship: 6 nonzeros", "need × ship: 6 nonzeros");
  }

  @Test
  void showsTheConflict() throws Exception {
    open("solve", Models.SHIP, "--param", "growth=2");
    assertThat(browser.texts(".badge")).containsExactly("infeasible");
    assertThat(browser.texts(".conflict dd code"))
        .contains("ship[Oslo,Bodo] + ship[Oslo,Molde] + ship[Oslo,Alta] <= 350");
  }

  @Test
  void aConflictQuotesItsDataWithoutFolders() throws Exception {
    Path page =
        open(
            "solve",
            model(
                "param most := 1; param least; var x <= most; s.t. c: x >= least; data; param least := 2;"));
    assertThat(browser.texts(".conflict").get(0))
        .contains("c: x >= least", "least = 2", "model.lpm:1");
    assertThat(page).content().doesNotContain(folder.toString());
  }

  @Test
  void showsHowFarLimitsMustMoveAndThePlanThatFollows() throws Exception {
    open("solve", model("var x <= 1; minimize z: x; s.t. need: x >= 3;"), "--elastic", "need");
    assertThat(browser.texts(".badge")).containsExactly("infeasible");
    assertThat(browser.texts("#moves td")).containsExactly("need", "≥ 3", "≥ 1", "-2");
    assertThat(browser.texts(".data-table td.name")).contains("x");
  }

  @Test
  void showsEachGoal() throws Exception {
    String text = "var x >= 0; var y >= 0; minimize a: x; minimize b: y; s.t. c: x + y >= 4;";
    open("solve", model(text), "--objective", "b,a");
    assertThat(browser.texts(".settings span")).contains("b,a");
    assertThat(browser.texts("#goals td:is(.name, .key)")).containsExactly("b", "0", "a", "4");
  }

  @Test
  void saysThatItIsARelaxation() throws Exception {
    open("solve", example("knapsack"), "--relax");
    assertThat(browser.texts(".badge")).containsExactly("optimal", "relaxation");
    assertThat(browser.texts(".verdict"))
        .containsExactly("In the relaxation, total_worth = 114.5 (maximum)");
  }

  @Test
  void namesTheDataTheOverridesAndTheSolverButNoFolder() throws Exception {
    Path model = model("param a; param b; var x <= a + b; maximize z: x; s.t. c: x >= 0;");
    Path data = Files.writeString(folder.resolve("week.dat"), "param a := 1; param b := 2;");
    Path page =
        open(
            "solve",
            model,
            data,
            "--param",
            "b=5",
            "--solver",
            "highs",
            "--solver-option",
            "solver=simplex");
    assertThat(browser.texts(".settings span"))
        .containsExactly("model.lpm", "week.dat", "b=5", "highs, checked by lpm", "solver=…");
    assertThat(page).content().doesNotContain(folder.toString());
  }

  @Test
  void namesAFolderOfOverlaysApartFromTheData() throws Exception {
    Path power = Lpm.ROOT.resolve("examples/power");
    open(
        "solve",
        power.resolve("power.lpm"),
        power.resolve("base.dat"),
        "--overlay",
        power.resolve("scenarios/solar"));
    assertThat(browser.texts(".settings dd"))
        .containsExactly("power.lpm", "base.dat", "solar", "built into lpm");
  }

  @Test
  void doesNotCallAPointAtAGapTheMaximum() throws Exception {
    open("solve", example("knapsack"), "--gap", "0.1");
    assertThat(browser.texts(".verdict").get(0)).matches(".* \\(within a gap of [\\d.]+%\\)");
    assertThat(browser.texts(".badge.warn").get(0)).startsWith("gap ");
  }

  @Test
  void showsWhatAModelWithoutAnObjectivePrints() throws Exception {
    open("solve", example("sudoku"));
    assertThat(browser.texts(".badge")).containsExactly("feasible");
    assertThat(browser.texts(".verdict").get(0)).endsWith("there is no objective");
    assertThat(browser.texts(".printed"))
        .containsExactly(Lpm.run("solve", example("sudoku"), "--quiet").out().stripTrailing());
    assertThat(browser.texts("h2")).doesNotContain("Binding constraints");
  }

  @Test
  void isWrittenEvenIfAStatementAfterSolveFails() throws Exception {
    open("solve", model("var x <= 1; maximize z: x; solve; printf '\\n<b>one'; check x > 5;"));
    assertThat(browser.texts(".printed")).containsExactly("\n<b>one");
  }

  @Test
  void warnsOfDegeneracyWhereverItShowsRanges() throws Exception {
    String twice = "s.t. a{i in 1..5001}: x[i] <= 1; s.t. b{i in 1..5001}: 2 * x[i] <= 2;";
    open("solve", model("var x{1..5001} >= 0; maximize z: sum{i in 1..5001} x[i];" + twice));
    assertThat(browser.texts("#binding th")).contains("Limit from");
    assertThat(browser.texts(".notice").get(0)).startsWith("The optimum is degenerate");
  }

  @Test
  void plotsTheIncumbentAndTheBoundOverTime() throws Exception {
    // A market split problem, which takes a tree and several solutions.
    String split =
        """
        param a{1..3, 1..14} := floor(Uniform(0, 100));
        var x{1..14} binary; var miss{1..3} >= 0;
        minimize z: sum{i in 1..3} miss[i];
        s.t. half{i in 1..3}: sum{j in 1..14} a[i,j] * (x[j] - 0.5) + miss[i] = 0;
        """;
    open("solve", model(split));
    Json chart = browser.chart("[data-plot]");
    assertThat(chart.keys()).containsExactly("incumbent", "bound");
    List<Object> incumbents = chart.list("incumbent");
    assertThat(incumbents).hasSizeGreaterThan(1);
    double last = (Double) ((List<?>) incumbents.get(incumbents.size() - 1)).get(1);
    assertThat(browser.texts(".verdict").get(0))
        .startsWith("z = " + NumberText.of(last) + " (minimum)");
  }

  @Test
  void aHostileNameStaysText() throws Exception {
    String hostile = "<script>window.hacked=1</script>";
    open("solve", Models.HOSTILE);
    for (String place : List.of(".data-table td", ".heat th")) {
      assertThat(browser.texts(place)).contains(hostile, "=1+1");
    }
    open("solve", Models.HOSTILE, "--param", "short=100");
    assertThat(browser.texts(".conflict dd")).isNotEmpty();
  }
}
