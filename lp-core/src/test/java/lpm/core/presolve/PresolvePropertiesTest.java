package lpm.core.presolve;

import static lpm.core.model.BasisStatus.AT_LOWER;
import static lpm.core.model.BasisStatus.AT_UPPER;
import static lpm.core.model.BasisStatus.BASIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import lpm.core.Solver;
import lpm.core.check.Certificates;
import lpm.core.check.Feasibility;
import lpm.core.check.Precision;
import lpm.core.model.Basis;
import lpm.core.model.BasisStatus;
import lpm.core.model.LinearProgram;
import lpm.core.model.Solution;
import lpm.core.model.SolverOptions;
import lpm.core.model.Status;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.api.Test;

/** The solver would repair a bad postsolve, so these tests call presolve and restore directly. */
class PresolvePropertiesTest {
  private static final int CASES = Integer.getInteger("lpm.cases", 4000);
  private static final double TOLERANCE = 1e-7;

  @Test
  void aRestoredAnswerIsProvedOnTheOriginal() {
    Map<Status, Integer> seen = new EnumMap<>(Status.class);
    for (int seed = 0; seed < CASES; seed++) {
      LinearProgram program = ReduciblePrograms.linear(seed, 4 + seed % 16);
      Presolved safe = Presolver.presolve(program);
      Presolved presolved = safe.suspicion().orElse(safe);
      Solution reduced = solve(presolved.program());
      String name = "seed " + seed;
      assertThat(reduced.status()).as(name).isEqualTo(solve(program).status());
      assertThat(safe.suspicion().isEmpty() || reduced.status() == Status.INFEASIBLE)
          .as(name)
          .isTrue();
      seen.merge(reduced.status(), 1, Integer::sum);
      if (reduced.status() == Status.OPTIMAL) {
        checkOptimum(program, presolved, reduced, name);
      } else if (reduced.status() == Status.INFEASIBLE) {
        double[] farkas = presolved.restore(reduced).farkas().orElseThrow();
        assertThat(Certificates.provesInfeasible(program, farkas)).as(name).isTrue();
      }
    }
    assertThat(seen.values()).hasSize(3).allMatch(count -> count > CASES / 50);
  }

  @Test
  void aPresolveStoppedAtAnyPassStillRestoresTheOptimum() {
    int cutShort = 0;
    for (int seed = 0; seed < CASES / 4; seed++) {
      LinearProgram program = ReduciblePrograms.linear(seed, 4 + seed % 16);
      AtomicInteger patience = new AtomicInteger(seed % 7);
      Presolved presolved = Presolver.presolve(program, () -> patience.getAndDecrement() <= 0);
      Solution reduced = solve(presolved.program());
      if (reduced.status() == Status.OPTIMAL) {
        checkOptimum(program, presolved, reduced, "seed " + seed);
        int fewestColumns = Presolver.presolve(program).program().columnCount();
        cutShort += presolved.program().columnCount() > fewestColumns ? 1 : 0;
      }
    }
    assertThat(cutShort).isGreaterThan(CASES / 100);
  }

  @Test
  void integerReductionsKeepTheOptimum() {
    int optimal = 0;
    for (int seed = 0; seed < CASES / 4; seed++) {
      LinearProgram program = ReduciblePrograms.mixed(seed, 3 + seed % 8);
      Presolved presolved = Presolver.presolve(program);
      Solution expected = solve(program);
      Solution reduced = solve(presolved.program());
      String name = "seed " + seed;
      assertThat(reduced.status()).as(name).isEqualTo(expected.status());
      if (expected.status() == Status.OPTIMAL) {
        optimal++;
        assertThat(reduced.objective()).as(name).isCloseTo(expected.objective(), within(1e-6));
        double[] values = presolved.restoreValues(reduced.values());
        checkValues(program, values, expected.objective(), name);
      }
    }
    assertThat(optimal).isGreaterThan(CASES / 10);
  }

  @Test
  void theImageOfAColumnGivesItsRestoredValue() {
    int sums = 0;
    for (int seed = 0; seed < CASES / 4; seed++) {
      Presolved presolved = Presolver.presolve(ReduciblePrograms.linear(seed, 4 + seed % 16));
      Solution reduced = solve(presolved.program());
      double[] values =
          reduced.status() == Status.OPTIMAL
              ? presolved.restoreValues(reduced.values())
              : new double[0];
      ColumnImage[] images = presolved.images();
      for (int column = 0; column < values.length; column++) {
        ColumnImage image = images[column];
        if (image != null) {
          double value = image.constant();
          for (Map.Entry<Integer, Double> term : image.factors().entrySet()) {
            value += term.getValue() * reduced.value(term.getKey());
          }
          assertThat(value).as("seed %d", seed).isCloseTo(values[column], within(1e-6));
          sums += image.constant() != 0 && !image.factors().isEmpty() ? 1 : 0;
        }
      }
    }
    assertThat(sums).isGreaterThan(CASES / 400);
  }

  private static Solution solve(LinearProgram program) {
    return new Solver(program, SolverOptions.defaults().withPresolve(false).withGap(0)).solve();
  }

  private static void checkOptimum(
      LinearProgram program, Presolved presolved, Solution reduced, String name) {
    Solution full = presolved.restore(reduced);
    assertThat(Certificates.fault(program, full)).as(name).isEmpty();
    checkBasis(program, full, name);

    LinearProgram small = presolved.program();
    Solution withoutBasis =
        Solution.builder(Status.OPTIMAL)
            .values(small, reduced.values())
            .duals(small, reduced.duals())
            .build();
    assertThat(Certificates.fault(program, presolved.restore(withoutBasis))).as(name).isEmpty();
    checkValues(program, presolved.restoreValues(reduced.values()), reduced.objective(), name);
  }

  private static void checkValues(
      LinearProgram program, double[] values, double objective, String name) {
    assertThat(Feasibility.holds(program, values, Precision.COMPUTED)).as(name).isTrue();
    Solution point = Solution.builder(Status.LIMIT).values(program, values).build();
    assertThat(point.objective()).as(name).isCloseTo(objective, within(1e-6));
    for (int column = 0; column < values.length; column++) {
      if (program.isInteger(column)) {
        assertThat(values[column]).as(name).isCloseTo(Math.rint(values[column]), within(1e-9));
      }
    }
  }

  /** The basic members are independent and have no price; the others sit where they are said to. */
  private static void checkBasis(LinearProgram program, Solution solution, String name) {
    Basis basis = solution.basis().orElseThrow();
    Solution priced = solution.toBuilder().duals(program, solution.duals()).build();
    int rowCount = program.rowCount();
    DMatrixRMaj basic = new DMatrixRMaj(rowCount, rowCount + program.columnCount());
    int count = 0;
    for (int j = 0; j < program.columnCount(); j++) {
      BasisStatus status = basis.columnStatus(j);
      assertThat(solution.reducedCost(j))
          .as(name)
          .isCloseTo(priced.reducedCost(j), within(TOLERANCE));
      if (status == BASIC) {
        assertThat(solution.reducedCost(j)).as(name).isCloseTo(0, within(TOLERANCE));
        for (int entry = program.columnStart(j); entry < program.columnStart(j + 1); entry++) {
          basic.set(program.entryRow(entry), count, program.entryValue(entry));
        }
        count++;
      } else {
        checkPlace(status, solution.value(j), program.columnLower(j), program.columnUpper(j), name);
      }
    }
    for (int i = 0; i < rowCount; i++) {
      if (basis.rowStatus(i) == BASIC) {
        assertThat(solution.dual(i)).as(name).isCloseTo(0, within(TOLERANCE));
        basic.set(i, count++, 1);
      } else {
        checkPlace(
            basis.rowStatus(i),
            solution.activity(i),
            program.rowLower(i),
            program.rowUpper(i),
            name);
      }
    }
    assertThat(count).as(name).isEqualTo(rowCount);
    assertThat(SingularOps_DDRM.rank(basic, 1e-10)).as(name).isEqualTo(rowCount);
  }

  private static void checkPlace(
      BasisStatus status, double level, double lower, double upper, String name) {
    double expected = status == AT_LOWER ? lower : status == AT_UPPER ? upper : 0;
    assertThat(level).as(name).isCloseTo(expected, within(TOLERANCE));
    if (status == BasisStatus.FREE) {
      assertThat(Math.min(-lower, upper)).as(name).isInfinite();
    }
  }
}
