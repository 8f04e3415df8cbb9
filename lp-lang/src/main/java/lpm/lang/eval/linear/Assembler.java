package lpm.lang.eval.linear;

import java.util.List;
import java.util.Objects;
import lpm.core.model.ProgramArrays;
import lpm.io.bytes.Workers;
import lpm.lang.data.store.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Turns blocks of rows into the arrays of a program, which hold the matrix by column. The first row
 * of the objective's block gives the costs and is no row of the program.
 */
public final class Assembler {
  private final ProgramArrays arrays;
  private final List<RowBlock> blocks;
  private final @Nullable RowBlock objective;
  private final int[] blockStart;
  private final Workers workers;
  private @Nullable ColumnNumbering numbering;

  /** Numbers the rows and the columns, and fills the costs and the rows' bounds. */
  public Assembler(
      IdSpace space,
      List<MemberIds> variables,
      List<RowBlock> blocks,
      @Nullable RowBlock objective,
      ProgramArrays arrays,
      Workers workers) {
    this.arrays = arrays;
    this.blocks = blocks;
    this.objective = objective;
    blockStart = new int[blocks.size() + 1];
    long nonzeros = -costCount();
    for (int index = 0; index < blocks.size(); index++) {
      RowBlock block = blocks.get(index);
      blockStart[index + 1] = Math.addExact(blockStart[index], block.rows() - firstRow(block));
      nonzeros += block.nonzeros();
    }
    int entries = Math.toIntExact(nonzeros);
    this.workers = workers.forItems(entries);
    // The first touch of fresh memory takes about as long as numbering the columns.
    this.workers.both(() -> makeRows(entries), () -> makeColumns(space, variables));
  }

  /** Fills the matrix and empties the blocks. It may run while rows and columns are asked for. */
  public void fillMatrix() {
    arrays.columnStart = columnStarts();
    int row = 0;
    for (RowBlock block : blocks) {
      row -= firstRow(block); // The entries of the costs are left out.
      for (RowChunk chunk = block.firstChunk(); chunk != null; chunk = chunk.next) {
        scatter(chunk, row);
        row += chunk.rows;
      }
      block.release();
    }
  }

  /** The workers that a matrix of this size pays for. */
  public Workers workers() {
    return workers;
  }

  public ColumnNumbering numbering() {
    return Objects.requireNonNull(numbering);
  }

  /** The columns of the variable at an index of the list that was given. */
  public DeclarationRange columnsOf(String name, Layout layout, int index) {
    return numbering().section(name, layout, index);
  }

  /** The rows of the block at an index of the list that was given. */
  public DeclarationRange rowsOf(String name, Layout layout, int index) {
    RowBlock block = blocks.get(index);
    return new DeclarationRange(
        name, layout, block.keys(), firstRow(block), blockStart[index], blockStart[index + 1]);
  }

  private int firstRow(RowBlock block) {
    return block == objective ? 1 : 0;
  }

  private int costCount() {
    RowChunk chunk = objective == null ? null : objective.firstChunk();
    int count = 0;
    for (int entry = 0; chunk != null && entry < chunk.end(0); entry++) {
      count += chunk.ids[entry] > 0 ? 1 : 0;
    }
    return count;
  }

  private void makeRows(int entries) {
    arrays.entryRow = new int[entries];
    arrays.entryValue = new double[entries];
    arrays.rowLower = new double[blockStart[blocks.size()]];
    arrays.rowUpper = new double[arrays.rowLower.length];
    int row = 0;
    for (RowBlock block : blocks) {
      int firstRow = firstRow(block);
      for (RowChunk chunk = block.firstChunk(); chunk != null; chunk = chunk.next) {
        chunk.copyBounds(firstRow, arrays.rowLower, arrays.rowUpper, row);
        row += chunk.rows - firstRow;
        firstRow = 0;
      }
    }
  }

  private void makeColumns(IdSpace space, List<MemberIds> variables) {
    numbering = new ColumnNumbering(space, variables, blocks);
    double[] cost = new double[numbering.columnCount()];
    RowChunk chunk = objective == null ? null : objective.firstChunk();
    for (int entry = 0; chunk != null && entry < chunk.end(0); entry++) {
      if (chunk.ids[entry] >= 0) {
        cost[chunk.ids[entry]] = chunk.coefficient(entry);
        chunk.ids[entry] = -1;
      }
    }
    arrays.cost = cost;
  }

  /** Leaves the start of column j at {@code j + 1}, where scattering moves it on. */
  private int[] columnStarts() {
    int[] start = new int[arrays.cost.length + 2];
    for (RowBlock block : blocks) {
      for (RowChunk chunk = block.firstChunk(); chunk != null; chunk = chunk.next) {
        count(chunk, start);
      }
    }
    start[1] = 0;
    for (int column = 2; column < start.length; column++) {
      start[column] += start[column - 1];
    }
    return start;
  }

  /** Entries that are left out have the column -1, and are counted in a cell that is cleared. */
  private static void count(RowChunk chunk, int[] start) {
    int[] columns = chunk.ids;
    for (int entry = 0, end = chunk.entries; entry < end; entry++) {
      start[columns[entry] + 2]++;
    }
  }

  private void scatter(RowChunk chunk, int firstRow) {
    int[] next = arrays.columnStart;
    int[] rows = arrays.entryRow;
    double[] values = arrays.entryValue;
    int[] columns = chunk.ids;
    int entry = 0;
    for (int row = 0; row < chunk.rows; row++) {
      for (int end = chunk.end(row); entry < end; entry++) {
        int column = columns[entry];
        if (column >= 0) {
          int place = next[column + 1]++;
          rows[place] = firstRow + row;
          values[place] = chunk.coefficient(entry);
        }
      }
    }
  }
}
