package lpm.lang.eval.linear;

import java.util.Arrays;
import java.util.List;
import lpm.lang.data.store.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Makes a column of each member that has a nonzero: variable by variable, and within a variable in
 * order of first reference, as glpsol does.
 *
 * <p>Only used members have storage.
 */
public final class ColumnNumbering {

  private final IdSpace.Run[] runs;
  private final Columns[] columnsOfRun;
  private final int[] runAtWord; // No later than the run of any id among each 64.
  private final UsedMembers used;
  private final int[] columnOfRank; // Plus 1, so that 0 is a member with no column yet.
  private final Columns[] columnsOfVariable;

  /** The columns of one variable. */
  private static final class Columns {
    int start;
    int count;
    int numbered;
    @Nullable MemberKeys keys; // Null for as long as each column's key is its number.

    int add(long key) {
      if (key != numbered && keys == null) {
        keys = new MemberKeys(numbered, count);
      }
      if (keys != null) {
        keys.set(numbered, key);
      }
      return start + numbered++;
    }
  }

  /** Numbers the members in the blocks, and replaces each id there by its column, or by -1. */
  ColumnNumbering(IdSpace space, List<MemberIds> variables, List<RowBlock> blocks) {
    runs = space.runs().toArray(new IdSpace.Run[0]);
    columnsOfRun = new Columns[runs.length];
    columnsOfVariable = new Columns[variables.size()];
    used = new UsedMembers(space, blocks);
    runAtWord = new int[(space.size() >> 6) + 1];
    columnOfRank = new int[used.count()];
    placeVariables(variables);
    for (RowBlock block : blocks) {
      for (RowChunk chunk = block.firstChunk(); chunk != null; chunk = chunk.next) {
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

  /** The columns of the variable at an index of the list that was given. */
  DeclarationRange section(String name, Layout layout, int index) {
    Columns columns = columnsOfVariable[index];
    int end = columns.start + columns.count;
    return new DeclarationRange(name, layout, columns.keys, 0, columns.start, end);
  }

  /** The runs of one variable share what its first run has. */
  private Columns columns(MemberIds variable) {
    int first = variable.firstRun;
    if (first < 0) {
      return new Columns();
    }
    if (columnsOfRun[first] == null) {
      columnsOfRun[first] = new Columns();
    }
    return columnsOfRun[first];
  }

  private void placeVariables(List<MemberIds> variables) {
    for (int number = runs.length - 1; number >= 0; number--) {
      IdSpace.Run run = runs[number];
      columnsOfRun[number] = columns(run.owner());
      columnsOfRun[number].count += used.countIn(run);
      Arrays.fill(runAtWord, run.start() >> 6, (run.end() >> 6) + 1, number);
    }
    int start = 0;
    for (int index = 0; index < columnsOfVariable.length; index++) {
      Columns columns = columns(variables.get(index));
      columnsOfVariable[index] = columns;
      columns.start = start;
      start += columns.count;
    }
  }

  private void number(RowChunk chunk) {
    int[] ids = chunk.ids;
    int[] columns = columnOfRank;
    for (int entry = 0, end = chunk.entries; entry < end; entry++) {
      int id = ids[entry];
      if (id > 0) {
        int rank = used.rank(id);
        int column = columns[rank] - 1;
        ids[entry] = column >= 0 ? column : addColumn(id, rank);
      } else {
        ids[entry] = -1;
        if (used.contains(~id) && columns[used.rank(~id)] == 0) {
          addColumn(~id, used.rank(~id));
        }
      }
    }
  }

  private int addColumn(int id, int rank) {
    int run = runAtWord[id >> 6];
    while (id >= runs[run].end()) {
      run++;
    }
    int column = columnsOfRun[run].add(runs[run].key(id));
    columnOfRank[rank] = column + 1;
    return column;
  }
}
