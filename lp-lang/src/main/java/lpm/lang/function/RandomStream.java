package lpm.lang.function;

/**
 * The random functions, on the subtractive generator a[n] = (a[n−55] − a[n−24]) mod 2³¹ that glpsol
 * also draws from. Not thread-safe: the values depend on the order of the calls.
 *
 * <p>Knuth, "The Stanford GraphBase", 1993, module GB_FLIP.
 */
public final class RandomStream {
  private static final int LAG = 55;
  private static final int SHORT_LAG = 24;
  private static final int MASK = 0x7fffffff;
  private static final int WARM_UP_CYCLES = 5;

  private final int[] state = new int[LAG + 1]; // Counts from 1, as Knuth does.
  private int unread;

  public RandomStream(long seed) {
    int bits = (int) (seed + (seed >> 32)) & MASK;
    int previous = bits;
    int next = 1;
    state[LAG] = previous;
    for (int i = 21; i != 0; i = (i + 21) % LAG) {
      state[i] = next;
      bits = (bits >> 1) | ((bits & 1) << 30);
      next = (previous - next - bits) & MASK;
      previous = state[i];
    }
    for (int cycle = 0; cycle < WARM_UP_CYCLES; cycle++) {
      refill();
    }
    unread = LAG - 1;
  }

  /** A whole number in [0, 2²⁴). */
  public double irand224() {
    return next() % (1 << 24);
  }

  /** A number in [0, 1). */
  public double uniform01() {
    return next() / 0x1p31;
  }

  public double uniform(double low, double high) {
    if (low >= high) {
      String call = "Uniform(" + Decimals.text(low) + ", " + Decimals.text(high) + ")";
      throw new ValueException(call + " is undefined: the first bound must be the smaller");
    }
    double share = uniform01();
    return low * (1 - share) + high * share;
  }

  /** A standard normal variate, by Marsaglia's polar method. */
  public double normal01() {
    while (true) {
      double x = 2 * uniform01() - 1;
      double y = 2 * uniform01() - 1;
      double radiusSquared = x * x + y * y;
      if (radiusSquared <= 1 && radiusSquared != 0) {
        return y * Math.sqrt(-2 * Math.log(radiusSquared) / radiusSquared);
      }
    }
  }

  public double normal(double mean, double deviation) {
    double value = mean + deviation * normal01();
    if (!Double.isFinite(value)) {
      throw new ValueException("this normal variate overflows");
    }
    return value;
  }

  private int next() {
    if (unread == 0) {
      refill();
    }
    return state[unread--];
  }

  private void refill() {
    for (int i = 1; i <= LAG; i++) {
      int other = i <= SHORT_LAG ? i + LAG - SHORT_LAG : i - SHORT_LAG;
      state[i] = (state[i] - state[other]) & MASK;
    }
    unread = LAG;
  }
}
