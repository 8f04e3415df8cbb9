package lpm.core.model;

import java.util.Arrays;
import java.util.BitSet;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a {@link LinearProgram}, for readers, compilers and presolve, which fill fresh
 * arrays that are too large to be copied. Arrays handed to {@link #toProgram} must not be written
 * to afterwards. To derive a program from another, use {@link LinearProgram#edit}.
 */
@Internal
public final class ProgramArrays {
  public String name = "";
  public String objectiveName = "obj";
  public Sense sense = Sense.MINIMIZE;
  public double objectiveConstant;

  /** How many rows a model declared before its objective. glpsol numbers rows by that. */
  public int objectivePosition = Integer.MAX_VALUE;

  // One element for each column. The length of cost is the number of columns.
  public double[] cost = {};
  public double[] columnLower = {};
  public double[] columnUpper = {};
  public BitSet integer = new BitSet();
  public Names columnNames = Names.numbered("x");

  // One element for each row. The length of rowLower is the number of rows.
  public double[] rowLower = {};
  public double[] rowUpper = {};
  public Names rowNames = Names.numbered("c");

  // Column j holds the entries from columnStart[j] up to columnStart[j + 1], in any order of rows
  // but with no row twice. These three arrays may be longer than needed.
  public int[] columnStart = {0};
  public int[] entryRow = {};
  public double[] entryValue = {};

  // Null unless the lines are those of another program.
  @Nullable LineKeys columnKeys;
  @Nullable LineKeys rowKeys;

  private boolean areCostsAndBoundsTidy;

  /**
   * Takes the arrays over. In place, it makes bounds of size 1e20 or more infinite, sorts each
   * column by row and drops zero entries.
   *
   * @throws IllegalArgumentException for a NaN, an infinite coefficient or mismatched lengths
   */
  public LinearProgram toProgram() {
    int columns = cost.length;
    if (columnLower.length != columns
        || columnUpper.length != columns
        || columnStart.length <= columns
        || integer.length() > columns
        || rowUpper.length != rowLower.length) {
      throw new IllegalArgumentException("the arrays of a problem differ in length");
    }
    requireFinite(objectiveConstant);
    if (!areCostsAndBoundsTidy) {
      tidyCostsAndBounds();
    }
    orderColumns();
    if (checkValues()) {
      dropZeros();
    }
    return new LinearProgram(this);
  }

  /**
   * Does the part of {@link #toProgram} that needs no entries, which another thread may still be
   * filling. The costs and the bounds must not be written to afterwards.
   */
  public void tidyCostsAndBounds() {
    for (double coefficient : cost) {
      requireFinite(coefficient);
    }
    for (double[] bounds : new double[][] {columnLower, columnUpper, rowLower, rowUpper}) {
      normalizeBounds(bounds);
    }
    areCostsAndBoundsTidy = true;
  }

  /** Wraps the entries as an EJML matrix, without a copy. */
  DMatrixSparseCSC wrapMatrix() {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(0, 0, 0);
    matrix.numRows = rowLower.length;
    matrix.numCols = cost.length;
    matrix.col_idx = columnStart;
    matrix.nz_rows = entryRow;
    matrix.nz_values = entryValue;
    matrix.nz_length = columnStart[cost.length];
    matrix.indicesSorted = true;
    return matrix;
  }

  private static void normalizeBounds(double[] bounds) {
    for (int index = 0; index < bounds.length; index++) {
      double size = Math.abs(bounds[index]);
      if (!(size < LinearProgram.INFINITE_BOUND || size == Double.POSITIVE_INFINITY)) {
        bounds[index] = LinearProgram.normalizeBound(bounds[index]);
      }
    }
  }

  /** Checks the rows of the entries, and sorts the columns that need it. */
  private void orderColumns() {
    int[] rows = entryRow;
    int rowCount = rowLower.length;
    for (int column = 0; column < cost.length; column++) {
      boolean ascending = true;
      int previous = -1;
      for (int entry = columnStart[column], end = columnStart[column + 1]; entry < end; entry++) {
        int row = rows[entry];
        if (row < 0 || row >= rowCount) {
          throw new IllegalArgumentException("there is no row " + row);
        }
        ascending &= previous < row;
        previous = row;
      }
      if (!ascending) {
        sortByRow(columnStart[column], columnStart[column + 1]);
      }
    }
  }

  /** Checks that the entries are finite, and tells whether any is zero. */
  private boolean checkValues() {
    double[] values = entryValue;
    boolean hasZeros = false;
    for (int entry = columnStart[0], end = columnStart[cost.length]; entry < end; entry++) {
      hasZeros |= requireFinite(values[entry]) == 0;
    }
    return hasZeros;
  }

  private void sortByRow(int start, int end) {
    long[] rowAndPlace = new long[end - start];
    for (int place = 0; place < rowAndPlace.length; place++) {
      rowAndPlace[place] = (long) entryRow[start + place] << Integer.SIZE | place;
    }
    Arrays.sort(rowAndPlace);
    double[] values = Arrays.copyOfRange(entryValue, start, end);
    for (int place = 0; place < rowAndPlace.length; place++) {
      int row = (int) (rowAndPlace[place] >> Integer.SIZE);
      if (place > 0 && row == entryRow[start + place - 1]) {
        throw new IllegalArgumentException("a column has two entries in row " + row);
      }
      entryRow[start + place] = row;
      entryValue[start + place] = values[(int) rowAndPlace[place]];
    }
  }

  private void dropZeros() {
    int kept = 0;
    int entry = 0;
    for (int column = 0; column < cost.length; column++) {
      for (int end = columnStart[column + 1]; entry < end; entry++) {
        if (entryValue[entry] != 0) {
          entryRow[kept] = entryRow[entry];
          entryValue[kept++] = entryValue[entry];
        }
      }
      columnStart[column + 1] = kept;
    }
  }

  /** Returns a coefficient, or throws IllegalArgumentException if it is infinite or NaN. */
  public static double requireFinite(double coefficient) {
    if (!Double.isFinite(coefficient)) {
      throw notFinite(coefficient);
    }
    return coefficient;
  }

  /** Apart from its caller, so that the caller is short enough to be inlined. */
  private static IllegalArgumentException notFinite(double coefficient) {
    return new IllegalArgumentException("a coefficient must be finite, not " + coefficient);
  }
}
