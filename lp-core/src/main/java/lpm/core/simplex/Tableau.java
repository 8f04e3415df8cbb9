package lpm.core.simplex;

import java.util.Arrays;
import lpm.core.lu.SparseVector;

/** Rows and columns of the tableau B⁻¹N in the program's units, for cuts and for ranging. */
final class Tableau {
  private Tableau() {}

  /** Prices by column, as the copy by row leaves out the fixed variables. */
  static void row(Vertex vertex, int position, double[] byVariable) {
    ScaledForm form = vertex.form;
    Partition partition = vertex.partition;
    double[] inverseRow = new double[form.rowCount];
    partition.factors.solveLeaving(position, vertex.inverseRow);
    vertex.inverseRow.scatter(inverseRow);
    double basicUnit = form.unit[partition.basic[position]];
    for (int variable = 0; variable < form.variableCount; variable++) {
      double scaled = partition.isBasic(variable) ? 0 : form.matrix.dot(variable, inverseRow);
      byVariable[variable] = SparseVector.keeps(scaled) * scaled * basicUnit / form.unit[variable];
    }
  }

  static void column(Vertex vertex, int variable, double[] byPosition) {
    double[] unit = vertex.form.unit;
    SparseVector column = vertex.pivotColumn;
    vertex.partition.factors.solveEntering(variable, column);
    Arrays.fill(byPosition, 0, vertex.form.rowCount, 0);
    for (int entry = 0; entry < column.count; entry++) {
      int position = column.index[entry];
      byPosition[position] =
          column.value[entry] * unit[vertex.partition.basic[position]] / unit[variable];
    }
  }
}
