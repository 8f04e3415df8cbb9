package lpm.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lpm.cli.Json;
import lpm.cli.Lpm;
import lpm.cli.Lpm.Run;
import lpm.core.Solver;
import lpm.core.model.SolverOptions;
import lpm.io.answer.AnswerComparison;
import lpm.io.answer.SavedAnswer;
import lpm.lang.CompileOptions;
import lpm.lang.CompiledModel;
import lpm.lang.Model;
import lpm.lang.ModelOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each command on a model with logic, a discount and a minimum batch. */
class LogicCommandsTest {
  /** For 50, the first plant makes 30 and the third 20. The discount gives 65 for 25. */
  private static final String PLANTS =
      """
      param demand default 50;
      var make{1..3} in {0} union interval[20, 40];
      var bulk >= 0, <= 100;
      minimize cost: sum{p in 1..3} (p * make[p] + if make[p] >= 20 then 40 - 10 * p)
        + <<5; 5, 2>> bulk;
      s.t. order: sum{p in 1..3} make[p] >= demand;
      s.t. apart: make[1] >= 20 ==> make[2] = 0 and bulk <= 60;
      s.t. fuel: bulk >= 25;
      solve;
      printf "costs %g\\n", cost;
      """;

  private static final double OPTIMUM = 195;

  @TempDir Path folder;
  private Path plants;

  @BeforeEach
  void writeTheModel() throws IOException {
    plants = file("plants.lpm", PLANTS);
  }

  @Test
  void theAnswerHasNoHelper() {
    Run run = Lpm.run("solve", plants, "--solution", folder.resolve("tables") + "/");
    assertThat(run.out()).contains("costs 195", "cost = 195").doesNotContain("helper", ".piece");
    assertThat(folder.resolve("tables")).isDirectoryNotContaining("glob:**helper*");
    Json answer = Json.parse(Lpm.run("solve", plants, "--json").out());
    assertThat(answer.at("variables").keys())
        .containsExactly("make[1]", "make[2]", "make[3]", "bulk");
    assertThat(answer.at("constraints").keys()).containsExactly("order", "fuel");
    assertThat(answer.at("objectiveParts").keys()).containsExactly("make");
    assertThat(run.out()).contains("8 variables (3 integer, 4 added by lpm)");
  }

  @Test
  void theConstantOfASquareNeedsNoColumn() throws IOException {
    Path model = file("near.lpm", "var x <= 1; var y; minimize z: (x - 3)^2 + (y - 2)^2 + 1;");
    assertThat(Lpm.run("solve", model).out()).contains("z = 5 ", "2 variables, ");
  }

  @Test
  void aConflictOwnsUpToTheBoundsThatDecidedARule() throws IOException {
    Path far = file("far.lpm", "var x >= 0, <= 10; var y <= 10; c: x >= 20 or y >= 30;");
    assertThat(Lpm.run("solve", far).out()).contains("The bounds of a rule's variables count");
    Path none = file("none.lpm", "var x in {1, 2}, >= 3; minimize z: x;");
    assertThat(Lpm.run("solve", none).out())
        .contains("Infeasible", "none.lpm:1", "x: as it is written")
        .doesNotContain("<= 0", "--elastic");
  }

  @Test
  void theLimitOfACountBends() throws IOException {
    String start = "var x{1..3} >= 0, <= 10; s.t. need: sum{i in 1..3} x[i] >= 25; s.t. few: ";
    Path rule = file("rule.lpm", start + "atmost 1 {i in 1..3} (x[i] > 0);");
    assertThat(Lpm.run("solve", rule, "--elastic", "few").err()).contains("count{...} (C) <= k");
    Path row = file("row.lpm", start + "count{i in 1..3} (x[i] > 0) <= 1;");
    assertThat(Lpm.run("solve", row, "--elastic", "few").out()).containsPattern("<= 1 +<= 3");
  }

  @Test
  void checkNamesWhatMakesItAnIntegerProblem() throws IOException {
    assertThat(Lpm.run("check", plants).out())
        .containsPattern("make +\\S*plants.lpm:2")
        .containsPattern("cost +\\S*plants.lpm:4")
        .doesNotContain("order");
    Path charge = file("charge.lpm", "var x >= 0; maximize z: x - if x > 0 then 5; end;");
    assertThat(Lpm.run("check", charge).err()).isEmpty();
    assertThat(Lpm.run("compile", charge, "--for", "scip", "-o", "-").err()).isEmpty();
    Path convex = file("convex.lpm", "var x >= 3; minimize z: <<1; 1, 2>> x + abs(x - 4);");
    assertThat(Lpm.run("check", convex).out()).startsWith("No errors").doesNotContain("integer");
  }

  @ParameterizedTest
  @CsvSource({"gurobi, true", "cplex, true", "scip, true", "highs, false", "cbc, false"})
  void aSolverGetsTheFormsThatItTakes(String solver, boolean takesIndicators) throws IOException {
    Path written = folder.resolve("plants.lp");
    Path answer = folder.resolve("answer.sol");
    assertThat(Lpm.run("compile", plants, "--for", solver, "-o", written).exit()).isZero();
    assertThat(Files.readString(written).contains("->")).isEqualTo(takesIndicators);
    assertThat(objective(written, "--solution", answer)).isCloseTo(OPTIMUM, within(1e-6));
    assertThat(objective(plants, "--solution-in", answer)).isCloseTo(OPTIMUM, within(1e-6));
    assertThat(Lpm.run("verify", plants, "--solution", answer).out()).startsWith("Verified");
  }

  @Test
  void anAnswerOfItsOwnComesBack() {
    for (String name : List.of("answer.json", "answer.sol")) {
      Lpm.run("solve", plants, "--solution", folder.resolve(name));
      assertThat(objective(plants, "--solution-in", folder.resolve(name))).isEqualTo(OPTIMUM);
    }
  }

  @Test
  void aTypedPlanIsJudgedByTheRulesAsWritten() throws IOException {
    Path good = file("good.sol", "make[1] 0\nmake[2] 30\nmake[3] 20\nbulk 25\n");
    Run verified = Lpm.run("verify", plants, "--solution", good);
    assertThat(verified.out()).startsWith("Verified").containsPattern("Objective +215");
    assertThat(verified.err()).doesNotContain("helper");

    Path bad = file("bad.sol", "make[1] 25\nmake[2] 20\nmake[3] 5\nbulk 25\n");
    Run refused = Lpm.run("verify", plants, "--solution", bad);
    assertThat(refused.exit()).isEqualTo(1);
    assertThat(refused.out())
        .contains("plants.lpm:2", "`make[3]`", "plants.lpm:7", "`apart`")
        .doesNotContain("helper");
    Json findings = Json.parse(Lpm.run("verify", plants, "--solution", bad, "--json").out());
    assertThat(findings.list("violations", "logic")).hasSize(2);
  }

  @Test
  void theRelaxationIsThatOfTheRows() {
    Path rows = folder.resolve("rows.lp");
    Lpm.run("compile", plants, "--for", "glpk", "-o", rows);
    double bound = objective(rows, "--relax");
    assertThat(bound).isStrictlyBetween(100.0, OPTIMUM);
    assertThat(objective(plants, "--relax")).isCloseTo(bound, within(1e-9));
    Run run = Lpm.run("solve", plants, "--relax", "--ranges");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).doesNotContain("helper", "share");
  }

  @Test
  void aSweepSolvesEachCase() {
    assertThat(Lpm.run("sweep", plants, "--vary", "demand=10..50").err()).contains("FROM:TO:STEP");
    assertThat(Lpm.run("sweep", plants, "--vary", "demand=10,50,200").out())
        .contains("10,optimal,115", "50,optimal,195", "200,infeasible");
  }

  @Test
  void theStandInForGlpsolTakesIt() {
    Path report = folder.resolve("report.txt");
    Run run = Lpm.run("glpsol", "-m", plants, "-o", report);
    assertThat(run.out()).contains("INTEGER OPTIMAL SOLUTION FOUND", "costs 195");
    assertThat(report).content().contains("cost = 195");
    assertThat(Lpm.run("glpsol", "-m", plants, "--max").out()).contains("sense of its objective");
  }

  @Test
  void aConvexCostCannotBeTurnedRoundOnceItIsRows() throws IOException {
    Path convex = file("convex.lpm", "var x >= 0, <= 4; minimize z: <<1; 1, 2>> x; end;");
    assertThat(Lpm.run("glpsol", "-m", convex, "--max").out()).contains("sense of its objective");
  }

  @ParameterizedTest
  @CsvSource({"integer, minimize", "'', maximize"})
  void aHardQuadraticObjectiveIsRefusedAtItsLine(String kind, String sense) throws IOException {
    Path model = file("hard.lpm", "var x " + kind + " >= 0, <= 9;\n" + sense + " z: (x - 2.4)^2;");
    Run run = Lpm.run("solve", model);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("hard.lpm:2", "--solver", "scip");
    assertThat(Lpm.run("compile", model, "--for", "scip", "-o", "-").out()).contains("x x ");
  }

  @Test
  void whatTakesOnlyRowsRefusesItAtItsLine() {
    for (String command : List.of("dual", "standard", "steps")) {
      Run run = Lpm.run(command, plants);
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).containsPattern("plants.lpm:\\d").contains("indicator constraints");
    }
  }

  @Test
  void aConflictNamesTheRules() throws IOException {
    Path model =
        file(
            "clash.lpm",
            """
            var x{1..2} >= 0, <= 10;
            s.t. apart: x[1] + 4 <= x[2] or x[2] + 4 <= x[1];
            s.t. idle: x[1] <= 9;
            s.t. near: abs(x[1] - x[2]) <= 3;
            """);
    assertThat(Lpm.run("solve", model).out())
        .contains("clash.lpm:2", "apart: as it is written", "clash.lpm:4", "These 2 cannot")
        .doesNotContain("helper", "piece", "idle");
    assertThat(Json.parse(Lpm.run("solve", model, "--json").out()).list("conflict", "constraints"))
        .containsExactlyInAnyOrder("apart", "near");
    assertThat(Lpm.run("solve", model, "--elastic", "near").out())
        .containsPattern("near +<= 3 +<= 4");
  }

  @Test
  void aMissingBoundIsOneOnTheModellersVariable() throws IOException {
    Path model =
        file(
            "open.lpm",
            """
            var x >= 0, <= 5;
            var y{1..2} >= 0;
            minimize z: x + y[1] + y[2];
            s.t. far{i in 2..2}: abs(max(x, 2 * y[i] + 1) - 3) >= 4;
            """);
    assertThat(objective(model)).isCloseTo(3, within(1e-6));
    for (Run run :
        List.of(
            Lpm.run("compile", model, "--for", "cbc", "-o", folder.resolve("open.mps")),
            Lpm.run("glpsol", "-m", model))) {
      assertThat(run.exit()).isNotZero();
      assertThat(run.err() + run.out())
          .contains("open.lpm:4", "`far[2]` needs an upper bound on `y[2]`", "open.lpm:2");
    }
  }

  @Test
  void theMarginCanBeSet() throws IOException {
    Path model = file("above.lpm", "param p default 5; var x <= 9; minimize z: x; s.t. c: x > p;");
    assertThat(objective(model)).isCloseTo(5.0001, within(1e-9));
    assertThat(objective(model, "--margin", 0.5)).isEqualTo(5.5);
    assertThat(Lpm.run("sweep", model, "--vary", "p=2", "--margin", 0.25).out()).contains("2.25");
    assertThat(Lpm.run("solve", model, "--margin", 0).err()).contains("--margin must be");
  }

  @Test
  void aMarginBelowTheSolversToleranceLetsNoWrongAnswerThrough() throws IOException {
    Path model = file("tiny.lpm", "var x >= 0, <= 5; minimize z: x; s.t. c: x > 5 or x < 0;");
    Run run = Lpm.run("solve", model, "--margin", 1e-12);
    assertThat(run.exit()).isNotZero();
    assertThat(run.out()).doesNotContain("Optimal");
  }

  @Tag("peers")
  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "cbc", "glpsol"})
  void anOutsideSolverTakesIt(String solver) {
    assertThat(objective(plants, "--solver", solver)).isCloseTo(OPTIMUM, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "var x >= 0; s.t. big: x = 0 or x >= 375;",
        "var x >= 0; s.t. big: 2 * x >= 750;",
        "var x >= 375;",
        "var x in {0} union interval[375, 500];"
      })
  void aValueCannotBeOnBothSidesOfTheMargin(String large) throws IOException {
    Path model = file("edge.lpm", large + " minimize z: x; s.t. small: not x >= 375;");
    Path plan = file("edge.sol", "x 374.9999\n");
    assertThat(Lpm.run("verify", model, "--solution", plan).exit()).isEqualTo(1);
    Path alone = file("alone.lpm", large + " minimize z: x; s.t. some: x <= 1 or x >= 300;");
    assertThat(Lpm.run("verify", alone, "--solution", plan).out())
        .doesNotContain("as it is written");
  }

  @Test
  void aLargeValueGetsTheToleranceOfARow() throws IOException {
    Path model =
        file("large.lpm", "var x >= 0, <= 2e6; minimize z: x; s.t. c: x <= 0 or x >= 1e6;");
    Path plan = file("large.sol", "x 999999.999\n");
    assertThat(Lpm.run("verify", model, "--solution", plan).out()).startsWith("Verified");
  }

  @Tag("peers")
  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "cbc"})
  void anAlmostWholeBinaryCannotSwallowTheMargin(String solver) throws IOException {
    Path model =
        file(
            "batches.lpm",
            """
            var x{1..3} >= 0, <= 900;
            minimize z: sum{i in 1..3} if x[i] >= 400 then 7;
            s.t. need: sum{i in 1..3} x[i] >= 1000;
            s.t. batch{i in 1..3}: x[i] = 0 or x[i] >= 400;
            """);
    assertThat(objective(model, "--solver", solver)).isCloseTo(14, within(1e-6));
    Path apart =
        file(
            "apart.lpm",
            "var x{1..2} >= 0, <= 1000; minimize z: x[1] + x[2]; s.t. c: x[1] != x[2];");
    assertThat(objective(apart, "--solver", solver)).isCloseTo(1e-4, within(1e-8));
  }

  @Tag("peers")
  @ParameterizedTest
  @ValueSource(strings = {"highs", "cbc", "glpsol"})
  void theObjectiveGivesTheBoundThatIsMissing(String solver) throws IOException {
    Path model =
        file(
            "unlimited.lpm",
            """
            var start{1..3} >= 0;
            var finish;
            var fuel >= 0;
            minimize z: finish + <<10; 5, 3>> fuel + 1;
            s.t. done{j in 1..3}: start[j] + j <= finish;
            s.t. apart{i in 1..3, j in i+1..3}: start[i] + i <= start[j] or start[j] + j <= start[i];
            s.t. burn: fuel >= 2 * finish;
            """);
    assertThat(objective(model, "--solver", solver)).isCloseTo(6 + 56 + 1, within(1e-6));
  }

  @Test
  void aMarginThatIsKeptIsStated() throws IOException {
    Path tiny = file("tiny.lpm", "var x >= 0;\nminimize z: x;\ns.t. c: x < 5e-6;");
    String line = "A margin of 0.0001 keeps the strict comparisons apart, as in `c`";
    assertThat(Lpm.run("solve", tiny).out()).contains("Infeasible", line, "--margin");
    assertThat(Lpm.run("check", tiny).out()).contains(line);
    assertThat(Lpm.run("solve", plants).out()).doesNotContain("margin");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static double objective(Path input, Object... options) {
    Run run =
        Lpm.run(Stream.concat(Stream.of("solve", input, "--json"), Stream.of(options)).toArray());
    assertThat(run.exit()).as(run.err()).isZero();
    return Json.parse(run.out()).number("objective");
  }

  @Test
  void aConflictNamesTheConstraintThatARuleRestsOn() throws IOException {
    Path model =
        file(
            "rests.lpm",
            """
      var on{1..6} binary; var extra binary;
      s.t. hours: sum{d in 1..6} on[d] <= 4;
      s.t. rule: extra = 0 ==> sum{d in 1..6} on[d] <= 2;
      s.t. cover{d in 1..5}: on[d] >= 1;
            s.t. other: on[6] <= 1;
            """);
    for (String option : List.of("--seed=1", "--elastic=other")) {
      Json answer = Json.parse(Lpm.run("solve", model, "--json", option).out());
      assertThat(answer.list("conflict", "constraints")).contains("hours");
    }
  }

  @Test
  void theAnswerInJavaIsTheOneThatIsSaved() throws IOException {
    Path saved = folder.resolve("a.json");
    Path listed = folder.resolve("a.sol");
    Lpm.run("solve", plants, "-o", saved, "-o", listed);
    assertThat(Lpm.run("diff", saved, listed).exit()).isZero();
    CompiledModel model =
        Model.read(plants, List.of(), ModelOptions.defaults()).compile(CompileOptions.defaults());
    SavedAnswer answer =
        model.answer(new Solver(model.problem(), SolverOptions.defaults()).solve());
    assertThat(AnswerComparison.of(SavedAnswer.read(saved), answer).isSame()).isTrue();
  }

  @Test
  void glpsolAdvisesACommandThatTakesAQuadraticObjective() throws IOException {
    Run run = Lpm.run("glpsol", "-m", file("q.mod", "var x; minimize z: (x - 3)^2; end;"));
    assertThat(run.out()).contains("q.mod:1", "use `lpm solve`").doesNotContain("--solver");
  }
}
