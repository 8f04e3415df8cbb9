package lpm.core.backend.crossover;

import java.util.Arrays;
import java.util.stream.IntStream;
import lpm.core.backend.Crew;
import lpm.core.model.Basis;
import lpm.core.model.BasisStatus;

/**
 * Finds a basis from an optimal point and its prices, with at most one pivot for each variable.
 *
 * <p>The first basis is made of variables inside their bounds, and completed with logicals. Dual
 * pushes then rid the basic variables of their prices, and primal pushes take the nonbasic ones to
 * their bounds. The basis is optimal but for rounding, which the simplex mends.
 *
 * <p>Megiddo, "On finding primal- and dual-optimal bases", 1991; Bixby and Saltzman, "Recovering an
 * optimal LP basis from an interior point solution", 1994.
 */
public final class Crossover {
  /** Single pushes may visit so many entries: few at first, and more in each round. */
  private static final int FEWEST_VISITS = 100;

  private static final int MOST_VISITS = 1600;
  private static final int GROWTH = 4;

  /** The first basis is chosen among at most so many variables for each row. */
  private static final double CANDIDATES_PER_ROW = 2;

  private final FacePoint point;
  private final PushedBasis basis;

  /** The variables, the one of most merit first. */
  private final int[] ranking;

  /** Chooses the first basis. */
  public Crossover(FacePoint point, Crew crew) {
    this.point = point;
    ranking = byMerit(point.merit);
    long most = (long) (CANDIDATES_PER_ROW * point.matrix.rowCount);
    int[] candidates = Arrays.stream(ranking).filter(point::isInside).limit(most).toArray();
    basis = new PushedBasis(point.matrix, candidates, crew);
  }

  /** Makes all pushes, and returns the basis. After each, the listener may end it by throwing. */
  public Basis run(Runnable listener) {
    int last = ranking.length - 1;
    int[] reversed = IntStream.rangeClosed(0, last).map(rank -> ranking[last - rank]).toArray();
    pushAll(new DualSide(point, basis), reversed, listener);
    pushAll(new PrimalSide(point, basis), ranking, listener);
    int columnCount = point.matrix.logical(0);
    return Basis.of(statuses(0, columnCount), statuses(columnCount, ranking.length));
  }

  /** Returns the exchanges made so far. */
  public long pivots() {
    return basis.pivots;
  }

  /**
   * Cheap pushes go first. Along a chain of equations, as of a stock through time, they then join
   * short pieces to each other, and not each in turn to one long piece.
   */
  private static void pushAll(PushSide side, int[] order, Runnable listener) {
    SinglePush single = new SinglePush(side);
    for (int visits = FEWEST_VISITS; visits <= MOST_VISITS; visits *= GROWTH) {
      for (int variable : order) {
        if (side.needsPush(variable)) {
          single.attempt(variable, visits);
          listener.run();
        }
      }
    }
    new JointPush(side).run(listener);
  }

  private BasisStatus[] statuses(int from, int to) {
    return IntStream.range(from, to).mapToObj(this::statusOf).toArray(BasisStatus[]::new);
  }

  private BasisStatus statusOf(int variable) {
    if (basis.isBasic(variable)) {
      return BasisStatus.BASIC;
    }
    double rest = point.restingValue(variable);
    return rest == point.lower[variable]
        ? BasisStatus.AT_LOWER
        : rest == point.upper[variable] ? BasisStatus.AT_UPPER : BasisStatus.FREE;
  }

  /** The bits of a positive float sort as it does, and leave room for the variable beside them. */
  private static int[] byMerit(double[] merit) {
    long[] keys = new long[merit.length];
    Arrays.setAll(keys, j -> (long) -Float.floatToIntBits((float) merit[j]) << Integer.SIZE | j);
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }
}
