package lpm.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramBuilder;
import lpm.core.model.Sense;
import lpm.core.textbook.Outcome;
import lpm.core.textbook.Problems;
import lpm.core.textbook.Rational;
import lpm.core.textbook.TextbookOptions;
import lpm.core.textbook.Walkthrough;
import org.junit.jupiter.api.Test;

/** The dual and standard forms, judged by exact solves. */
class FormsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Test
  void theDualObeysStrongDuality() {
    for (int seed = 0; seed < 120; seed++) {
      Outcome primal = solve(Problems.random(seed));
      Outcome dual = solve(DualForm.of(Problems.random(seed)));
      if (primal instanceof Outcome.Optimal optimal) {
        assertThat(objective(dual)).as("seed " + seed).isEqualTo(optimal.objective());
      } else if (primal instanceof Outcome.Unbounded) {
        assertThat(dual).as("seed " + seed).isInstanceOf(Outcome.Infeasible.class);
      } else {
        assertThat(dual).as("seed " + seed).isNotInstanceOf(Outcome.Optimal.class);
      }
    }
  }

  @Test
  void standardFormsHaveTheirShapeAndTheSameOptimum() {
    for (int seed = 0; seed < 120; seed++) {
      LinearProgram original = Problems.random(seed);
      LinearProgram inequalities = StandardForm.of(original).program();
      LinearProgram equations = StandardForm.withSlacks(original).program();
      assertThat(IntStream.range(0, inequalities.rowCount()))
          .allMatch(row -> inequalities.rowLower(row) == -INFINITY);
      assertThat(IntStream.range(0, equations.rowCount()))
          .allMatch(row -> equations.rowLower(row) == equations.rowUpper(row));
      for (LinearProgram form : List.of(inequalities, equations)) {
        assertThat(form.sense()).isEqualTo(Sense.MAXIMIZE);
        assertThat(IntStream.range(0, form.columnCount()))
            .allMatch(j -> form.columnLower(j) == 0 && form.columnUpper(j) == INFINITY);
        assertThat(solve(form)).as("seed " + seed).hasSameClassAs(solve(original));
        if (solve(original) instanceof Outcome.Optimal optimal) {
          Rational maximum = optimal.objective().times(Rational.of(-original.sense().sign()));
          assertThat(objective(solve(form))).as("seed " + seed).isEqualTo(maximum);
        }
      }
    }
  }

  @Test
  void dualNamesShowThePairingAndNeverClash() {
    ProgramBuilder builder = LinearProgram.builder();
    builder.addColumn("x[a]", 1, 2, 5);
    builder.addRow("r", 1, 4, new int[] {0}, new double[] {1});
    builder.addRow("r_hi", 3, 3, new int[] {0}, new double[] {1});
    LinearProgram dual = DualForm.of(builder.build());
    assertThat(dual.rowName(0)).isEqualTo("for_x[a]");
    assertThat(IntStream.range(0, dual.columnCount()).mapToObj(dual::columnName))
        .containsExactly("y_r_hi_2", "y_r_lo", "y_r_hi", "y_x_hi[a]", "y_x_lo[a]");
  }

  @Test
  void aShiftLeavesNoRoundingErrorAndKeepsAnIntegerWhole() {
    ProgramBuilder builder = LinearProgram.builder();
    builder.addIntegerColumn("x", 1, 2.5, INFINITY);
    builder.addRow("r", -INFINITY, 0.3, new int[] {0}, new double[] {0.1});
    StandardForm form = StandardForm.of(builder.build());
    assertThat(form.program().rowUpper(0)).isZero();
    assertThat(form.program().isInteger(0)).isTrue();
    assertThat(form.changes())
        .contains(
            new StandardForm.Change(
                StandardForm.Kind.SHIFTED_VARIABLE, "x", 3, List.of("x_shift")));
  }

  @Test
  void aBoundThatIsWholeButForRoundingErrorLosesNoValue() {
    ProgramBuilder builder = LinearProgram.builder();
    builder.addIntegerColumn("x", 1, Math.nextUp(3.0), INFINITY);
    builder.addIntegerColumn("y", 1, -INFINITY, 0.3 / 0.1);
    assertThat(StandardForm.of(builder.build()).changes())
        .extracting(StandardForm.Change::amount)
        .containsExactly(0.0, 3.0, 3.0);
  }

  @Test
  void anUnreachableBoundIsNotMistakenForNone() {
    ProgramBuilder builder = LinearProgram.builder();
    builder.addColumn("x", 1, INFINITY, INFINITY);
    assertThatIllegalArgumentException().isThrownBy(() -> DualForm.of(builder.build()));
    assertThatIllegalArgumentException().isThrownBy(() -> StandardForm.of(builder.build()));
  }

  private static Outcome solve(LinearProgram program) {
    return Walkthrough.of(program, TextbookOptions.defaults()).outcome();
  }

  private static Rational objective(Outcome outcome) {
    return ((Outcome.Optimal) outcome).objective();
  }
}
