package lpm.cli.command;

import static lpm.cli.Models.PACK;
import static lpm.cli.Models.SHIP;
import static lpm.cli.Models.WIDE;
import static lpm.cli.Models.textbook;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import lpm.cli.Json;
import lpm.cli.Lpm;
import lpm.cli.Lpm.Run;
import lpm.cli.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  @TempDir Path folder;

  @Test
  void keepsTheJsonContract() {
    Run run = Lpm.run("solve", textbook("tableau"), "--json");
    assertThat(run.exit()).isZero();
    assertThat(run.out().replaceAll("(\"(read|solve|iterations)\": )[^,\n]*", "$1_"))
        .isEqualTo(
            """
            {
              "version": 1,
              "status": "optimal",
              "objective": 2250,
              "rows": 3,
              "columns": 2,
              "nonzeros": 4,
              "iterations": _,
              "seconds": {
                "read": _,
                "solve": _
              },
              "variables": {
                "x1": {"value": 125, "reducedCost": 0},
                "x2": {"value": 250, "reducedCost": 0}
              },
              "constraints": {
                "c1": {"activity": 125, "dual": 0},
                "c2": {"activity": 250, "dual": 1},
                "c3": {"activity": 500, "dual": 4}
              },
              "objectiveName": "z",
              "objectiveParts": {
                "x1": 1000,
                "x2": 1250
              },
              "bindingConstraints": ["c2", "c3"],
              "bindingBounds": []
            }
            """);
  }

  @ParameterizedTest
  @CsvSource({"check x > 5", "printf 1 / (x - 3)", "printf 'a' > '.'"})
  void aFaultyStatementAfterSolveDoesNotCostTheAnswer(String statement) throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.lpm"), "var x <= 3; maximize z: x; solve;\n" + statement + ";");
    Run run = Lpm.run("solve", model);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).startsWith("Optimal: z = 3");
    assertThat(run.err()).containsPattern("m.lpm:2:\\d+: error");
    assertThat(Json.parse(Lpm.run("solve", model, "--json").out()).number("objective"))
        .isEqualTo(3);
  }

  @Test
  void printsTheModelsOwnOutputAndThenAGrid() {
    assertThat(Lpm.run("solve", SHIP).out())
        .startsWith("total 1681.25, moved 900\n")
        .endsWith(
            """
            Optimal: total = 1681.25 (minimum)
            6 variables, 6 constraints, 18 nonzeros

            ship    Bodo  Molde  Alta
            Oslo      50    300     0
            Bergen   275      0   275

            Constraint     Activity   Limit  Shadow price
            stock[Oslo]         350  <= 350          -0.5
            stock[Bergen]       550  <= 600             0
            need[Bodo]          325  >= 325           2.5
            need[Molde]         300  >= 300             2
            need[Alta]          275  >= 275          1.25
            moved               900    none             0
            """);
  }

  @Test
  void withJsonTheModelPrintsToStandardError() {
    Run run = Lpm.run("solve", SHIP, "--json");
    assertThat(Json.parse(run.out()).number("objective")).isEqualTo(1681.25);
    assertThat(run.err()).endsWith(Lpm.run("solve", SHIP, "--quiet").out()).contains("moved 900");
  }

  @Test
  void aLargeAnswerIsASummaryOnlyOnAScreen() {
    assertThat(Lpm.runOnScreen("solve", WIDE).out())
        .containsPattern("\nx +900 +841 +0 +16 ")
        .containsPattern("\nrow +30 +30\n")
        .contains("This is a summary.")
        .hasLineCount(35);
    assertThat(Lpm.run("solve", WIDE).out()).contains("\nx[30,30] ").doesNotContain("\nx[17,1] ");
    assertThat(Lpm.runOnScreen("solve", WIDE, "--show", "x[17,*]").out())
        .contains("\nx[17,1] ")
        .doesNotContain("summary", "row[");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "need                  | need[Bodo] need[Molde] need[Alta]",
        "ship[*, \"Alta\"],mov* | ship[Oslo,Alta] ship[Bergen,Alta] moved",
        "*Bodo*                | ship[Oslo,Bodo] ship[Bergen,Bodo] need[Bodo]",
        "s*[Oslo]              | stock[Oslo]",
        "st?ck[B*]             | stock[Bergen]"
      })
  void showPicksNames(String pattern, String names) {
    Json json = Json.parse(Lpm.run("solve", SHIP, "--json", "--show", pattern).out());
    assertThat(Stream.of("variables", "constraints").flatMap(key -> json.at(key).keys().stream()))
        .containsExactly(names.split(" "));
  }

  @Test
  void givesRangesAndSaysWhenOtherOptimaExist() {
    assertThat(Lpm.run("solve", textbook("tableau"), "--ranges").out())
        .containsPattern("x1 +125 +0 +0 +10\n")
        .containsPattern("x2 +250 +0 +4 +inf\n")
        .containsPattern("c3 +500 +<= 500 +4 +250 +550\n")
        .doesNotContain("degenerate", "Other optima");
    Json json = Json.parse(Lpm.run("solve", textbook("tableau"), "--ranges", "--json").out());
    assertThat(json.number("variables", "x2", "costFrom")).isEqualTo(4);
    assertThat(json.at("variables", "x2", "costTo").value()).isNull();
    assertThat(Lpm.run("solve", textbook("multiple-optima"), "--ranges").out())
        .contains("Other optima exist");
    assertThat(Lpm.run("solve", textbook("certificate"), "--ranges").out()).contains("degenerate");
  }

  @Test
  void writesAConflictOutWithItsSourceLines() throws IOException {
    Path model =
        write(
            "plan.lpm",
            """
            var make{1..2} >= 0, <= 4;
            s.t. easy: sum{t in 1..2} make[t] <= 100;
            s.t. order{t in 1..1}: 2 * make[t] + make[2] >= 15;
            solve;
            printf "never";
            """);
    Run run = Lpm.run("solve", model);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("the statements after `solve` were not run");
    assertThat(run.out().replace(model.toString(), "plan.lpm"))
        .isEqualTo(
            """
            Infeasible: no point meets all constraints and bounds
            2 variables, 2 constraints, 4 nonzeros

            These 3 cannot all hold. Without any one of them, the rest can.

            plan.lpm:3: s.t. order{t in 1..1}: 2 * make[t] + make[2] >= 15;
              order[1]: 2 make[1] + make[2] >= 15

            plan.lpm:1: var make{1..2} >= 0, <= 4;
              bound: make[1] <= 4
              bound: make[2] <= 4

            To see how far a limit must move, name it, as in --elastic order.
            """);
    Json json = Json.parse(Lpm.run("solve", model, "--json").out());
    assertThat(json.list("conflict", "constraints")).containsExactly("order[1]");
    assertThat(json.list("conflict", "bounds")).containsExactly("make[1]", "make[2]");
  }

  @Test
  void saysWhenOnlyWholeNumbersConflict() throws IOException {
    Path model = write("odd.lpm", "var x integer >= 0, <= 9; s.t. odd: 2 * x = 1;");
    assertThat(Lpm.run("solve", model).out())
        .startsWith("Infeasible: no point with whole numbers")
        .contains("This cannot hold in whole numbers.")
        .containsOnlyOnce("odd: 2 x = 1");
  }

  @Test
  void namesTheVariablesAlongARay() throws IOException {
    Path model =
        write(
            "open.lpm",
            "var x >= 0;\nvar y;\nvar z >= 0, <= 1;\nmaximize gain: x + z;\ns.t. tie: x + y = z;");
    Run run = Lpm.run("solve", model);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .startsWith("Unbounded: gain can rise without end")
        .containsPattern("\nx .*open.lpm:1 +\\+1\ny .*open.lpm:2 +-1\n$");
    Json ray = Json.parse(Lpm.run("solve", model, "--json").out()).at("ray");
    assertThat(ray.keys()).containsExactly("x", "y");
    assertThat(ray.number("x")).isPositive().isEqualTo(-ray.number("y"));
  }

  @Test
  void anIntegerProblemHasABoundAndNoDuals() {
    Json json = Json.parse(Lpm.run("solve", PACK, "--json").out());
    assertThat(json.keys()).contains("bound", "gap", "nodes");
    assertThat(json.at("variables", "sand").keys()).containsExactly("value");
    assertThat(json.at("constraints", "weight").keys()).containsExactly("activity");
    Json relaxed = Json.parse(Lpm.run("solve", PACK, "--json", "--relax").out());
    assertThat(relaxed.keys()).doesNotContain("bound");
    assertThat(relaxed.number("objective")).isGreaterThan(json.number("objective"));
    assertThat(relaxed.number("constraints", "weight", "dual")).isPositive();
  }

  @Test
  void aLimitIsExitCodeThree() {
    Run run = Lpm.run("solve", Models.ENDLESS, "--time-limit", "0", "--json");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(Json.parse(run.out()).text("status")).isEqualTo("limit");
    assertThat(run.err()).contains("the time limit was reached");
  }

  @Test
  void hidesHelpersButSavesThem() throws IOException {
    Path model = write("fit.lpm", "var x;\nminimize error: abs(x - 3) + 2 * abs(x - 5);");
    Path saved = folder.resolve("fit.json");
    Json json = Json.parse(Lpm.run("solve", model, "--json", "--solution", saved).out());
    assertThat(json.at("variables").keys()).containsExactly("x");
    assertThat(json.at("constraints").keys()).isEmpty();
    assertThat(Lpm.run("solve", model, "--solution-in", saved).out())
        .startsWith("Optimal: error = 2 (minimum)")
        .endsWith("\n\nVariable  Value  Reduced cost\nx             5             0\n");
  }

  @Test
  void aSavedBasisNeedsNoPivot() {
    Path basis = folder.resolve("ship.bas");
    Object[] cold = {"solve", SHIP, "--json", "--no-presolve", "--basis-out", basis};
    assertThat(Json.parse(Lpm.run(cold).out()).number("iterations")).isPositive();
    Run warm = Lpm.run("solve", SHIP, "--json", "--basis-in", basis, "--basis-out", basis);
    assertThat(Json.parse(warm.out()).number("iterations")).isZero();
  }

  @Test
  void saysThatAQuadraticObjectiveCannotUseABasis() throws IOException {
    Path model = write("square.lpm", "var x >= 1; minimize size: x^2; s.t. cap: x <= 5;");
    Run run = Lpm.run("solve", model, "--basis-in", write("empty.bas", "NAME\nENDATA\n"));
    assertThat(run.out()).startsWith("Optimal: size = 1");
    assertThat(run.err()).contains("--basis-in has no effect");
  }

  @Test
  void tellsInputsByTheirContent() throws IOException {
    String[] parts = Files.readString(SHIP).split("data;", -1);
    Run model = Lpm.run("solve", write("model.txt", parts[0]), write("data.txt", parts[1]));
    assertThat(model.out()).isEqualTo(Lpm.run("solve", SHIP).out());
    Run matrix = Lpm.run("solve", textbook("tableau"));
    assertThat(Lpm.run("solve", Files.copy(textbook("tableau"), folder.resolve("problem"))))
        .isEqualTo(matrix);
    assertThat(Lpm.runWithInput(Files.readAllBytes(textbook("tableau")), "solve", "-"))
        .isEqualTo(matrix);
  }

  @Test
  void refusesAnOutputThatIsAnInput() throws IOException {
    Path model = Files.copy(SHIP, folder.resolve("ship.json"));
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), model);
    for (String option : new String[] {"--solution", "--report", "--basis-out"}) {
      Run run = Lpm.run("solve", model, option, link);
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).contains("this is also an input");
    }
    assertThat(model).hasSameBinaryContentAs(SHIP);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--time-limit -1                 | --time-limit must be 0 or more",
        "--gap NaN                       | --gap must be a fraction",
        "--threads 0                     | --threads must be 1 or more",
        "--param growth                  | --param needs NAME=VALUE",
        "--show shop                     | no variable or constraint matches `shop`",
        "--solution out.txt              | the name does not tell what to write",
        "--solution a.csv --report a.csv | two outputs have this name",
        "--solver cbc --method dual      | are for the built-in solver",
        "--solver cbc --solution-in a    | give only one of",
        "--ranges                        | an integer problem has no prices"
      })
  void refusesBadUsage(String options, String message) {
    Run run =
        Lpm.run(Stream.concat(Stream.of("solve", PACK), Stream.of(options.split(" "))).toArray());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aQuietRunWithoutAnOptimumSaysSoAndThatAnOlderFileStays() throws IOException {
    String text = "param p; var x >= p; minimize z: x; s.t. c: x <= 1; end;";
    Path model = Files.writeString(folder.resolve("quiet.lpm"), text);
    Path plan = folder.resolve("plan.xlsx");
    assertThat(Lpm.run("solve", model, "--quiet", "--param", "p=0", "-o", plan))
        .isEqualTo(new Lpm.Run(0, "", ""));
    Lpm.Run run = Lpm.run("solve", model, "--quiet", "--param", "p=2", "-o", plan);
    assertThat(run.err()).contains("not written", "not from this run", "Infeasible: ");
    assertThat(run.out()).isEmpty();
  }
}
