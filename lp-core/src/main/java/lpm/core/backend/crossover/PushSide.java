package lpm.core.backend.crossover;

import lpm.core.backend.lu.SparseVector;

/**
 * The prices or the values of a point, which are pushed in the same way. Each variable has a
 * <i>level</i>. Those of the <i>drivers</i> can be set freely, and those of the <i>followers</i>
 * then change by {@code sign} times the tableau. A push takes a driver to its target. If that would
 * take a follower out of its limits, the two change roles.
 */
abstract class PushSide {
  /** A push may take a level this far past its limit, for the sake of a larger pivot. */
  static final double TOLERANCE = 1e-9;

  static final double LEAST_PIVOT = 1e-5;

  final FacePoint point;
  final PushedBasis basis;
  final double[] level;
  final double sign;

  /** The last lines that were computed: a driver's followers, and a follower's drivers. */
  final SparseVector followers;

  final SparseVector drivers;

  PushSide(
      FacePoint point,
      PushedBasis basis,
      double[] level,
      double sign,
      SparseVector followers,
      SparseVector drivers) {
    this.point = point;
    this.basis = basis;
    this.level = level;
    this.sign = sign;
    this.followers = followers;
    this.drivers = drivers;
  }

  abstract boolean isDriver(int variable);

  abstract double target(int driver);

  abstract double lowest(int follower);

  abstract double highest(int follower);

  /** Computes a driver's followers, unless that takes more than so many visits. */
  abstract boolean findFollowers(int driver, int mostVisits);

  /** Computes the followers of a weighted sum of drivers. */
  abstract void findFollowers(double[] weight);

  /** Computes a follower's drivers, or at least those that had a weight in that sum. */
  abstract void findDrivers(int follower);

  /** Returns false if nothing was done, because the pivot was in doubt. */
  abstract boolean exchange(int driver, int follower, double pivot);

  final boolean needsPush(int variable) {
    return isDriver(variable) && level[variable] != target(variable);
  }

  final double clamp(int follower, double wanted) {
    double lowest = lowest(follower);
    double highest = highest(follower);
    return wanted < lowest ? lowest : wanted > highest ? highest : wanted;
  }
}
