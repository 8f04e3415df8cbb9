package lpm.lang.data.store;

import org.jspecify.annotations.Nullable;

/**
 * An array of numbers whose pages are made when first written.
 *
 * <p>A cell holds the complement of a number's bits, so the zeros of a new page read as NaN. That
 * lets threads share the table with no lock: a reader that misses a write, or a writer whose page
 * is replaced, only causes a value to be computed again.
 */
final class PagedTable extends NumberTable {
  private static final int PAGE_BITS = 7;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;

  private final long[] @Nullable [] pages;
  private final int pageLength;

  PagedTable(long keyBound) {
    pages = new long[(int) (keyBound >> PAGE_BITS) + 1][];
    pageLength = (int) Math.min(PAGE_SIZE, keyBound);
  }

  @Override
  public double get(long key) {
    long[] page = pages[(int) (key >> PAGE_BITS)];
    return page == null ? Double.NaN : Double.longBitsToDouble(~page[(int) key & (PAGE_SIZE - 1)]);
  }

  @Override
  public void put(long key, double value) {
    long[] page = pages[(int) (key >> PAGE_BITS)];
    if (page == null) {
      page = new long[pageLength];
      pages[(int) (key >> PAGE_BITS)] = page;
    }
    page[(int) key & (PAGE_SIZE - 1)] = ~Double.doubleToRawLongBits(value);
  }
}
