package lpm.cli.external;

import java.util.Arrays;
import java.util.stream.IntStream;
import lpm.core.model.Basis;
import lpm.core.model.BasisStatus;
import lpm.core.model.LinearProgram;
import lpm.core.model.Names;
import lpm.core.model.ProgramArrays;
import lpm.io.solution.SolutionFile;

/**
 * A problem restated so that all solvers read it alike, and the way back. Names are generated, the
 * objective's constant is the cost of a last column fixed at 1, and free rows, which solvers drop,
 * are left out. So a solver's objective, gap and duals need no correction.
 */
final class Handover {
  private final LinearProgram original;
  private final int[] keptRows;
  private final LinearProgram program;

  Handover(LinearProgram original) {
    this.original = original;
    this.keptRows = IntStream.range(0, original.rowCount()).filter(this::isBounded).toArray();
    ProgramArrays arrays = ProgramArrays.sharing(original);
    if (keptRows.length < original.rowCount()) {
      dropFreeRows(arrays);
    }
    // No solver takes a problem without columns, which presolve may leave.
    if (original.objectiveConstant() != 0 || original.columnCount() == 0) {
      addConstantColumn(arrays);
    }
    arrays.name = "lpm";
    arrays.objectiveName = "OBJ";
    arrays.rowNames = Names.numbered("R");
    arrays.columnNames = Names.numbered("C");
    this.program = arrays.toProgram();
  }

  LinearProgram program() {
    return program;
  }

  /** Restates a solution of {@link #program} as one of the original. */
  SolutionFile restore(SolutionFile file) {
    double[] values = file.values();
    double[] duals = file.duals();
    Basis basis = file.basis();
    return new SolutionFile(
        file.claim(),
        file.objective(),
        values == null ? null : Arrays.copyOf(values, original.columnCount()),
        duals == null ? null : restoreDuals(duals),
        basis == null ? null : restoreBasis(basis));
  }

  private double[] restoreDuals(double[] duals) {
    double[] restored = new double[original.rowCount()];
    for (int row = 0; row < keptRows.length; row++) {
      restored[keptRows[row]] = duals[row];
    }
    return restored;
  }

  private Basis restoreBasis(Basis basis) {
    BasisStatus[] columns = new BasisStatus[original.columnCount()];
    Arrays.setAll(columns, basis::columnStatus);
    BasisStatus[] rows = new BasisStatus[original.rowCount()];
    Arrays.fill(rows, BasisStatus.BASIC);
    for (int row = 0; row < keptRows.length; row++) {
      rows[keptRows[row]] = basis.rowStatus(row);
    }
    return Basis.of(columns, rows);
  }

  private boolean isBounded(int row) {
    return Double.isFinite(original.rowLower(row)) || Double.isFinite(original.rowUpper(row));
  }

  private void dropFreeRows(ProgramArrays arrays) {
    arrays.rowLower = Arrays.stream(keptRows).mapToDouble(original::rowLower).toArray();
    arrays.rowUpper = Arrays.stream(keptRows).mapToDouble(original::rowUpper).toArray();
    arrays.columnStart = new int[original.columnCount() + 1];
    arrays.entryRow = new int[original.nonzeroCount()];
    arrays.entryValue = new double[original.nonzeroCount()];
    int count = 0;
    for (int column = 0; column < original.columnCount(); column++) {
      int end = original.columnStart(column + 1);
      for (int entry = original.columnStart(column); entry < end; entry++) {
        int row = Arrays.binarySearch(keptRows, original.entryRow(entry));
        if (row >= 0) {
          arrays.entryRow[count] = row;
          arrays.entryValue[count++] = original.entryValue(entry);
        }
      }
      arrays.columnStart[column + 1] = count;
    }
  }

  private void addConstantColumn(ProgramArrays arrays) {
    int columns = original.columnCount();
    arrays.cost = appended(arrays.cost, arrays.objectiveConstant);
    arrays.columnLower = appended(arrays.columnLower, 1);
    arrays.columnUpper = appended(arrays.columnUpper, 1);
    arrays.columnStart = Arrays.copyOf(arrays.columnStart, columns + 2);
    arrays.columnStart[columns + 1] = arrays.columnStart[columns];
    arrays.objectiveConstant = 0;
  }

  private static double[] appended(double[] numbers, double last) {
    double[] longer = Arrays.copyOf(numbers, numbers.length + 1);
    longer[numbers.length] = last;
    return longer;
  }
}
