package lpm.io.format.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import lpm.core.model.LinearProgram;
import lpm.core.model.Names;
import lpm.core.model.Sense;
import lpm.core.problem.Problem;
import lpm.core.problem.SideConstraint;
import lpm.io.bytes.ChunkedOutput;
import lpm.io.bytes.TextBuffer;
import lpm.io.bytes.Workers;
import lpm.io.format.reading.UndoNote;
import lpm.io.format.writing.FileNames;
import lpm.io.format.writing.Need;
import lpm.io.format.writing.Rewrites;
import lpm.io.format.writing.RowPool;
import lpm.io.format.writing.WriteJob;

/**
 * Writes the CPLEX LP format.
 *
 * <p>No solver reads a row with two bounds, or with none. Such a row becomes {@code terms - r = 0},
 * and the new column r gets the row's bounds, so that no number is computed and none rounded.
 */
public final class LpWriter {
  /** Starts the name of a column that carries a row's bounds, as in glpsol. */
  public static final String RANGE_PREFIX = "~r_";

  /** A longer line takes no more terms. So it stays within 255 if names are within 100. */
  private static final int WIDTH = 80;

  private final Rewrites problem;
  private final LinearProgram program;
  private final LpSideWriter sides;
  private final ChunkedOutput output;
  private final Workers workers;
  private final Names rows;
  private final Names columns;
  private final int columnCount;

  /** The rows that get a column. The k-th has the name after the last column's plus k. */
  private final int[] rangedRows;

  private LpWriter(Rewrites problem, FileNames names, int[] rangedRows, WriteJob job) {
    this.problem = problem;
    this.rangedRows = rangedRows;
    program = problem.program();
    output = job.output();
    workers = job.workers();
    sides = new LpSideWriter(problem.layout(), names, job);
    rows = names.rows();
    columns = names.columns();
    columnCount = program.columnCount();
  }

  /** Writes the whole file, and returns the names in it. */
  public static FileNames write(Problem given, WriteJob job) {
    Rewrites problem = rewrite(given, job);
    int[] rangedRows = problem.rangedOrFreeRows(row -> true);
    List<String> rangeNames =
        Arrays.stream(rangedRows).mapToObj(row -> RANGE_PREFIX + problem.rowNumber(row)).toList();
    FileNames names =
        new FileNames(problem, new LpSpelling(job.needs()), List.of(), rangeNames, job.workers());
    if (!names.title().isEmpty()) {
      job.output().line("\\ Problem name: " + names.title());
    }
    new LpWriter(problem, names, rangedRows, job).writeSections();
    return names;
  }

  private static Rewrites rewrite(Problem given, WriteJob job) {
    Rewrites problem = new Rewrites(given, job);
    if (job.has(Need.CONSTANT_COLUMN_IN_LP)) {
      problem.moveConstantToColumn();
    }
    job.meetCommonNeeds(problem);
    if (job.has(Need.ORDERED_BOUNDS)) {
      problem.splitRows(POSITIVE_INFINITY);
    }
    if (job.has(Need.ROW_AND_COLUMN_IN_LP)) {
      problem.ensureRowAndColumn();
    }
    return problem;
  }

  private static boolean isRanged(double lower, double upper) {
    return lower != upper && (lower == NEGATIVE_INFINITY) == (upper == POSITIVE_INFINITY);
  }

  private void writeSections() {
    RowBand band = new RowBand(program, RowBand.USUAL_ENTRIES);
    workers.forItems(program.nonzeroCount()).both(band::prepare, this::writeObjective);
    for (RowPool pool : problem.pools()) {
      writePool(pool, band);
      band.rewind();
    }
    int withRanges = columnCount + rangedRows.length;
    output.writeSection("Bounds", withRanges, this::needsBounds, this::writeBounds);
    if (program.hasIntegers()) {
      writeList("Generals", column -> program.isInteger(column) && !isBinary(column));
      writeList("Binaries", this::isBinary);
    }
    if (!problem.isPlain()) {
      writeList("Semi-Continuous", problem.layout()::isSemiContinuous);
      sides.writeSections();
    }
    output.line("End");
  }

  private void writeObjective() {
    output.line(program.sense() == Sense.MAXIMIZE ? "Maximize" : "Minimize");
    // Range columns must come last, and side constraints name columns out of their order.
    int listed = rangedRows.length > 0 || !problem.isPlain() ? columnCount : columnsToList();
    output.write(Math.max(1, listed), (text, from, to) -> writeCosts(text, from, to, listed));
  }

  private void writePool(RowPool pool, RowBand band) {
    output.line(pool.lpHeader);
    while (band.next()) {
      int first = band.firstRow();
      output.write(
          band.rowCount(),
          row -> band.start(first + row),
          (text, from, to) -> {
            for (int row = first + from; row < first + to; row++) {
              if (problem.poolOf(row) == pool) {
                writeRow(text, band, row);
              }
            }
          });
    }
  }

  /**
   * A reader orders the columns by their first appearance. This returns how many must stand in the
   * objective, with a zero if need be, for the rest to appear in the rows in their right order.
   */
  private int columnsToList() {
    int followingRow = Integer.MAX_VALUE;
    for (int column = columnCount - 1; column > 0; column--) {
      int entry = program.columnStart(column);
      if (program.cost(column) != 0
          || entry == program.columnStart(column + 1)
          || program.entryRow(entry) > followingRow) {
        return column + 1;
      }
      followingRow = program.entryRow(entry);
    }
    return Math.min(1, columnCount);
  }

  private void writeCosts(TextBuffer text, int from, int to, int listed) {
    if (from == 0) {
      text.add(' ').addName(rows, program.rowCount()).add(':');
    }
    for (int column = from; column < Math.min(to, listed); column++) {
      writeTerm(text, program.cost(column), column, column == 0);
    }
    if (to >= listed && problem.quadraticObjective().size() > 0) {
      sides.writeProducts(text, problem.quadraticObjective(), true, false);
    }
    // SCIP takes a constant only as the last term.
    if (to >= listed && program.objectiveConstant() != 0) {
      text.add(program.objectiveConstant() < 0 ? " - " : " + ");
      text.addNumber(Math.abs(program.objectiveConstant()));
    }
    text.endLine();
  }

  private void writeRow(TextBuffer text, RowBand band, int row) {
    double lower = program.rowLower(row);
    double upper = program.rowUpper(row);
    int range = isRanged(lower, upper) ? columnCount + Arrays.binarySearch(rangedRows, row) : -1;
    if (range >= 0) {
      text.add(UndoNote.RANGE_COLUMN.opening()).addName(columns, range).endLine();
    }
    text.add(' ').addName(rows, row).add(':');
    SideConstraint side = problem.sideOf(row);
    if (side instanceof SideConstraint.Indicator indicator) {
      text.add(' ').addName(columns, indicator.binary());
      text.add(indicator.whenOne() ? " = 1 ->" : " = 0 ->");
    }
    int start = band.start(row);
    int end = band.start(row + 1);
    for (int term = start; term < end; term++) {
      writeTerm(text, band.value(term), band.column(term), term == start);
    }
    if (range >= 0) {
      writeTerm(text, -1, range, start == end);
    }
    if (side instanceof SideConstraint.Quadratic quadratic && quadratic.products().size() > 0) {
      sides.writeProducts(text, quadratic.products(), false, start == end && range < 0);
    } else if (start == end && range < 0 && columnCount > 0) {
      writeTerm(text, 0, 0, true);
    }
    if (range >= 0) {
      text.add(" = 0");
    } else {
      if (lower == upper) {
        text.add(' ', '=', ' ');
      } else {
        text.add(' ', lower == NEGATIVE_INFINITY ? '<' : '>', '=').add(' ');
      }
      text.addNumber(lower == NEGATIVE_INFINITY ? upper : lower);
    }
    text.endLine();
  }

  private void writeTerm(TextBuffer text, double coefficient, int column, boolean isFirst) {
    startTerm(text, coefficient, isFirst);
    text.addName(columns, column);
  }

  /** Writes a term up to its variable. */
  static void startTerm(TextBuffer text, double coefficient, boolean isFirst) {
    endFullLine(text);
    if (coefficient < 0 || !isFirst) {
      text.add(' ', coefficient < 0 ? '-' : '+', ' ');
    } else {
      text.add(' ');
    }
    if (Math.abs(coefficient) != 1) {
      text.addNumber(Math.abs(coefficient)).add(' ');
    }
  }

  /** Adds a blank, on a new line if this one is full. */
  static TextBuffer wrap(TextBuffer text) {
    endFullLine(text);
    return text.add(' ');
  }

  private static void endFullLine(TextBuffer text) {
    if (text.column() > WIDTH) {
      text.endLine();
    }
  }

  private boolean isBinary(int column) {
    return program.columnUpper(column) == 1
        && program.columnLower(column) == 0
        && program.isInteger(column);
  }

  private boolean needsBounds(int column) {
    return column >= columnCount
        || ((program.columnLower(column) != 0 || program.columnUpper(column) != POSITIVE_INFINITY)
            && !isBinary(column));
  }

  private void writeBounds(TextBuffer text, int column) {
    int row = column < columnCount ? -1 : rangedRows[column - columnCount];
    double lower = row < 0 ? program.columnLower(column) : program.rowLower(row);
    double upper = row < 0 ? program.columnUpper(column) : program.rowUpper(row);
    text.add(' ');
    if (lower == upper) {
      text.addName(columns, column).add(" = ").addNumber(lower);
    } else if (lower == NEGATIVE_INFINITY && upper == POSITIVE_INFINITY) {
      text.addName(columns, column).add(" free");
    } else {
      text.addNumber(lower).add(' ', '<', '=').add(' ').addName(columns, column).add(' ', '<', '=');
      (upper == POSITIVE_INFINITY ? text.add(" +") : text.add(' ')).addNumber(upper);
    }
    text.endLine();
  }

  private void writeList(String header, IntPredicate isListed) {
    output.writeSection(
        header,
        columnCount,
        isListed,
        (text, column) -> text.add(' ').addName(columns, column).endLine());
  }
}
