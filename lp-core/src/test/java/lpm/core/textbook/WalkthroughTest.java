package lpm.core.textbook;

import static lpm.core.textbook.Problems.maximize;
import static lpm.core.textbook.Problems.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import lpm.core.analysis.DualForm;
import lpm.core.model.LinearProgram;
import lpm.core.model.Method;
import lpm.core.model.ProgramBuilder;
import lpm.core.textbook.Outcome.Fault;
import lpm.core.textbook.TextbookOptions.Choice;
import lpm.core.textbook.TextbookOptions.Rule;
import lpm.core.textbook.TextbookOptions.Start;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WalkthroughTest {
  private static final TextbookOptions DEFAULTS = TextbookOptions.defaults();
  private static final LinearProgram PLAIN =
      maximize(row(8, 5, -1), row(1, 0, 0, 150), row(0, 1, 0, 250), row(2, 1, 1, 500)).build();

  @Test
  void refusesANameThatStandsForTwoThings() {
    ProgramBuilder columns = maximize(row(1), row(1, 4));
    columns.addColumn("x1", -1, 0, 1);
    assertThatThrownBy(() -> Walkthrough.of(columns.build(), DEFAULTS))
        .hasMessage("two columns are called x1");
    ProgramBuilder rows = maximize(row(1), row(1, 4));
    rows.addRow("c1", 0, 1);
    assertThatThrownBy(() -> Walkthrough.of(rows.build(), DEFAULTS))
        .hasMessage("two rows are called c1");
  }

  @Test
  void bealesExampleCyclesAndIsLeftByBlandsRule() {
    Walkthrough walk = Walkthrough.of(Problems.beale(), DEFAULTS);
    List<Step> steps = walk.phases().get(0).steps();
    assertThat(steps.get(6)).isEqualTo(new Step.Cycle(6));
    assertThat(((Step.Pivot) steps.get(7)).rule()).isEqualTo(Rule.BLAND);
    assertThat(optimum(walk).objective()).hasToString("1/20");
  }

  @Test
  void theDualMethodCyclesOnTheDualOfBealesExample() {
    Walkthrough walk =
        Walkthrough.of(DualForm.of(Problems.beale()), DEFAULTS.withMethod(Method.DUAL));
    assertThat(walk.phases().get(0).steps()).contains(new Step.Cycle(6));
    assertThat(optimum(walk).objective()).hasToString("1/20");
  }

  @ParameterizedTest
  @EnumSource(names = {"BLAND", "LEXICOGRAPHIC", "GREATEST_IMPROVEMENT"})
  void safeRulesDoNotCycle(Rule rule) {
    Walkthrough walk = Walkthrough.of(Problems.beale(), DEFAULTS.withRule(rule));
    assertThat(walk.phases().get(0).steps()).hasOnlyElementsOfType(Step.Pivot.class);
    assertThat(optimum(walk).objective()).hasToString("1/20");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void kleeMintyCubeVisitsEveryVertex(int dimension) {
    Walkthrough walk = Walkthrough.of(Problems.kleeMinty(dimension), DEFAULTS);
    assertThat(walk.pivots()).hasSize((1 << dimension) - 1);
    assertThat(optimum(walk).objective()).isEqualTo(Rational.of(Math.pow(100, dimension - 1)));
  }

  @Test
  void greatestImprovementCrossesTheCubeInOnePivot() {
    TextbookOptions options = DEFAULTS.withRule(Rule.GREATEST_IMPROVEMENT);
    assertThat(Walkthrough.of(Problems.kleeMinty(6), options).pivots()).hasSize(1);
  }

  @Test
  void eachParametricTableauIsOptimalBetweenItsBreakpoints() {
    Walkthrough walk = Walkthrough.of(PLAIN, DEFAULTS.withRule(Rule.PARAMETRIC));
    // (8 - μ) x1 + (5 - μ) x2 is parallel to 2 x1 + x2 at μ = 2.
    assertThat(walk.pivots())
        .extracting(pivot -> pivot.entering() + " at " + pivot.scores().get(pivot.entering()))
        .containsExactly("x1 at 8", "x2 at 5", "c1 at 2");
  }

  @Test
  void theRandomRuleFollowsItsSeed() {
    assertThat(randomPath(1)).isEqualTo(randomPath(1));
    assertThat(List.of(randomPath(2), randomPath(3))).anyMatch(path -> !path.equals(randomPath(1)));
  }

  @ParameterizedTest
  @EnumSource
  void findsARedundantEquation(Start start) {
    ProgramBuilder builder = maximize(row(1, 2, 3));
    builder.addRow("first", 2, 2, new int[] {0, 1}, row(1, 1));
    builder.addRow("second", 3, 3, new int[] {1, 2}, row(1, 1));
    builder.addRow("third", -7, -7, new int[] {0, 1, 2}, row(-2, -3, -1));
    Walkthrough walk = Walkthrough.of(builder.build(), DEFAULTS.withStart(start));
    Map<String, Rational> weights = Map.of("first", Rational.of(-2), "second", Rational.of(-1));
    assertThat(walk.phases().get(0).steps())
        .contains(new Step.RedundantRow("third", weights, start != Start.ONE_ARTIFICIAL));
    assertThat(optimum(walk).objective()).hasToString("11");
  }

  @Test
  void namesOnlyOneOfTwoEqualInequalitiesAsRedundant() {
    LinearProgram program =
        maximize(row(1, -1), row(1, 0, 1), row(0, 1, 2), row(0, 1, 2), row(1, 1, 9)).build();
    assertThat(optimum(Walkthrough.of(program, DEFAULTS)).redundantRows())
        .containsExactly("c2", "c4");
  }

  @Test
  void aZeroReducedCostBehindADegeneratePivotIsNoOtherOptimum() {
    LinearProgram program = maximize(row(1, 0), row(1, 0, 1), row(1, 1, 1)).build();
    assertThat(optimum(Walkthrough.of(program, DEFAULTS)).otherOptimum()).isEmpty();
  }

  @Test
  void findsAnotherOptimumAlongARay() {
    LinearProgram program = maximize(row(1, 0), row(1, 0, 1)).build();
    assertThat(optimum(Walkthrough.of(program, DEFAULTS)).otherOptimum())
        .contains(List.of(Rational.ONE, Rational.ONE));
  }

  @Test
  void aSlackAvoidsTheNameOfAVariable() {
    ProgramBuilder builder = maximize(row(1));
    builder.addRow("x1", Double.NEGATIVE_INFINITY, 1, new int[] {0}, row(1));
    assertThat(Walkthrough.of(builder.build(), DEFAULTS).pivots().get(0).leaving())
        .isEqualTo("s_x1");
  }

  @Test
  void makesTheStudentsPivotsFirst() {
    Walkthrough walk = Walkthrough.of(PLAIN, DEFAULTS.withChoices(List.of(new Choice("x2", "c2"))));
    assertThat(walk.pivots())
        .extracting(pivot -> pivot.reason() + " " + pivot.after().objective())
        .containsExactly("CHOICE 1250", "RULE 2250");
  }

  @ParameterizedTest
  @CsvSource({
    "y, c1, UNKNOWN_ENTERING, x1 x2 x3",
    "c2, c1, ENTERING_IS_BASIC, x1 x2 x3",
    "x1, x2, LEAVING_IS_NOT_BASIC, c1 c2 c3",
    "x3, c3, NO_GAIN, x1 x2",
    "x1, c2, WRONG_SIGN, c1",
    "x1, c3, NOT_SMALLEST_RATIO, c1"
  })
  void saysWhatIsWrongWithAPivot(String entering, String leaving, Fault fault, String instead) {
    Choice choice = new Choice(entering, leaving);
    assertThat(Walkthrough.of(PLAIN, DEFAULTS.withChoices(List.of(choice))).outcome())
        .isEqualTo(new Outcome.Refused(choice, fault, List.of(instead.split(" ", -1))));
  }

  private static List<String> randomPath(long seed) {
    TextbookOptions options = DEFAULTS.withRule(Rule.RANDOM).withSeed(seed);
    return Walkthrough.of(Problems.kleeMinty(6), options).pivots().stream()
        .map(Step.Pivot::entering)
        .toList();
  }

  private static Outcome.Optimal optimum(Walkthrough walk) {
    return (Outcome.Optimal) walk.outcome();
  }
}
