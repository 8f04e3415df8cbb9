package lpm.core.presolve;

import static lpm.core.model.BasisStatus.AT_LOWER;
import static lpm.core.model.BasisStatus.AT_UPPER;
import static lpm.core.model.BasisStatus.FREE;

import lpm.core.model.BasisStatus;

/** Where a nonbasic member sits between its bounds. */
final class Statuses {
  private Statuses() {}

  /** Returns a status that the bounds allow: the bound nearer to zero, if there is one. */
  static BasisStatus resting(double lower, double upper) {
    if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      return FREE;
    }
    return Math.abs(lower) <= Math.abs(upper) ? AT_LOWER : AT_UPPER;
  }

  /** Returns the value of a nonbasic member. */
  static double valueAt(BasisStatus status, double lower, double upper) {
    return status == AT_LOWER ? lower : status == AT_UPPER ? upper : 0;
  }
}
