package lpm.io.solution;

import lpm.core.model.BasisStatus;
import lpm.core.model.LinearProgram;

/** What a problem's bounds imply for a file that was written about it. */
final class Bounds {
  private Bounds() {}

  static boolean isFree(LinearProgram program, int row) {
    return Double.isInfinite(program.rowLower(row)) && Double.isInfinite(program.rowUpper(row));
  }

  static boolean isRanged(LinearProgram program, int row) {
    double width = program.rowUpper(row) - program.rowLower(row);
    return width != 0 && Double.isFinite(width);
  }

  /** Returns the nonbasic status nearest the one wanted that the bounds allow. */
  static BasisStatus nonbasic(double lower, double upper, boolean wantsUpper) {
    if (Double.isFinite(upper) && (wantsUpper || Double.isInfinite(lower))) {
      return BasisStatus.AT_UPPER;
    }
    return Double.isFinite(lower) ? BasisStatus.AT_LOWER : BasisStatus.FREE;
  }
}
