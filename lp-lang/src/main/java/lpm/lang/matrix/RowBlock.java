package lpm.lang.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The rows of one constraint or objective, filled by one thread.
 *
 * <p>A member with a zero coefficient is kept the first time, since that may fix its place among
 * the columns.
 */
public final class RowBlock {
  private static final int CHUNK_ENTRIES = 1 << 15;

  private final List<RowChunk> chunks = new ArrayList<>();
  private final BitSet keptZeros = new BitSet();
  private RowChunk chunk = new RowChunk(0, 0);
  private long[] keys = {}; // Empty for as long as each row's key is its number.
  private int rows;
  private long nonzeros;

  public int rows() {
    return rows;
  }

  public long firstKey() {
    return keys.length == 0 ? 0 : keys[0];
  }

  public long nonzeros() {
    return nonzeros;
  }

  /**
   * Adds the merged form from {@code start} on, less its constant, as the row of a member.
   *
   * @return whether all its coefficients are finite
   */
  public boolean add(long key, Terms terms, int start, double lower, double upper) {
    if (!chunk.hasRoomFor(terms.size() - start)) {
      startChunk(terms.size() - start);
    }
    RowChunk target = chunk;
    boolean finite = true;
    for (int term = start; term < terms.size(); term++) {
      int id = terms.id(term);
      double coefficient = terms.coefficient(term);
      finite &= Double.isFinite(coefficient);
      if (id != Terms.CONSTANT && keeps(id, coefficient)) {
        target.ids[target.entries] = id;
        target.coefficients[target.entries++] = coefficient;
      }
    }
    target.lower[target.rows] = lower;
    target.upper[target.rows] = upper;
    target.rowEnd[target.rows++] = target.entries;
    if (key != rows || keys.length > 0) {
      storeKey(key);
    }
    rows = Math.incrementExact(rows);
    return finite;
  }

  private boolean keeps(int id, double coefficient) {
    if (coefficient != 0) {
      nonzeros++;
      return true;
    }
    boolean isFirst = !keptZeros.get(id);
    keptZeros.set(id);
    return isFirst;
  }

  /** Chunks double up to a fixed size, in the proportion of rows to entries seen in the last. */
  private void startChunk(int length) {
    int entries = Math.max(length, Math.min(CHUNK_ENTRIES, 2 * chunk.ids.length + 4));
    int meanLength = Math.max(1, (chunk.entries + length) / (chunk.rows + 1));
    chunk = new RowChunk(Math.min(CHUNK_ENTRIES, entries / meanLength + 1), entries);
    chunks.add(chunk);
  }

  private void storeKey(long key) {
    if (rows >= keys.length) {
      int known = keys.length;
      keys = Arrays.copyOf(keys, Math.max(16, rows + rows / 2));
      for (int row = known; row < rows; row++) {
        keys[row] = row;
      }
    }
    keys[rows] = key;
  }

  List<RowChunk> chunks() {
    return chunks;
  }

  /** The key of each row, or an empty array if that is its number. */
  long[] keys() {
    return keys;
  }

  /** Frees the entries, once they are in the matrix. */
  void release() {
    chunks.clear();
    keptZeros.clear();
    chunk = new RowChunk(0, 0);
  }
}
