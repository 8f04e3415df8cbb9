package lpm.lang.data;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Distinct tuples of symbol codes in the order they were added, with a hash index.
 *
 * <p>Invariant: tuple t lies at {@code codes[t * dimension ...]}. The index, which is probed
 * linearly, holds t + 1 and is at most half full. While the tuples ascend, as data mostly does,
 * none can be a repeat, so there is no index until one is looked up. Any number of threads may read
 * once adding ends.
 */
public final class TupleTable {
  /** 2⁶⁴ over the golden ratio, for Fibonacci hashing. */
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final int dimension;
  private int[] codes;
  private volatile int @Nullable [] index;
  private int size;

  public TupleTable(int dimension) {
    this(dimension, 4);
  }

  /** Starts with room for so many tuples. */
  public TupleTable(int dimension, int expected) {
    this.dimension = dimension;
    this.codes = new int[Math.multiplyExact(Math.max(1, expected), dimension)];
  }

  public int dimension() {
    return dimension;
  }

  public int size() {
    return size;
  }

  /** The tuples end to end, with spare room after them. Not a copy: do not change it. */
  public int[] codes() {
    return codes;
  }

  /** A copy of one tuple. */
  public int[] tuple(int position) {
    return Arrays.copyOfRange(codes, position * dimension, (position + 1) * dimension);
  }

  /** The position of the tuple at the start of the array, or -1. */
  public int find(int[] tuple) {
    int[] slots = index();
    return slots[slotOf(tuple, slots)] - 1;
  }

  /** The same for a table of dimension 1. */
  public int find(int code) {
    int[] slots = index();
    int mask = slots.length - 1;
    int slot = (int) ((code * GOLDEN_RATIO) >>> 32) & mask;
    while (slots[slot] != 0 && codes[slots[slot] - 1] != code) {
      slot = (slot + 1) & mask;
    }
    return slots[slot] - 1;
  }

  /**
   * Appends the tuple at the start of the array, unless it is there already; true if it was new.
   */
  public boolean add(int[] tuple) {
    if (index != null || !followsLast(tuple)) {
      int[] slots = index();
      int slot = slotOf(tuple, slots);
      if (slots[slot] != 0) {
        return false;
      }
      slots[slot] = size + 1;
    }
    if ((size + 1) * dimension > codes.length) {
      codes = Arrays.copyOf(codes, Math.multiplyExact(2, codes.length));
    }
    System.arraycopy(tuple, 0, codes, size++ * dimension, dimension);
    int[] slots = index;
    if (slots != null && 2 * size >= slots.length) {
      index = newIndex();
    }
    return true;
  }

  private boolean followsLast(int[] tuple) {
    int last = (size - 1) * dimension;
    for (int component = 0; size > 0 && component < dimension; component++) {
      if (tuple[component] != codes[last + component]) {
        return tuple[component] > codes[last + component];
      }
    }
    return size == 0;
  }

  /** Threads that race here build equal indexes, so either may stay. */
  private int[] index() {
    int[] slots = index;
    if (slots == null) {
      slots = newIndex();
      index = slots;
    }
    return slots;
  }

  private int[] newIndex() {
    int[] slots = new int[Math.multiplyExact(4, Integer.highestOneBit(Math.max(size, 2)))];
    int mask = slots.length - 1;
    for (int position = 0; position < size; position++) {
      int slot = hash(codes, position * dimension) & mask;
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = position + 1;
    }
    return slots;
  }

  private int slotOf(int[] tuple, int[] slots) {
    int mask = slots.length - 1;
    int slot = hash(tuple, 0) & mask;
    while (slots[slot] != 0 && !matches(slots[slot] - 1, tuple)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private boolean matches(int position, int[] tuple) {
    int start = position * dimension;
    for (int component = 0; component < dimension; component++) {
      if (codes[start + component] != tuple[component]) {
        return false;
      }
    }
    return true;
  }

  private int hash(int[] tuple, int offset) {
    long hash = 0;
    for (int component = 0; component < dimension; component++) {
      hash = (hash + tuple[offset + component]) * GOLDEN_RATIO;
    }
    return (int) (hash >>> 32);
  }
}
