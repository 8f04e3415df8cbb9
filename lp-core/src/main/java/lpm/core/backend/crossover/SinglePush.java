package lpm.core.backend.crossover;

import lpm.core.backend.lu.SparseVector;

/** Pushes one driver at a time, which costs little as long as each has few followers. */
final class SinglePush {
  private static final int NONE = -1;

  private final PushSide side;
  private final double[] level;
  private final SparseVector followers;

  SinglePush(PushSide side) {
    this.side = side;
    level = side.level;
    followers = side.followers;
  }

  /** Does nothing if the push would take more than so many visits, or its pivot is in doubt. */
  void attempt(int driver, int mostVisits) {
    if (!side.findFollowers(driver, mostVisits)) {
      return;
    }
    double target = side.target(driver);
    double step = side.sign * (target - level[driver]);
    int blocking = blockingEntry(step);
    if (blocking == NONE) {
      moveFollowers(step);
      level[driver] = target;
    } else if (side.exchange(driver, followers.index[blocking], followers.value[blocking])) {
      int follower = followers.index[blocking];
      double limit = limitAhead(blocking, step);
      step = (limit - level[follower]) / followers.value[blocking];
      moveFollowers(step);
      level[follower] = limit;
      level[driver] = side.clamp(driver, level[driver] + side.sign * step);
    }
  }

  private void moveFollowers(double step) {
    for (int entry = 0; step != 0 && entry < followers.count; entry++) {
      int follower = followers.index[entry];
      level[follower] = side.clamp(follower, level[follower] + step * followers.value[entry]);
    }
  }

  /** Harris's test: the largest pivot among those that block within the tolerance. */
  private int blockingEntry(double fullStep) {
    double reach = Math.abs(fullStep);
    for (int entry = 0; entry < followers.count; entry++) {
      double size = Math.abs(followers.value[entry]);
      if (size > PushSide.LEAST_PIVOT) {
        reach = Math.min(reach, (room(entry, fullStep) + PushSide.TOLERANCE) / size);
      }
    }
    int best = NONE;
    double largest = PushSide.LEAST_PIVOT;
    for (int entry = 0; reach < Math.abs(fullStep) && entry < followers.count; entry++) {
      double size = Math.abs(followers.value[entry]);
      if (size > largest && room(entry, fullStep) <= reach * size) {
        best = entry;
        largest = size;
      }
    }
    return best;
  }

  private double room(int entry, double step) {
    return Math.abs(level[followers.index[entry]] - limitAhead(entry, step));
  }

  private double limitAhead(int entry, double step) {
    int follower = followers.index[entry];
    return step * followers.value[entry] > 0 ? side.highest(follower) : side.lowest(follower);
  }
}
