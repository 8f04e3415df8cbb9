package lpm.core.backend.mip;

import java.util.Arrays;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramEditor;
import lpm.core.problem.Problem;
import lpm.core.problem.SideConstraint;

/**
 * Larger units for continuous columns that count in a tiny one, such as bytes beside terabytes. The
 * search's tolerances would take their entries for rounding errors. Each unit is a power of two, so
 * the problem stays exactly the same.
 */
final class ColumnUnits {
  /** A column keeps its unit unless it could take one this many times as large. */
  private static final double LEAST_UNIT = 1e9;

  private final Problem given;
  private final double[] units;

  ColumnUnits(Problem given) {
    this.given = given;
    LinearProgram program = given.program();
    double[] rowSizes = rowSizes(program);
    double largestCost = program.largestCost();
    units = new double[program.columnCount()];
    Arrays.setAll(units, column -> unit(program, column, rowSizes, largestCost));
    for (SideConstraint constraint : given.sideConstraints()) {
      given.forEachColumn(constraint, column -> units[column] = 1);
    }
    // A column that is tiny only beside a big M has neighbours like itself, which keep their unit.
    long changed = changedCount();
    while (changed > 0) {
      lowerToKeptEntries(rowSizes);
      Arrays.setAll(
          units, column -> Math.min(units[column], unit(program, column, rowSizes, largestCost)));
      long left = changedCount();
      if (left == changed) {
        break;
      }
      changed = left;
    }
  }

  private long changedCount() {
    return Arrays.stream(units).filter(unit -> unit != 1).count();
  }

  private void lowerToKeptEntries(double[] rowSizes) {
    LinearProgram program = given.program();
    for (int column = 0; column < units.length; column++) {
      for (int entry = program.columnStart(column);
          units[column] == 1 && entry < program.columnStart(column + 1);
          entry++) {
        int row = program.entryRow(entry);
        rowSizes[row] = Math.min(rowSizes[row], Math.abs(program.entryValue(entry)));
      }
    }
  }

  /** A row's largest entry, or a side that is smaller. */
  private static double[] rowSizes(LinearProgram program) {
    double[] sizes = new double[program.rowCount()];
    for (int entry = 0; entry < program.nonzeroCount(); entry++) {
      int row = program.entryRow(entry);
      sizes[row] = Math.max(sizes[row], Math.abs(program.entryValue(entry)));
    }
    for (int row = 0; row < sizes.length; row++) {
      sizes[row] = Math.min(sizes[row], leastSize(program.rowLower(row), program.rowUpper(row)));
    }
    return sizes;
  }

  /** The largest unit in which no entry outgrows its row, nor the cost the objective. */
  private static double unit(
      LinearProgram program, int column, double[] rowSizes, double largestCost) {
    if (program.isInteger(column)) {
      return 1;
    }
    double unit = leastSize(program.columnLower(column), program.columnUpper(column));
    if (program.cost(column) != 0) {
      unit = Math.min(unit, largestCost / Math.abs(program.cost(column)));
    }
    for (int entry = program.columnStart(column);
        entry < program.columnStart(column + 1);
        entry++) {
      unit =
          Math.min(unit, rowSizes[program.entryRow(entry)] / Math.abs(program.entryValue(entry)));
    }
    return unit >= LEAST_UNIT && Double.isFinite(unit)
        ? Math.scalb(1.0, Math.getExponent(unit))
        : 1;
  }

  /** Zero is the same in every unit, and so says nothing of them. */
  private static double leastSize(double lower, double upper) {
    return Math.min(
        lower == 0 ? Double.POSITIVE_INFINITY : Math.abs(lower),
        upper == 0 ? Double.POSITIVE_INFINITY : Math.abs(upper));
  }

  /** Returns the problem in the new units. */
  Problem problem() {
    if (changedCount() == 0) {
      return given;
    }
    LinearProgram program = given.program();
    ProgramEditor editor = program.edit().costs(column -> units[column] * program.cost(column));
    for (int column = 0; column < units.length; column++) {
      double unit = units[column];
      if (unit == 1) {
        continue;
      }
      editor.columnBounds(
          column, program.columnLower(column) / unit, program.columnUpper(column) / unit);
      for (int entry = program.columnStart(column);
          entry < program.columnStart(column + 1);
          entry++) {
        editor.coefficient(program.entryRow(entry), column, unit * program.entryValue(entry));
      }
    }
    return given.withProgram(editor.build());
  }

  /** Returns values of the first given columns in the new units. */
  double[] convert(double[] values) {
    double[] converted = Arrays.copyOf(values, Math.min(values.length, units.length));
    Arrays.setAll(converted, column -> values[column] / units[column]);
    return converted;
  }

  /** Returns a direction in the given columns and their units. */
  double[] restoreRay(double[] ray) {
    double[] restored = new double[units.length];
    Arrays.setAll(restored, column -> ray[column] * units[column]);
    return restored;
  }

  /** Does so for a point. A tolerance of the new unit is many old ones, so bounds are enforced. */
  double[] restorePoint(double[] point) {
    LinearProgram program = given.program();
    double[] restored = restoreRay(point);
    for (int column = 0; column < units.length; column++) {
      if (units[column] != 1) {
        restored[column] =
            Math.max(
                program.columnLower(column),
                Math.min(program.columnUpper(column), restored[column]));
      }
    }
    return restored;
  }
}
