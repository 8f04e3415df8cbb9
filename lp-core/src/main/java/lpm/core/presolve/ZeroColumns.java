package lpm.core.presolve;

import static lpm.core.model.BasisStatus.AT_LOWER;
import static lpm.core.model.BasisStatus.AT_UPPER;

import java.util.BitSet;
import java.util.List;
import lpm.core.model.BasisStatus;
import lpm.core.model.LinearProgram;
import org.jspecify.annotations.Nullable;

/**
 * Removes the columns that an equation {@code a·x = 0} sets to zero, those that follow from them,
 * and the rows that this leaves empty.
 *
 * <p>Models written over full index sets consist mostly of these. {@link SingletonRow} would find
 * them too, but this pass needs no copy of the matrix: a row keeps only the count of its live
 * columns and their exclusive or, which is the column itself once the count is one.
 */
final class ZeroColumns implements Undo {
  private final LinearProgram program;

  /** The equations in the order of their use, and the column that each one set to zero. */
  private final int[] equations;

  private final int[] zeroColumns;
  private int count;

  private ZeroColumns(LinearProgram program) {
    this.program = program;
    equations = new int[Math.min(program.rowCount(), program.columnCount())];
    zeroColumns = new int[equations.length];
  }

  static Stage reduce(LinearProgram program) {
    int[] size = new int[program.rowCount()];
    int[] columnsXor = new int[program.rowCount()];
    for (int column = 0; column < program.columnCount(); column++) {
      for (int entry = program.columnStart(column);
          entry < program.columnStart(column + 1);
          entry++) {
        size[program.entryRow(entry)]++;
        columnsXor[program.entryRow(entry)] ^= column;
      }
    }
    ZeroColumns zeros = new ZeroColumns(program);
    BitSet columns = zeros.propagate(size, columnsXor);
    BitSet rows = new BitSet(size.length);
    for (int row = 0; row < size.length; row++) {
      if (size[row] > 0 || program.rowLower(row) > 0 || program.rowUpper(row) < 0) {
        rows.set(row);
      }
    }
    Remainder kept = new Remainder(Remainder.indices(rows), Remainder.indices(columns));
    return new Stage(program, kept.from(program), kept, List.of(zeros));
  }

  /** Returns the columns that are left. */
  private BitSet propagate(int[] size, int[] columnsXor) {
    BitSet live = new BitSet();
    live.set(0, program.columnCount());
    for (int row = 0; row < size.length; row++) {
      if (size[row] == 1) {
        use(row, columnsXor[row], live);
      }
    }
    for (int done = 0; done < count; done++) {
      int column = zeroColumns[done];
      for (int entry = program.columnStart(column);
          entry < program.columnStart(column + 1);
          entry++) {
        int row = program.entryRow(entry);
        columnsXor[row] ^= column;
        if (--size[row] == 1) {
          use(row, columnsXor[row], live);
        }
      }
    }
    return live;
  }

  private void use(int row, int column, BitSet live) {
    if (program.rowLower(row) == 0
        && program.rowUpper(row) == 0
        && live.get(column)
        && program.columnLower(column) <= 0
        && program.columnUpper(column) >= 0) {
      live.clear(column);
      equations[count] = row;
      zeroColumns[count++] = column;
    }
  }

  @Override
  public void undo(RestoredPoint point) {
    for (int step = count - 1; step >= 0; step--) {
      undo(point, equations[step], zeroColumns[step]);
    }
  }

  @Override
  public void undo(@Nullable ColumnImage[] images) {
    for (int step = 0; step < count; step++) {
      images[zeroColumns[step]] = ColumnImage.ZERO;
    }
  }

  /** The equation takes the column's reduced cost, unless a bound of zero can bear it. */
  private void undo(RestoredPoint point, int row, int column) {
    double reducedCost = point.costWeight * program.sense().sign() * program.cost(column);
    double coefficient = 0;
    for (int entry = program.columnStart(column);
        entry < program.columnStart(column + 1);
        entry++) {
      double value = program.entryValue(entry);
      reducedCost = Tolerance.sum(reducedCost, -value * point.dual[program.entryRow(entry)]);
      if (program.entryRow(entry) == row) {
        coefficient = value;
      }
    }
    BasisStatus side = reducedCost >= 0 ? AT_LOWER : AT_UPPER;
    if ((side == AT_LOWER ? program.columnLower(column) : program.columnUpper(column)) == 0) {
      point.columnStatus.set(column, side);
      point.reducedCost[column] = reducedCost;
    } else {
      point.bindEquation(row, reducedCost / coefficient);
      point.makeColumnBasic(column);
    }
  }
}
