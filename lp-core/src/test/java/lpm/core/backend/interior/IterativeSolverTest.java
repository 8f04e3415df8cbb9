package lpm.core.backend.interior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import lpm.core.backend.Crew;
import lpm.core.backend.Monitor;
import lpm.core.backend.interior.IterativeSolver.Tolerances;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramBuilder;
import lpm.core.model.SolverOptions;
import lpm.core.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IterativeSolverTest {
  private static final int ROWS = 60;
  private static final int COLUMNS = 20;
  private static final Tolerances TIGHT = new Tolerances(1e-10, 1e-10);

  private final Random random = new Random(7);
  private final InteriorForm form = new InteriorForm(Problem.of(tallProgram()));
  private final double[] mobility = random.doubles(form.variableCount, 0.1, 10).toArray();
  private final double[] f = random.doubles(form.variableCount, -1, 1).toArray();
  private final double[] g = random.doubles(ROWS, -1, 1).toArray();
  private final double[] dx = new double[form.variableCount];
  private final double[] dy = new double[ROWS];

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSolutionMeetsNewtonsEquations(boolean isDual) {
    assertThat(solves(isDual, 1000)).isTrue();
    double[] image = new double[ROWS];
    for (int variable = 0; variable < dx.length; variable++) {
      form.matrix.addTo(image, variable, dx[variable]);
      assertThat(dx[variable] / mobility[variable] - form.matrix.dot(variable, dy))
          .isCloseTo(f[variable], within(1e-8));
    }
    assertThat(image).containsExactly(g, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itGivesUpWhenItsStepsAreUsed(boolean isDual) {
    assertThat(solves(isDual, 3)).isFalse();
  }

  private boolean solves(boolean isDual, int mostSteps) {
    try (Crew crew = new Crew(1, new Monitor(SolverOptions.defaults()))) {
      IterativeSolver solver =
          isDual
              ? new DualGradients(form, mobility, 1, mostSteps, crew)
              : new ConjugateGradients(form.matrix, mobility, 1, mostSteps, crew);
      solver.prepare();
      return solver.solve(f, g, TIGHT, dx, dy);
    }
  }

  private LinearProgram tallProgram() {
    ProgramBuilder builder = LinearProgram.builder();
    for (int column = 0; column < COLUMNS; column++) {
      builder.addColumn("x" + column, 1, 0, 1);
    }
    for (int row = 0; row < ROWS; row++) {
      int[] members = random.ints(4, 0, COLUMNS).distinct().toArray();
      builder.addRow("r" + row, 1, 5, members, random.doubles(members.length, 1, 3).toArray());
    }
    return builder.build();
  }
}
