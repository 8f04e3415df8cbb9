package lpm.lang.data.store;

/** Numbers by key. No value is NaN, which stands for a key that has none. */
public abstract class NumberTable {
  // No interface, as the quick JIT compiler makes slower calls through those.

  public abstract double get(long key);

  public abstract void put(long key, double value);

  /** A table that one thread fills with about {@code count} values, and that any may then read. */
  public static NumberTable forData(long keyBound, int count) {
    return keyBound <= 16L * count + 4096 ? new PagedTable(keyBound) : new HashedTable();
  }

  /** A table that threads fill as they read it. They must agree on the value of each key. */
  public static NumberTable forMemo(long keyBound) {
    if (keyBound <= 1L << 26) {
      return new PagedTable(keyBound);
    }
    HashedTable table = new HashedTable();
    return new NumberTable() {
      @Override
      public synchronized double get(long key) {
        return table.get(key);
      }

      @Override
      public synchronized void put(long key, double value) {
        table.put(key, value);
      }
    };
  }
}
