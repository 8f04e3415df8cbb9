package lpm.lang.data;

import java.util.Arrays;

/**
 * Distinct tuples of symbol codes in the order they were added, with a hash index.
 *
 * <p>Invariant: tuple t lies at {@code codes[t * dimension ...]}, and the index, which is probed
 * linearly, holds t + 1 and is at most half full. Any number of threads may read once adding ends.
 */
public final class TupleTable {
  private final int dimension;
  private int[] codes;
  private int[] index = new int[8];
  private int size;

  public TupleTable(int dimension) {
    this.dimension = dimension;
    this.codes = new int[4 * dimension];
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
    return index[slotOf(tuple)] - 1;
  }

  /**
   * Appends the tuple at the start of the array, unless it is there already; true if it was new.
   */
  public boolean add(int[] tuple) {
    int slot = slotOf(tuple);
    if (index[slot] != 0) {
      return false;
    }
    System.arraycopy(tuple, 0, codes, size * dimension, dimension);
    index[slot] = ++size;
    if (2 * size == index.length) {
      grow();
    }
    return true;
  }

  private void grow() {
    codes = Arrays.copyOf(codes, Math.multiplyExact(2 * size, dimension));
    index = new int[Math.multiplyExact(4, size)];
    int mask = index.length - 1;
    for (int position = 0; position < size; position++) {
      int slot = hash(codes, position * dimension) & mask;
      while (index[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      index[slot] = position + 1;
    }
  }

  private int slotOf(int[] tuple) {
    int mask = index.length - 1;
    int slot = hash(tuple, 0) & mask;
    while (index[slot] != 0 && !matches(index[slot] - 1, tuple)) {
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
      hash = (hash + tuple[offset + component]) * 0x9E3779B97F4A7C15L; // Fibonacci hashing.
    }
    return (int) (hash >>> 32);
  }
}
