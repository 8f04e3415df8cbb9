package lpm.core.backend.crossover;

import lpm.core.backend.lu.SparseVector;

/**
 * Pushes all drivers together, as a parametric simplex would: each level is {@code end + t · rate},
 * and t falls from 1 to 0. A follower that reaches its limit on the way changes roles with the
 * driver that moves it most. So drivers that meet no limit cost nothing, and pivots are large.
 */
final class JointPush {
  private static final int NONE = -1;

  /** The least pivot, as a share of the largest on offer. */
  private static final double STABLE_SHARE = 0.1;

  private final PushSide side;
  private final double[] end;
  private final double[] rate;
  private double time = 1;

  /** The followers that may end outside their limits. */
  private final int[] suspects;

  private final boolean[] isSuspect;
  private int suspectCount;

  JointPush(PushSide side) {
    this.side = side;
    end = side.level;
    rate = new double[end.length];
    suspects = new int[end.length];
    isSuspect = new boolean[end.length];
    for (int variable = 0; variable < end.length; variable++) {
      if (side.needsPush(variable)) {
        double target = side.target(variable);
        rate[variable] = end[variable] - target;
        end[variable] = target;
      }
    }
    side.findFollowers(rate);
    moveFollowers(-side.sign, side.sign);
  }

  /** Goes to the end. After each pivot, the listener may stop it by throwing. */
  void run(Runnable listener) {
    for (int follower = nextBlocker(); follower != NONE; follower = nextBlocker()) {
      double limit = side.clamp(follower, end[follower]);
      end[follower] = limit - time * rate[follower];
      // A pivot in doubt is tried once more, on new factors, and then left to the simplex.
      boolean isDone = false;
      for (int attempt = 0; attempt < 2 && !isDone && !side.isDriver(follower); attempt++) {
        isDone = pivot(follower);
      }
      end[follower] = limit;
      rate[follower] = 0;
      listener.run();
    }
    for (int variable = 0; variable < end.length; variable++) {
      end[variable] = side.clamp(variable, end[variable]);
    }
  }

  /** Goes on to the time at which a follower is past its limit by the tolerance, and returns it. */
  private int nextBlocker() {
    int first = NONE;
    double latest = 0;
    int kept = 0;
    for (int place = 0; place < suspectCount; place++) {
      int follower = suspects[place];
      double excess = excess(follower);
      isSuspect[follower] = excess > 0;
      if (excess > 0) {
        suspects[kept++] = follower;
        if (excess > latest * Math.abs(rate[follower])) {
          first = follower;
          latest = excess / Math.abs(rate[follower]);
        }
      }
    }
    suspectCount = kept;
    time = Math.min(time, latest);
    return first;
  }

  private double excess(int follower) {
    return Math.abs(end[follower] - side.clamp(follower, end[follower])) - PushSide.TOLERANCE;
  }

  /** Lets one driver leave its course, so that the follower stands still from now on. */
  private boolean pivot(int follower) {
    side.findDrivers(follower);
    int entry = strongestDriver(rate[follower]);
    if (entry == NONE) {
      return false;
    }
    int driver = side.drivers.index[entry];
    double pivot = side.drivers.value[entry];
    side.findFollowers(driver, Integer.MAX_VALUE);
    if (!side.exchange(driver, follower, pivot)) {
      return false;
    }
    double change = -rate[follower] / pivot;
    moveFollowers(-time * change, change);
    move(driver, -time * side.sign * change, side.sign * change);
    return true;
  }

  private int strongestDriver(double followerRate) {
    SparseVector drivers = side.drivers;
    double largest = 0;
    for (int entry = 0; entry < drivers.count; entry++) {
      if (rate[drivers.index[entry]] != 0) {
        largest = Math.max(largest, Math.abs(drivers.value[entry]));
      }
    }
    double least = Math.max(PushSide.LEAST_PIVOT, STABLE_SHARE * largest);
    double direction = side.sign * Math.signum(followerRate);
    int best = NONE;
    double strongest = Double.NEGATIVE_INFINITY;
    for (int entry = 0; entry < drivers.count; entry++) {
      double pull = direction * drivers.value[entry] * rate[drivers.index[entry]];
      if (pull != 0 && pull > strongest && Math.abs(drivers.value[entry]) >= least) {
        best = entry;
        strongest = pull;
      }
    }
    return best;
  }

  private void moveFollowers(double endStep, double rateStep) {
    SparseVector followers = side.followers;
    for (int entry = 0; entry < followers.count; entry++) {
      double effect = followers.value[entry];
      move(followers.index[entry], endStep * effect, rateStep * effect);
    }
  }

  private void move(int follower, double endChange, double rateChange) {
    end[follower] += endChange;
    rate[follower] += rateChange;
    if (!isSuspect[follower] && excess(follower) > 0) {
      isSuspect[follower] = true;
      suspects[suspectCount++] = follower;
    }
  }
}
