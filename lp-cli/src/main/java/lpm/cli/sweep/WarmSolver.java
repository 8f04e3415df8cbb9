package lpm.cli.sweep;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import lpm.core.Solver;
import lpm.core.model.Basis;
import lpm.core.model.BasisStatus;
import lpm.core.model.LinearProgram;
import lpm.core.model.Names;
import lpm.core.model.Solution;
import lpm.core.model.SolverOptions;
import org.jspecify.annotations.Nullable;

/**
 * Solves a series of related problems, each from where the last one ended. If only bounds and costs
 * differ, the solver keeps its factors; otherwise the basis is carried over by name.
 */
final class WarmSolver {
  private record Last(LinearProgram program, Solver solver, Basis basis) {}

  private final SolverOptions options;
  private @Nullable Last last;

  WarmSolver(SolverOptions options) {
    this.options = options;
  }

  Solution solve(LinearProgram program) {
    Last before = last;
    last = null; // A solve that throws leaves nothing to start from.
    Solver solver;
    if (before == null || program.hasIntegers()) {
      solver = new Solver(program, options);
    } else if (differOnlyInVectors(before.program, program)) {
      solver = before.solver;
      applyChanges(before.program, program, solver);
    } else {
      solver = new Solver(program, options);
      solver.setBasis(carry(before, program));
    }
    Solution solution = solver.solve();
    last = solution.basis().map(basis -> new Last(program, solver, basis)).orElse(null);
    return solution;
  }

  private static boolean differOnlyInVectors(LinearProgram one, LinearProgram other) {
    if (one.rowCount() != other.rowCount()
        || one.columnCount() != other.columnCount()
        || one.sense() != other.sense()
        || one.objectiveConstant() != other.objectiveConstant()
        || one.hasIntegers()) {
      return false;
    }
    for (int column = 0; column <= one.columnCount(); column++) {
      if (one.columnStart(column) != other.columnStart(column)) {
        return false;
      }
    }
    for (int entry = 0; entry < one.nonzeroCount(); entry++) {
      if (one.entryRow(entry) != other.entryRow(entry)
          || one.entryValue(entry) != other.entryValue(entry)) {
        return false;
      }
    }
    return true;
  }

  private static void applyChanges(LinearProgram from, LinearProgram to, Solver solver) {
    for (int row = 0; row < to.rowCount(); row++) {
      if (from.rowLower(row) != to.rowLower(row) || from.rowUpper(row) != to.rowUpper(row)) {
        solver.setRowBounds(row, to.rowLower(row), to.rowUpper(row));
      }
    }
    for (int column = 0; column < to.columnCount(); column++) {
      if (from.columnLower(column) != to.columnLower(column)
          || from.columnUpper(column) != to.columnUpper(column)) {
        solver.setColumnBounds(column, to.columnLower(column), to.columnUpper(column));
      }
      if (from.cost(column) != to.cost(column)) {
        solver.setCost(column, to.cost(column));
      }
    }
  }

  /** A new row starts basic and a new column at a bound; the solver repairs the rest. */
  private static Basis carry(Last before, LinearProgram to) {
    LinearProgram from = before.program;
    Map<String, BasisStatus> columns =
        byName(from.columnNames(), from.columnCount(), before.basis::columnStatus);
    Map<String, BasisStatus> rows =
        byName(from.rowNames(), from.rowCount(), before.basis::rowStatus);
    return Basis.of(
        byIndex(to.columnNames(), to.columnCount(), columns, BasisStatus.AT_LOWER),
        byIndex(to.rowNames(), to.rowCount(), rows, BasisStatus.BASIC));
  }

  private static Map<String, BasisStatus> byName(
      Names names, int count, IntFunction<BasisStatus> status) {
    Map<String, BasisStatus> statuses = new HashMap<>();
    for (int index = 0; index < count; index++) {
      statuses.put(names.get(index), status.apply(index));
    }
    return statuses;
  }

  private static BasisStatus[] byIndex(
      Names names, int count, Map<String, BasisStatus> known, BasisStatus otherwise) {
    BasisStatus[] statuses = new BasisStatus[count];
    for (int index = 0; index < count; index++) {
      statuses[index] = known.getOrDefault(names.get(index), otherwise);
    }
    return statuses;
  }
}
