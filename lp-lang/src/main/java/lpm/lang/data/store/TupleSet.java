package lpm.lang.data.store;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import lpm.lang.data.TupleTable;
import org.jspecify.annotations.Nullable;

/**
 * The value of a set: distinct tuples of symbol codes, each at a position. Its members never
 * change, and threads may share it. Evenly spaced codes, as in {@code 1..n}, take no storage.
 */
public final class TupleSet {
  private final @Nullable TupleTable table;
  private final int[] codes;
  private final int dimension;
  private final int size;
  private final int firstCode;
  private final int codeStep;
  private volatile Index @Nullable [] indexes;
  private @Nullable Map<String, TupleSet> projections;

  @SuppressWarnings("ArrayRecordComponent") // Compared by Arrays.equals below.
  private record Index(int[] keyColumns, TupleSet target, int[] targetColumns, Groups groups) {}

  /** Takes over a table, to which nothing may be added afterwards. */
  public TupleSet(TupleTable table) {
    this.table = table;
    this.codes = table.codes();
    this.dimension = table.dimension();
    this.size = table.size();
    this.firstCode = 0;
    this.codeStep = 0;
  }

  /** Makes the set of {@code size} evenly spaced codes. The step is not 0. */
  public TupleSet(int firstCode, int codeStep, int size) {
    this.table = null;
    this.codes = Groups.NO_POSITIONS;
    this.dimension = 1;
    this.size = size;
    this.firstCode = firstCode;
    this.codeStep = codeStep;
  }

  public int dimension() {
    return dimension;
  }

  public int size() {
    return size;
  }

  /** Whether the members are whole numbers at even distances, which are not stored. */
  public boolean isProgression() {
    return table == null;
  }

  /** One component of the tuple at a position. */
  public int member(int position, int column) {
    return table == null ? firstCode + position * codeStep : codes[position * dimension + column];
  }

  /** Copies the tuple at a position to the start of {@code target}, and returns that array. */
  public int[] copy(int position, int[] target) {
    for (int column = 0; column < dimension; column++) {
      target[column] = member(position, column);
    }
    return target;
  }

  /** A copy of the tuple at a position. */
  public int[] tuple(int position) {
    return copy(position, new int[dimension]);
  }

  /** The position of the tuple at the start of the array, or -1. */
  public int find(int[] tuple) {
    return table != null ? table.find(tuple) : find(tuple[0]);
  }

  /** The position of a member of a set of dimension 1, or -1. */
  public int find(int code) {
    if (table != null) {
      return table.find(code);
    }
    long distance = (long) code - firstCode;
    // Neighbouring whole numbers have codes 2 apart, and a shift is cheaper than a division.
    long position = codeStep == 2 ? distance >> 1 : distance / codeStep;
    return position * codeStep == distance && position >= 0 && position < size
        ? (int) position
        : -1;
  }

  /** Whether both sets are known, without a search, to have the same member at each position. */
  public boolean isAlignedWith(TupleSet other) {
    return this == other
        || (table == null
            && other.table == null
            && firstCode == other.firstCode
            && codeStep == other.codeStep
            && size == other.size);
  }

  /** Whether both sets have the same member at each position. */
  public boolean hasSameOrderAs(TupleSet other) {
    boolean isSame = size == other.size && dimension == other.dimension;
    for (int position = 0; isSame && !isAlignedWith(other) && position < size; position++) {
      for (int column = 0; column < dimension; column++) {
        isSame &= member(position, column) == other.member(position, column);
      }
    }
    return isSame;
  }

  /** The position of the first member that another set lacks, or -1. */
  public int firstOutside(TupleSet other) {
    if (isAlignedWith(other)) {
      return -1;
    }
    int[] tuple = new int[dimension];
    for (int position = 0; position < size; position++) {
      if (other.find(copy(position, tuple)) < 0) {
        return position;
      }
    }
    return -1;
  }

  /** The distinct values in some columns. They are found on first use, and kept. */
  public synchronized TupleSet project(int[] columns) {
    if (projections == null) {
      projections = new HashMap<>();
    }
    return projections.computeIfAbsent(
        Arrays.toString(columns),
        unused -> {
          TupleTable values = new TupleTable(columns.length);
          int[] part = new int[columns.length];
          for (int position = 0; position < size; position++) {
            values.add(select(position, columns, part));
          }
          return new TupleSet(values);
        });
  }

  /** The positions of the members, grouped by their values in some columns. */
  public Groups slices(int[] keyColumns) {
    return join(keyColumns, this, Groups.NO_POSITIONS);
  }

  /**
   * For each value of the key columns, the positions in {@code target} of the tuples that occur
   * with it in the target columns. The index is built on first use, and kept.
   */
  public Groups join(int[] keyColumns, TupleSet target, int[] targetColumns) {
    Groups known = findIndex(keyColumns, target, targetColumns);
    return known != null ? known : addIndex(keyColumns, target, targetColumns);
  }

  private @Nullable Groups findIndex(int[] keyColumns, TupleSet target, int[] targetColumns) {
    Index[] known = indexes;
    for (int next = 0; known != null && next < known.length; next++) {
      Index index = known[next];
      if (index.target().isAlignedWith(target)
          && Arrays.equals(index.keyColumns(), keyColumns)
          && Arrays.equals(index.targetColumns(), targetColumns)) {
        return index.groups();
      }
    }
    return null;
  }

  private synchronized Groups addIndex(int[] keyColumns, TupleSet target, int[] targetColumns) {
    Groups groups = findIndex(keyColumns, target, targetColumns);
    if (groups == null) {
      groups = buildIndex(keyColumns, target, targetColumns);
      Index[] known = indexes;
      Index[] longer = known == null ? new Index[1] : Arrays.copyOf(known, known.length + 1);
      longer[longer.length - 1] = new Index(keyColumns, target, targetColumns, groups);
      indexes = longer;
    }
    return groups;
  }

  private Groups buildIndex(int[] keyColumns, TupleSet target, int[] targetColumns) {
    Groups.Builder groups = new Groups.Builder(keyColumns.length, size);
    int[] part = new int[dimension];
    for (int position = 0; position < size; position++) {
      int found =
          targetColumns.length == 0 ? position : target.find(select(position, targetColumns, part));
      if (found >= 0) {
        groups.add(select(position, keyColumns, part), found);
      }
    }
    return groups.build();
  }

  private int[] select(int position, int[] columns, int[] target) {
    for (int next = 0; next < columns.length; next++) {
      target[next] = member(position, columns[next]);
    }
    return target;
  }
}
