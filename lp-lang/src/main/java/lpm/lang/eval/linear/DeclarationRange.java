package lpm.lang.eval.linear;

import lpm.lang.data.store.HashedTable;
import lpm.lang.data.store.Layout;
import org.jspecify.annotations.Nullable;

/** The consecutive rows or columns of a program that come from one declaration. Thread-safe. */
public final class DeclarationRange {
  private final String name;
  private final Layout layout;
  private final @Nullable MemberKeys keys;
  private final int firstMember;
  private final int start;
  private final int end;
  private volatile @Nullable HashedTable indexOfKey;

  /**
   * Places the members from {@code firstMember} on at the indices from {@code start} on.
   *
   * @param keys the key of each member, or null if that is its number
   */
  DeclarationRange(
      String name, Layout layout, @Nullable MemberKeys keys, int firstMember, int start, int end) {
    this.name = name;
    this.layout = layout;
    this.keys = keys;
    this.firstMember = firstMember;
    this.start = start;
    this.end = end;
  }

  public String name() {
    return name;
  }

  public Layout layout() {
    return layout;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** The key of the member at an index of the program. */
  public long key(int index) {
    int member = index - start + firstMember;
    return keys == null ? member : keys.get(member);
  }

  /** The index in the program of a member, or -1 if it has none. */
  public int indexOf(long key) {
    if (keys == null) {
      return key >= firstMember && key - firstMember < end - start
          ? (int) key - firstMember + start
          : -1;
    }
    HashedTable known = indexOfKey;
    double index = (known == null ? indexKeys() : known).get(key);
    return Double.isNaN(index) ? -1 : (int) index;
  }

  private synchronized HashedTable indexKeys() {
    HashedTable table = indexOfKey;
    if (table == null) {
      table = new HashedTable();
      for (int index = start; index < end; index++) {
        table.put(key(index), index);
      }
      indexOfKey = table;
    }
    return table;
  }

  /** Members with these keys at the indices from {@code start} on; no keys stand for 0, 1, 2... */
  public static DeclarationRange of(String name, Layout layout, long[] keys, int start, int end) {
    MemberKeys stored = new MemberKeys(0, keys.length);
    for (int member = 0; member < keys.length; member++) {
      stored.set(member, keys[member]);
    }
    return new DeclarationRange(name, layout, keys.length == 0 ? null : stored, 0, start, end);
  }

  /** The first so many of its members, at the indices from another start on. */
  public DeclarationRange movedTo(int newStart, int count) {
    return new DeclarationRange(name, layout, keys, firstMember, newStart, newStart + count);
  }
}
