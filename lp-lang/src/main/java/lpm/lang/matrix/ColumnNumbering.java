package lpm.lang.matrix;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Makes a column of each member that has a nonzero: variable by variable, and within a variable in
 * order of first reference, as glpsol does.
 *
 * <p>Only used members have storage.
 */
public final class ColumnNumbering {
  private final List<IdSpace.Run> runs;
  private final Columns[] columnsOfRun;
  private final int[] runAtWord; // No later than the run of any id among each 64.
  private final UsedMembers used;
  private final int[] columnOfRank; // Plus 1, so that 0 is a member with no column yet.
  private final IdentityHashMap<MemberIds, Columns> columnsOf = new IdentityHashMap<>();

  /** The columns of one variable. */
  private static final class Columns {
    int start;
    int count;
    int numbered;
    long[] keys = {}; // Empty for as long as each column's key is its number.

    int add(long key) {
      if (key != numbered && keys.length == 0) {
        keys = new long[count];
        for (int earlier = 0; earlier < numbered; earlier++) {
          keys[earlier] = earlier;
        }
      }
      if (keys.length > 0) {
        keys[numbered] = key;
      }
      return start + numbered++;
    }
  }

  /** Numbers the members in the blocks, and replaces each id there by its column, or by -1. */
  ColumnNumbering(IdSpace space, List<MemberIds> variables, List<RowBlock> blocks) {
    runs = space.runs();
    columnsOfRun = new Columns[runs.size()];
    used = new UsedMembers(space, blocks);
    runAtWord = new int[(space.size() >> 6) + 1];
    columnOfRank = new int[used.count()];
    placeVariables(variables);
    for (RowBlock block : blocks) {
      for (RowChunk chunk : block.chunks()) {
        number(chunk);
      }
    }
  }

  int columnCount() {
    return columnOfRank.length;
  }

  /** The column of a member, or -1 if it is in no row. */
  public int column(MemberIds variable, long key) {
    int id = variable.existingId(key);
    return used.contains(id) ? columnOfRank[used.rank(id)] - 1 : -1;
  }

  Section section(String name, MemberIds variable) {
    Columns columns = columns(variable);
    int end = columns.start + columns.count;
    return new Section(name, variable.layout(), columns.keys, 0, columns.start, end);
  }

  private Columns columns(MemberIds variable) {
    Columns columns = columnsOf.get(variable);
    if (columns == null) {
      columns = new Columns();
      columnsOf.put(variable, columns);
    }
    return columns;
  }

  private void placeVariables(List<MemberIds> variables) {
    for (int number = runs.size() - 1; number >= 0; number--) {
      IdSpace.Run run = runs.get(number);
      columnsOfRun[number] = columns(run.owner());
      columnsOfRun[number].count += used.rank(run.end()) - used.rank(run.start());
      Arrays.fill(runAtWord, run.start() >> 6, (run.end() >> 6) + 1, number);
    }
    int start = 0;
    for (MemberIds variable : variables) {
      columns(variable).start = start;
      start += columns(variable).count;
    }
  }

  private void number(RowChunk chunk) {
    for (int entry = 0; entry < chunk.entries; entry++) {
      int id = chunk.ids[entry];
      int column = used.contains(id) ? columnOf(id) : -1;
      chunk.ids[entry] = chunk.coefficients[entry] == 0 ? -1 : column;
    }
  }

  private int columnOf(int id) {
    int rank = used.rank(id);
    if (columnOfRank[rank] == 0) {
      int run = runAtWord[id >> 6];
      while (id >= runs.get(run).end()) {
        run++;
      }
      columnOfRank[rank] = columnsOfRun[run].add(runs.get(run).key(id)) + 1;
    }
    return columnOfRank[rank] - 1;
  }
}
