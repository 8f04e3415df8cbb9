package lpm.lang.data.store;

/**
 * Numbers for keys that are few and far apart. Invariant: a pair of cells holds key + 1 and the
 * value's bits, pairs are probed linearly, and at most half are taken.
 */
public final class HashedTable extends NumberTable {
  private long[] cells = new long[16];
  private int size;

  public int size() {
    return size;
  }

  @Override
  public double get(long key) {
    int cell = cellOf(key);
    return cells[cell] == 0 ? Double.NaN : Double.longBitsToDouble(cells[cell + 1]);
  }

  @Override
  public void put(long key, double value) {
    int cell = cellOf(key);
    cells[cell + 1] = Double.doubleToRawLongBits(value);
    if (cells[cell] == 0) {
      cells[cell] = key + 1;
      if (4 * ++size > cells.length) {
        grow();
      }
    }
  }

  private int cellOf(long key) {
    int mask = cells.length - 2;
    int cell = (int) ((key * 0x9E3779B97F4A7C15L) >>> 32) & mask; // Fibonacci hashing.
    while (cells[cell] != 0 && cells[cell] != key + 1) {
      cell = (cell + 2) & mask;
    }
    return cell;
  }

  private void grow() {
    long[] old = cells;
    cells = new long[Math.multiplyExact(2, old.length)];
    for (int pair = 0; pair < old.length; pair += 2) {
      if (old[pair] != 0) {
        int cell = cellOf(old[pair] - 1);
        cells[cell] = old[pair];
        cells[cell + 1] = old[pair + 1];
      }
    }
  }
}
