package lpm.lang.eval.linear;

import java.util.Arrays;
import lpm.io.bytes.Growth;

/** The keys of some rows or columns, set in order. A key that fits takes only four bytes. */
final class MemberKeys {
  private static final int LOW_BITS = 31;
  private static final int[] NONE = {};

  private int[] low;
  private int[] high = NONE;

  /** Starts with the keys 0, 1, 2... up to a count, and room for more. */
  MemberKeys(int count, int capacity) {
    low = new int[capacity];
    for (int member = 0; member < count; member++) {
      low[member] = member;
    }
  }

  long get(int member) {
    return high.length == 0 ? low[member] : ((long) high[member] << LOW_BITS) | low[member];
  }

  /** A key has at most 62 bits. */
  void set(int member, long key) {
    if (member == low.length) {
      low = Arrays.copyOf(low, Growth.beyond(member));
    }
    if (high.length < low.length && (high.length > 0 || key > Integer.MAX_VALUE)) {
      high = Arrays.copyOf(high, low.length);
    }
    low[member] = (int) key & Integer.MAX_VALUE;
    if (high.length > 0) {
      high[member] = (int) (key >> LOW_BITS);
    }
  }
}
