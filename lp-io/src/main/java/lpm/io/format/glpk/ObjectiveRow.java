package lpm.io.format.glpk;

import java.util.Arrays;
import java.util.List;
import lpm.core.model.LinearProgram;
import lpm.core.model.Names;
import lpm.core.model.ProgramArrays;

/** Gives a problem one more row, with no bounds, whose terms are those of the objective. */
final class ObjectiveRow {
  private ObjectiveRow() {}

  /** Returns the problem with that row at an index. The rows from there on move down. */
  static LinearProgram insert(LinearProgram program, int at) {
    ProgramArrays arrays = new ProgramArrays();
    arrays.name = program.name();
    arrays.objectiveName = program.objectiveName();
    arrays.sense = program.sense();
    arrays.objectiveConstant = program.objectiveConstant();
    arrays.columnNames = program.columnNames();
    arrays.rowNames = new Shifted(program.rowNames(), at, program.objectiveName());
    arrays.rowLower = new double[program.rowCount() + 1];
    arrays.rowUpper = new double[program.rowCount() + 1];
    Arrays.fill(arrays.rowLower, Double.NEGATIVE_INFINITY);
    Arrays.fill(arrays.rowUpper, Double.POSITIVE_INFINITY);
    for (int row = 0; row < program.rowCount(); row++) {
      arrays.rowLower[row < at ? row : row + 1] = program.rowLower(row);
      arrays.rowUpper[row < at ? row : row + 1] = program.rowUpper(row);
    }
    copyColumns(program, arrays);
    copyEntries(program, at, arrays);
    return arrays.toProgram();
  }

  private static void copyColumns(LinearProgram program, ProgramArrays arrays) {
    int count = program.columnCount();
    arrays.cost = new double[count];
    arrays.columnLower = new double[count];
    arrays.columnUpper = new double[count];
    for (int column = 0; column < count; column++) {
      arrays.cost[column] = program.cost(column);
      arrays.columnLower[column] = program.columnLower(column);
      arrays.columnUpper[column] = program.columnUpper(column);
      arrays.integer.set(column, program.isInteger(column));
    }
  }

  private static void copyEntries(LinearProgram program, int at, ProgramArrays arrays) {
    int size = Math.addExact(program.nonzeroCount(), GlpsolProblem.costCount(program));
    arrays.columnStart = new int[program.columnCount() + 1];
    arrays.entryRow = new int[size];
    arrays.entryValue = new double[size];
    int next = 0;
    for (int column = 0; column < program.columnCount(); column++) {
      int entry = program.columnStart(column);
      int end = program.columnStart(column + 1);
      for (; entry < end && program.entryRow(entry) < at; entry++) {
        arrays.entryRow[next] = program.entryRow(entry);
        arrays.entryValue[next++] = program.entryValue(entry);
      }
      if (program.cost(column) != 0) {
        arrays.entryRow[next] = at;
        arrays.entryValue[next++] = program.cost(column);
      }
      for (; entry < end; entry++) {
        arrays.entryRow[next] = program.entryRow(entry) + 1;
        arrays.entryValue[next++] = program.entryValue(entry);
      }
      arrays.columnStart[column + 1] = next;
    }
  }

  /** Some names, with one more among them. */
  private record Shifted(Names names, int at, String inserted) implements Names {
    @Override
    public String get(int index) {
      return index == at ? inserted : names.get(index < at ? index : index - 1);
    }

    @Override
    public int copyUtf8(int index, byte[] target, int offset) {
      return index == at
          ? Names.super.copyUtf8(index, target, offset)
          : names.copyUtf8(index < at ? index : index - 1, target, offset);
    }

    @Override
    public List<Family> families() {
      return names.families().stream()
          .filter(family -> !inserted.startsWith(family.stem() + "["))
          .filter(family -> family.end() <= at || family.start() >= at)
          .map(family -> family.start() < at ? family : moved(family, 1))
          .toList();
    }

    @Override
    public Names respelt(Family family, byte[] replacement) {
      return names.respelt(family.start() < at ? family : moved(family, -1), replacement);
    }

    private static Family moved(Family family, int rows) {
      return new Family(
          family.start() + rows,
          family.end() + rows,
          family.stem(),
          family.alphabet(),
          family.longest());
    }
  }
}
