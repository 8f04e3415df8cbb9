package lpm.io.outside;

import java.util.Arrays;
import lpm.core.check.MatrixProduct;
import lpm.core.model.LinearProgram;

/**
 * Tells whether a point gains from a solver's tolerance for integers. A binary of 1e-7 times a big
 * M of 1000 opens a gap of 1e-4, which is all that keeps the sides of a strict comparison apart.
 */
final class IntegerSlack {
  /** What a solver allows a row by itself. */
  private static final double HARMLESS = 1e-6;

  private IntegerSlack() {}

  /** Whether rounding the integers takes some row notably further beyond its limits. */
  static boolean isUsedBy(LinearProgram program, double[] point) {
    double[] whole = new double[point.length];
    Arrays.setAll(
        whole, column -> program.isInteger(column) ? Math.rint(point[column]) : point[column]);
    double[] given = MatrixProduct.ofRows(program, point).value;
    double[] rounded = MatrixProduct.ofRows(program, whole).value;
    for (int row = 0; row < given.length; row++) {
      if (excess(program, row, rounded[row]) - excess(program, row, given[row]) > HARMLESS) {
        return true;
      }
    }
    return false;
  }

  private static double excess(LinearProgram program, int row, double activity) {
    return Math.max(
        0, Math.max(program.rowLower(row) - activity, activity - program.rowUpper(row)));
  }
}
