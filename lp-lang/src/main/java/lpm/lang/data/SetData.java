package lpm.lang.data;

import java.util.ArrayList;
import java.util.List;

/**
 * All that is given for one set: a block for each tuple of subscripts, which may be the empty one.
 */
public final class SetData {
  private final TupleTable subscripts;
  private final List<SetRecords> blocks = new ArrayList<>();

  SetData(int arity) {
    subscripts = new TupleTable(arity);
  }

  public TupleTable subscripts() {
    return subscripts;
  }

  /** The members given for the subscripts at a position of {@link #subscripts()}. */
  public SetRecords block(int position) {
    return blocks.get(position);
  }

  void add(int[] tuple, SetRecords block) {
    subscripts.add(tuple);
    blocks.add(block);
  }
}
