package lpm.core.model;

import static lpm.core.model.LinearProgram.normalizeBound;
import static lpm.core.model.ProgramArrays.requireFinite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.IGrowArray;

/**
 * Builds a {@link LinearProgram} from rows, columns and entries given in any order.
 *
 * <p>Use {@link Double#POSITIVE_INFINITY} and its negative for absent bounds. A NaN or an infinite
 * coefficient is refused with an {@link IllegalArgumentException}, and an index that has not been
 * added with an {@link IndexOutOfBoundsException}. Names are only labels: any text will do, and a
 * writer changes those that its format forbids or that occur twice. A builder is for one thread.
 */
public final class ProgramBuilder {
  private String name = "";
  private String objectiveName = "obj";
  private Sense sense = Sense.MINIMIZE;
  private double objectiveConstant;
  private final List<String> columnNames = new ArrayList<>();
  private final DGrowArray cost = new DGrowArray();
  private final DGrowArray columnLower = new DGrowArray();
  private final DGrowArray columnUpper = new DGrowArray();
  private final BitSet integer = new BitSet();
  private final List<String> rowNames = new ArrayList<>();
  private final DGrowArray rowLower = new DGrowArray();
  private final DGrowArray rowUpper = new DGrowArray();
  private final IGrowArray entryRow = new IGrowArray();
  private final IGrowArray entryColumn = new IGrowArray();
  private final DGrowArray entryValue = new DGrowArray();

  ProgramBuilder() {}

  /** Names the problem. */
  public ProgramBuilder name(String name) {
    this.name = Objects.requireNonNull(name);
    return this;
  }

  /** Names the objective. */
  public ProgramBuilder objectiveName(String objectiveName) {
    this.objectiveName = Objects.requireNonNull(objectiveName);
    return this;
  }

  /** Sets whether to minimise or maximise. */
  public ProgramBuilder sense(Sense sense) {
    this.sense = Objects.requireNonNull(sense);
    return this;
  }

  /** Sets the constant term of the objective. */
  public ProgramBuilder objectiveConstant(double constant) {
    objectiveConstant = requireFinite(constant);
    return this;
  }

  /** Adds a continuous column with no entries, and returns its index. */
  public int addColumn(String name, double cost, double lower, double upper) {
    Objects.requireNonNull(name);
    requireFinite(cost);
    double low = normalizeBound(lower);
    double high = normalizeBound(upper);
    columnNames.add(name);
    append(this.cost, cost);
    append(columnLower, low);
    append(columnUpper, high);
    return columnNames.size() - 1;
  }

  /** Adds a column that must take a whole value, and returns its index. */
  public int addIntegerColumn(String name, double cost, double lower, double upper) {
    int column = addColumn(name, cost, lower, upper);
    integer.set(column);
    return column;
  }

  /** Adds a row with no entries, and returns its index. */
  public int addRow(String name, double lower, double upper) {
    Objects.requireNonNull(name);
    double low = normalizeBound(lower);
    double high = normalizeBound(upper);
    rowNames.add(name);
    append(rowLower, low);
    append(rowUpper, high);
    return rowNames.size() - 1;
  }

  /** Adds the row {@code lower ≤ Σ values[k] x[columns[k]] ≤ upper}, and returns its index. */
  public int addRow(String name, double lower, double upper, int[] columns, double[] values) {
    if (columns.length != values.length) {
      throw new IllegalArgumentException("a row needs as many values as columns");
    }
    for (int term = 0; term < columns.length; term++) {
      Objects.checkIndex(columns[term], columnNames.size());
      requireFinite(values[term]);
    }
    int row = addRow(name, lower, upper);
    for (int term = 0; term < columns.length; term++) {
      addEntry(row, columns[term], values[term]);
    }
    return row;
  }

  /** Adds to one entry of the matrix. Values given for the same place are summed, in order. */
  public ProgramBuilder addEntry(int row, int column, double value) {
    Objects.checkIndex(row, rowNames.size());
    Objects.checkIndex(column, columnNames.size());
    append(entryValue, requireFinite(value));
    entryRow.add(row);
    entryColumn.add(column);
    return this;
  }

  /** Adds every entry of a matrix, whose rows and columns must have been added. */
  public ProgramBuilder addEntries(DMatrixSparseCSC matrix) {
    for (int column = 0; column < matrix.numCols; column++) {
      for (int entry = matrix.col_idx[column]; entry < matrix.col_idx[column + 1]; entry++) {
        addEntry(matrix.nz_rows[entry], column, matrix.nz_values[entry]);
      }
    }
    return this;
  }

  /** Returns the problem so far. The builder can go on, and does not change what it returned. */
  public LinearProgram build() {
    ProgramArrays arrays = new ProgramArrays();
    arrays.name = name;
    arrays.objectiveName = objectiveName;
    arrays.sense = sense;
    arrays.objectiveConstant = objectiveConstant;
    arrays.cost = copy(cost);
    arrays.columnLower = copy(columnLower);
    arrays.columnUpper = copy(columnUpper);
    arrays.integer = (BitSet) integer.clone();
    arrays.columnNames = Names.of(columnNames);
    arrays.rowLower = copy(rowLower);
    arrays.rowUpper = copy(rowUpper);
    arrays.rowNames = Names.of(rowNames);
    gatherByColumn(arrays);
    sumRepeatedEntries(arrays);
    return arrays.toProgram();
  }

  /** A counting sort, which keeps the order in which a column's entries were given. */
  private void gatherByColumn(ProgramArrays arrays) {
    int[] start = new int[columnNames.size() + 1];
    for (int entry = 0; entry < entryColumn.length; entry++) {
      start[entryColumn.data[entry] + 1]++;
    }
    for (int column = 1; column < start.length; column++) {
      start[column] += start[column - 1];
    }
    int[] next = start.clone();
    arrays.columnStart = start;
    arrays.entryRow = new int[entryColumn.length];
    arrays.entryValue = new double[entryColumn.length];
    for (int entry = 0; entry < entryColumn.length; entry++) {
      int place = next[entryColumn.data[entry]]++;
      arrays.entryRow[place] = entryRow.data[entry];
      arrays.entryValue[place] = entryValue.data[entry];
    }
  }

  /** Merges the entries of a column that share a row into the first of them. */
  private static void sumRepeatedEntries(ProgramArrays arrays) {
    int[] placeOfRow = new int[arrays.rowLower.length];
    Arrays.fill(placeOfRow, -1);
    int kept = 0;
    int entry = 0;
    for (int column = 0; column < arrays.cost.length; column++) {
      int start = kept;
      for (int end = arrays.columnStart[column + 1]; entry < end; entry++) {
        int row = arrays.entryRow[entry];
        if (placeOfRow[row] >= start) {
          arrays.entryValue[placeOfRow[row]] += arrays.entryValue[entry];
        } else {
          placeOfRow[row] = kept;
          arrays.entryRow[kept] = row;
          arrays.entryValue[kept++] = arrays.entryValue[entry];
        }
      }
      arrays.columnStart[column + 1] = kept;
    }
  }

  private static void append(DGrowArray array, double value) {
    if (array.length == array.data.length) {
      array.growInternal(array.length + 8);
    }
    array.data[array.length++] = value;
  }

  private static double[] copy(DGrowArray array) {
    return Arrays.copyOf(array.data, array.length);
  }
}
