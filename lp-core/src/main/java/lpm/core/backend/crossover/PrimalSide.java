package lpm.core.backend.crossover;

/**
 * Takes nonbasic variables to where they rest. Basic ones must stay within their bounds. No price
 * moves, and as all these variables have none, nor does the objective.
 */
final class PrimalSide extends PushSide {
  PrimalSide(FacePoint point, PushedBasis basis) {
    super(point, basis, point.value, -1, basis.column, basis.row);
    basis.listOnly(variable -> false);
  }

  @Override
  boolean isDriver(int variable) {
    return !basis.isBasic(variable);
  }

  @Override
  double target(int driver) {
    return point.restingValue(driver);
  }

  @Override
  double lowest(int follower) {
    return point.lower[follower];
  }

  @Override
  double highest(int follower) {
    return point.upper[follower];
  }

  @Override
  boolean findFollowers(int driver, int mostVisits) {
    return basis.solveColumn(driver, mostVisits);
  }

  @Override
  void findFollowers(double[] weight) {
    basis.listOnly(variable -> weight[variable] != 0);
    basis.combineColumns(weight);
  }

  @Override
  void findDrivers(int follower) {
    basis.solveRow(follower, Integer.MAX_VALUE);
  }

  @Override
  boolean exchange(int driver, int follower, double pivot) {
    return basis.exchange(follower, driver, pivot);
  }
}
