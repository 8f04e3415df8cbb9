package lpm.lang.data;

import java.util.Arrays;
import lpm.io.source.Diagnostic;
import lpm.io.source.InputException;
import lpm.io.source.Place;

/**
 * Distinct tuples from one block of data, each with its place. Unchanged once the block is read.
 */
public abstract sealed class Records permits SetRecords, ParameterRecords {
  private final TupleTable tuples;
  private final Origin origin;
  private final long header;
  private long[] positions = new long[4];

  Records(int dimension, Origin origin, long header) {
    this.tuples = new TupleTable(dimension);
    this.origin = origin;
    this.header = header;
  }

  /** The members of a set, or the subscripts of a parameter's values, in the order given. */
  public TupleTable tuples() {
    return tuples;
  }

  /** Where the block starts. */
  public Place place() {
    return origin.place(header);
  }

  /** Where one record was given. */
  public Place place(int record) {
    return origin.place(positions[record]);
  }

  /** Adds a tuple and returns its index. */
  int append(int[] tuple, long position) {
    int record = tuples.size();
    if (!tuples.add(tuple)) {
      throw new InputException(
          Diagnostic.error(origin.place(position), describeRepeat(tuple))
              .withNote("it was first given at " + place(tuples.find(tuple))));
    }
    if (record == positions.length) {
      positions = Arrays.copyOf(positions, 2 * record);
    }
    positions[record] = position;
    return record;
  }

  abstract String describeRepeat(int[] tuple);
}
