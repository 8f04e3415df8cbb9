package lpm.io.format.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import lpm.core.model.LinearProgram;
import lpm.core.model.Names;
import lpm.core.model.Sense;
import lpm.core.problem.Problem;
import lpm.io.bytes.ChunkedOutput;
import lpm.io.bytes.Counts;
import lpm.io.bytes.TextBuffer;
import lpm.io.format.reading.UndoNote;
import lpm.io.format.writing.FileNames;
import lpm.io.format.writing.Need;
import lpm.io.format.writing.Rewrites;
import lpm.io.format.writing.RowPool;
import lpm.io.format.writing.WriteJob;

/**
 * Writes fixed or free MPS. It leaves no bound to a default on which solvers differ: an integer
 * column always gets an upper bound, and a negative upper bound always gets a lower one.
 */
public final class MpsWriter {
  private final Rewrites problem;
  private final LinearProgram program;
  private final ChunkedOutput output;
  private final Cards cards;
  private final MpsSideWriter sides;
  private final boolean hasSiBounds;
  private final Names rows;
  private final Names columns;
  private final int rowCount;
  private final int columnCount;
  private final int[] rangedRows;

  // The names that follow those of the rows and of the columns.
  private final int objective;
  private final int sideSet;
  private final int rangeSet;

  private MpsWriter(Rewrites problem, FileNames names, WriteJob job, boolean isFixed) {
    this.problem = problem;
    output = job.output();
    hasSiBounds = !job.has(Need.NO_SI_BOUNDS);
    program = problem.program();
    cards = new Cards(isFixed);
    sides = new MpsSideWriter(problem, names, output, cards);
    rows = names.rows();
    columns = names.columns();
    rowCount = program.rowCount();
    columnCount = program.columnCount();
    objective = rowCount;
    sideSet = rowCount + 1;
    rangeSet = rowCount + 2;
    rangedRows = problem.rangedOrFreeRows(this::isRanged);
  }

  /** Writes the whole file, and returns the names in it. */
  public static FileNames write(Problem given, WriteJob job, boolean isFixed) {
    Rewrites problem = new Rewrites(given, job);
    if (job.has(Need.MINIMUM_IN_MPS)) {
      problem.minimize();
    }
    if (job.has(Need.CONSTANT_COLUMN_IN_MPS)) {
      problem.moveConstantToColumn();
    }
    job.meetCommonNeeds(problem);
    problem.splitRows(Math.nextDown(LinearProgram.INFINITE_BOUND));
    MpsSpelling spelling = new MpsSpelling(job.needs(), isFixed);
    FileNames names =
        new FileNames(problem, spelling, List.of("RHS", "RNG"), List.of("BND"), job.workers());
    // Without a name and the word FREE, CBC takes short lines for fixed ones.
    String title = names.title().isEmpty() ? "problem" : names.title();
    job.output().line(isFixed ? "NAME          " + title : "NAME " + title + " FREE");
    MpsWriter writer = new MpsWriter(problem, names, job, isFixed);
    writer.writeSections();
    writer.describeRounding(job);
    return names;
  }

  private void writeSections() {
    if (program.sense() == Sense.MAXIMIZE) {
      output.line("OBJSENSE\n    MAX");
    }
    for (RowPool pool : problem.pools()) {
      output.line(pool.mpsHeader);
      if (pool == RowPool.ORDINARY) {
        cards.open(output.text(), "N", rows, objective);
        output.text().endLine();
      }
      output.write(rowCount, (text, from, to) -> writeRows(text, from, to, pool));
    }
    output.line("COLUMNS");
    output.write(columnCount, column -> program.columnStart(column), this::writeColumns);
    output.line("RHS");
    if (program.objectiveConstant() != 0) {
      cards.pair(output.text(), rows, sideSet, rows, objective, -program.objectiveConstant());
      cards.closePairs(output.text());
    }
    output.write(rowCount, this::writeSides);
    output.writeSection(
        "RANGES",
        rangedRows.length,
        each -> true,
        (text, each) -> writeRange(text, rangedRows[each]));
    new BoundCards(problem, columns, cards, hasSiBounds).writeSection(output);
    if (!problem.isPlain()) {
      sides.write();
    }
    output.line("ENDATA");
  }

  private boolean isRanged(int row) {
    double width = program.rowUpper(row) - program.rowLower(row);
    return width > 0 && width < POSITIVE_INFINITY;
  }

  private Range rangeOf(int row) {
    return Range.between(program.rowLower(row), program.rowUpper(row));
  }

  private char typeOf(int row) {
    if (program.rowLower(row) == NEGATIVE_INFINITY) {
      boolean isFree = program.rowUpper(row) == POSITIVE_INFINITY;
      return isFree && problem.sideOf(row) == null && problem.poolOf(row) == RowPool.ORDINARY
          ? 'N'
          : 'L';
    }
    if (program.rowLower(row) == program.rowUpper(row)) {
      return 'E';
    }
    return isRanged(row) && !rangeOf(row).fromLower() ? 'L' : 'G';
  }

  private void writeRows(TextBuffer text, int from, int to, RowPool pool) {
    for (int row = from; row < to; row++) {
      if (problem.poolOf(row) != pool) {
        continue;
      }
      char type = typeOf(row);
      if (type == 'N' || problem.upperSides.get(row)) {
        UndoNote note = type == 'N' ? UndoNote.FREE_ROW : UndoNote.UPPER_SIDE;
        text.add(note.opening()).addName(rows, row).endLine();
      }
      cards.field(text, 0).add(type);
      cards.field(text, 1).addName(rows, row).endLine();
    }
  }

  private void writeColumns(TextBuffer text, int from, int to) {
    boolean hasIntegers = program.hasIntegers();
    for (int column = from; column < to; column++) {
      boolean isInteger = hasIntegers && program.isInteger(column);
      if (isInteger && (column == 0 || !program.isInteger(column - 1))) {
        writeMarker(text, "'INTORG'");
      }
      int start = program.columnStart(column);
      int end = program.columnStart(column + 1);
      if (program.cost(column) != 0 || start == end) {
        cards.pair(text, columns, column, rows, objective, program.cost(column));
      }
      for (int entry = start; entry < end; entry++) {
        cards.pair(text, columns, column, rows, program.entryRow(entry), program.entryValue(entry));
      }
      cards.closePairs(text);
      if (isInteger && (column + 1 == columnCount || !program.isInteger(column + 1))) {
        writeMarker(text, "'INTEND'");
      }
    }
  }

  private void writeMarker(TextBuffer text, String marker) {
    cards.field(text, 1).add("MARKER");
    cards.field(text, 2).add("'MARKER'");
    cards.field(text, 4).add(marker).endLine();
  }

  private void writeSides(TextBuffer text, int from, int to) {
    for (int row = from; row < to; row++) {
      if (program.rowLower(row) == 0 && program.rowUpper(row) == 0) {
        continue;
      }
      char type = typeOf(row);
      double side = type == 'L' ? program.rowUpper(row) : program.rowLower(row);
      if (side != 0 && type != 'N') {
        cards.pair(text, rows, sideSet, rows, row, Math.min(side, Cards.INFINITY));
      }
    }
    cards.closePairs(text);
  }

  private void writeRange(TextBuffer text, int row) {
    cards.pair(text, rows, rangeSet, rows, row, rangeOf(row).width());
    cards.closePairs(text);
  }

  private void describeRounding(WriteJob job) {
    int inexact = 0;
    for (int row : rangedRows) {
      inexact += rangeOf(row).isExact() ? 0 : 1;
    }
    if (inexact > 0) {
      String rounded = Counts.of(inexact, "row");
      job.notes().accept("RANGES rounds one bound of " + rounded + " in its last bit");
    }
    if (cards.roundedNumbers() > 0) {
      String rounded = Counts.of(cards.roundedNumbers(), "number");
      job.notes().accept("rounded " + rounded + " to the 12 characters of fixed MPS");
    }
  }
}
