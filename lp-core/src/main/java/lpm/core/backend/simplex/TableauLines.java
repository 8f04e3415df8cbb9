package lpm.core.backend.simplex;

import lpm.core.backend.lu.SparseVector;

/** Rows and columns of the tableau B⁻¹N in the program's units, for cuts and for ranging. */
final class TableauLines {
  /**
   * In the scaled form, a smaller entry is taken for rounding error, and must not limit a range.
   */
  private static final double LEAST_ENTRY = 1e-10;

  private TableauLines() {}

  static SparseVector sparseRow(BasicSolution vertex, int position) {
    double[] unit = vertex.form.unit;
    vertex.solvePivotRow(position);
    SparseVector row = withoutNoise(vertex.pivotRow);
    for (int entry = 0; entry < row.count; entry++) {
      row.value[entry] *= unit[vertex.partition.basic[position]] / unit[row.index[entry]];
    }
    return row;
  }

  static SparseVector inverseRow(BasicSolution vertex, int position) {
    ScaledForm form = vertex.form;
    vertex.partition.factors.solveLeaving(position, vertex.inverseRow);
    SparseVector row = vertex.inverseRow;
    for (int entry = 0; entry < row.count; entry++) {
      row.value[entry] *=
          form.unit[vertex.partition.basic[position]]
              / form.unit[form.columnCount + row.index[entry]];
    }
    return row;
  }

  static SparseVector sparseColumn(BasicSolution vertex, int variable) {
    double[] unit = vertex.form.unit;
    vertex.partition.factors.solveEntering(variable, vertex.pivotColumn);
    SparseVector column = withoutNoise(vertex.pivotColumn);
    for (int entry = 0; entry < column.count; entry++) {
      column.value[entry] *= unit[vertex.partition.basic[column.index[entry]]] / unit[variable];
    }
    return column;
  }

  private static SparseVector withoutNoise(SparseVector vector) {
    int count = vector.count;
    vector.clear();
    for (int entry = 0; entry < count; entry++) {
      if (Math.abs(vector.value[entry]) > LEAST_ENTRY) {
        vector.add(vector.index[entry], vector.value[entry]);
      }
    }
    return vector;
  }
}
