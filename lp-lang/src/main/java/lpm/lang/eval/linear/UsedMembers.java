package lpm.lang.eval.linear;

import java.util.IdentityHashMap;
import java.util.List;
import lpm.lang.data.TupleTable;
import lpm.lang.data.store.TupleSet;

/**
 * The members of variables that have a nonzero in some row. A bitmap over the ids with running
 * counts gives each its rank among them (Jacobson, "Space-efficient static trees and graphs",
 * 1989).
 */
public final class UsedMembers {
  private final List<IdSpace.Run> runs;
  private final long[] used;
  private final int[] usedBefore;
  private final IdentityHashMap<MemberIds, TupleSet> tuples = new IdentityHashMap<>();

  public UsedMembers(IdSpace space, List<RowBlock> blocks) {
    runs = space.runs();
    used = new long[(space.size() >> 6) + 1];
    for (RowBlock block : blocks) {
      for (RowChunk chunk = block.firstChunk(); chunk != null; chunk = chunk.next) {
        mark(chunk);
      }
    }
    usedBefore = new int[used.length + 1];
    for (int word = 0; word < used.length; word++) {
      usedBefore[word + 1] = usedBefore[word] + Long.bitCount(used[word]);
    }
  }

  private void mark(RowChunk chunk) {
    int[] ids = chunk.ids;
    long[] bits = used;
    for (int entry = 0, end = chunk.entries; entry < end; entry++) {
      int id = ids[entry];
      if (id > 0) {
        bits[id >> 6] |= 1L << id;
      }
    }
  }

  int count() {
    return usedBefore[used.length];
  }

  int countIn(IdSpace.Run run) {
    return rank(run.end()) - rank(run.start());
  }

  boolean contains(int id) {
    return id >> 6 < used.length && (used[id >> 6] & (1L << id)) != 0;
  }

  /** How many used members have a smaller id. */
  int rank(int id) {
    long word = used[id >> 6];
    return usedBefore[id >> 6] + (word == -1 ? id & 63 : Long.bitCount(word & ((1L << id) - 1)));
  }

  /** The subscripts of a variable's used members, in no particular order. */
  public synchronized TupleSet of(MemberIds variable) {
    return tuples.computeIfAbsent(variable, this::list);
  }

  private TupleSet list(MemberIds variable) {
    int count = 0;
    for (IdSpace.Run run : runs) {
      count += run.owner() == variable ? countIn(run) : 0;
    }
    TupleTable members = new TupleTable(variable.layout().arity(), count);
    int[] tuple = new int[members.dimension()];
    for (IdSpace.Run run : runs) {
      for (int id = run.start(); run.owner() == variable && id < run.end(); id++) {
        if (contains(id)) {
          members.add(variable.layout().decode(run.key(id), tuple));
        }
      }
    }
    return new TupleSet(members);
  }
}
