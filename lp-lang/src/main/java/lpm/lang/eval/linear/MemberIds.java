package lpm.lang.eval.linear;

import java.util.Arrays;
import lpm.lang.data.store.HashedTable;
import lpm.lang.data.store.Layout;
import lpm.lang.data.store.OpenLayout;

/**
 * The ids of one variable's members. An id is a fixed base plus the member's key, unless the domain
 * is too large for that; then ids are handed out as members are referred to. Thread-safe.
 */
public final class MemberIds {
  private static final int RUN_LENGTH = 1024;
  private static final long[] NO_KEYS = {};
  private static final HashedTable UNUSED = new HashedTable();

  private final IdSpace space;
  private final Layout layout;
  private final int base;
  private final HashedTable idOfKey;
  private long[] keyOfNumber = NO_KEYS;
  private int runStart;

  /** The place of its first run among those of the space, or -1. The space sets it. */
  int firstRun = -1;

  public MemberIds(IdSpace space, Layout layout) {
    this.space = space;
    this.layout = layout;
    this.base = space.hasRoomFor(layout.size()) ? space.reserve(this, 0, (int) layout.size()) : -1;
    this.idOfKey = base >= 0 ? UNUSED : new HashedTable();
  }

  /** The ids of a variable that nothing refers to. */
  public static MemberIds none(IdSpace space, int arity) {
    return new MemberIds(space, new OpenLayout(arity));
  }

  public Layout layout() {
    return layout;
  }

  public int id(long key) {
    return base >= 0 ? base + (int) key : handOut(key);
  }

  /** The id of a member, or {@link TermStack#CONSTANT} if it has not been given one. */
  synchronized int existingId(long key) {
    return base >= 0 ? base + (int) key : (int) idOfKey.get(key); // NaN is cast to 0.
  }

  /** The key of the member that was given the id with this number, counted from 0. */
  long key(int number) {
    return base >= 0 ? number : keyOfNumber[number];
  }

  private synchronized int handOut(long key) {
    int id = existingId(key);
    if (id == TermStack.CONSTANT) {
      int number = idOfKey.size();
      if (number % RUN_LENGTH == 0) {
        runStart = space.reserve(this, number, RUN_LENGTH);
      }
      if (number == keyOfNumber.length) {
        keyOfNumber = Arrays.copyOf(keyOfNumber, Math.max(16, 2 * number));
      }
      id = runStart + number % RUN_LENGTH;
      keyOfNumber[number] = key;
      idOfKey.put(key, id);
    }
    return id;
  }
}
