package lpm.core.backend.crossover;

/**
 * Takes the reduced costs of basic variables to zero. Those of nonbasic ones must keep the sign
 * that their values allow. No value moves.
 */
final class DualSide extends PushSide {
  DualSide(FacePoint point, PushedBasis basis) {
    super(point, basis, point.reducedCost, 1, basis.row, basis.column);
    basis.listOnly(variable -> !point.isFixed(variable));
  }

  @Override
  boolean isDriver(int variable) {
    return basis.isBasic(variable);
  }

  @Override
  double target(int driver) {
    return 0;
  }

  @Override
  double lowest(int follower) {
    return point.value[follower] == point.upper[follower] ? Double.NEGATIVE_INFINITY : 0;
  }

  @Override
  double highest(int follower) {
    return point.value[follower] == point.lower[follower] ? Double.POSITIVE_INFINITY : 0;
  }

  @Override
  boolean findFollowers(int driver, int mostVisits) {
    return basis.solveRow(driver, mostVisits);
  }

  @Override
  void findFollowers(double[] weight) {
    basis.combineRows(weight);
  }

  @Override
  void findDrivers(int follower) {
    basis.solveColumn(follower, Integer.MAX_VALUE);
  }

  @Override
  boolean exchange(int driver, int follower, double pivot) {
    boolean isDone = basis.exchange(driver, follower, pivot);
    basis.setListed(driver, !basis.isBasic(driver) && !point.isFixed(driver));
    return isDone;
  }
}
