package lpm.io.format.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import lpm.core.model.LinearProgram;
import lpm.core.model.Names;
import lpm.io.bytes.ChunkedOutput;
import lpm.io.bytes.Counts;
import lpm.io.bytes.TextBuffer;
import lpm.io.format.writing.FileNames;
import lpm.io.format.writing.Rewrites;
import lpm.io.format.writing.WriteJob;

/**
 * Writes MPS as glpsol lays it out, for programs that find its rows by position. Unlike {@link
 * MpsWriter} it does not keep the whole problem: the sense is lost, and so is a model's constant.
 */
public final class GlpsolMpsWriter {
  private final LinearProgram program;
  private final boolean addsObjective;
  private final Cards cards;
  private final FileNames names;

  /** The name of the added objective. Those of the RHS set and the RANGES set follow it. */
  private final int objective;

  /** The columns at which a run of integers starts or ends. */
  private final int[] markers;

  private GlpsolMpsWriter(Rewrites problem, boolean addsObjective, WriteJob job, boolean isFixed) {
    this.addsObjective = addsObjective;
    program = problem.program();
    cards = new Cards(isFixed, true);
    MpsSpelling spelling = new MpsSpelling(job.needs(), isFixed);
    names =
        new FileNames(problem, spelling, List.of("RHS1", "RNG1"), List.of("BND1"), job.workers());
    objective = program.rowCount();
    markers = Rewrites.indices(program.columnCount() + 1, j -> isInteger(j - 1) != isInteger(j));
  }

  /**
   * Writes the file from NAME on.
   *
   * @param hasObjectiveRow whether the first row without bounds repeats the objective
   */
  public static void write(
      LinearProgram program, boolean hasObjectiveRow, WriteJob job, boolean isFixed) {
    Rewrites problem = new Rewrites(program.edit().objectiveName("R0000000").build(), job.notes());
    problem.splitRows(POSITIVE_INFINITY); // As a range, bounds that cross would be feasible.
    GlpsolMpsWriter writer = new GlpsolMpsWriter(problem, !hasObjectiveRow, job, isFixed);
    job.output().line(((isFixed ? "NAME          " : "NAME ") + writer.names.title()).strip());
    writer.writeSections(job.output());
    if (writer.cards.roundedNumbers() > 0) {
      job.notes().accept("fixed MPS rounds " + Counts.of(writer.cards.roundedNumbers(), "number"));
    }
  }

  private boolean isInteger(int column) {
    return column >= 0 && column < program.columnCount() && program.isInteger(column);
  }

  private void writeSections(ChunkedOutput output) {
    output.line("ROWS");
    if (addsObjective) {
      cards.open(output.text(), "N", names.rows(), objective);
      output.text().endLine();
    }
    output.write(program.rowCount(), this::writeRows);
    output.line("COLUMNS");
    output.write(program.columnCount(), program::columnStart, this::writeColumns);
    writeMarker(output.text(), program.columnCount());
    // A line holds two rows, so these two sections are not cut into chunks.
    output.line("RHS");
    TextBuffer text = output.text();
    writeRowValue(text, objective + 1, objective, addsObjective ? program.objectiveConstant() : 0);
    for (int row = 0; row < program.rowCount(); row++) {
      double side =
          program.rowLower(row) == NEGATIVE_INFINITY
              ? program.rowUpper(row)
              : program.rowLower(row);
      writeRowValue(text, objective + 1, row, side);
    }
    cards.closePairs(text);
    int[] ranged =
        Rewrites.indices(
            program.rowCount(), row -> width(row) > 0 && width(row) < POSITIVE_INFINITY);
    if (ranged.length > 0) {
      output.line("RANGES");
      Arrays.stream(ranged).forEach(row -> writeRowValue(text, objective + 2, row, width(row)));
      cards.closePairs(text);
    }
    new BoundCards(new Rewrites(program, note -> {}), names.columns(), cards, false)
        .writeSection(output);
    output.line("ENDATA");
  }

  private double width(int row) {
    return program.rowUpper(row) - program.rowLower(row);
  }

  private void writeRows(TextBuffer text, int from, int to) {
    for (int row = from; row < to; row++) {
      boolean hasLower = program.rowLower(row) != NEGATIVE_INFINITY;
      boolean hasUpper = program.rowUpper(row) != POSITIVE_INFINITY;
      cards.open(
          text, hasLower ? (hasUpper ? "E" : "G") : (hasUpper ? "L" : "N"), names.rows(), row);
      text.endLine();
    }
  }

  private void writeColumns(TextBuffer text, int from, int to) {
    Names rows = names.rows();
    for (int column = from; column < to; column++) {
      writeMarker(text, column);
      int entry = program.columnStart(column);
      int end = program.columnStart(column + 1);
      if (addsObjective && program.cost(column) != 0) {
        cards.pair(text, names.columns(), column, rows, objective, program.cost(column));
      } else if (entry == end) {
        cards.pair(text, names.columns(), column, rows, addsObjective ? objective : 0, 0);
      }
      for (; entry < end; entry++) {
        cards.pair(
            text,
            names.columns(),
            column,
            rows,
            program.entryRow(entry),
            program.entryValue(entry));
      }
      cards.closePairs(text);
    }
  }

  private void writeMarker(TextBuffer text, int column) {
    int marker = Arrays.binarySearch(markers, column);
    if (marker >= 0) {
      String number = Integer.toString((marker + 1) % 10_000_000);
      cards.field(text, 1).add("M0000000".substring(0, 8 - number.length())).add(number);
      cards.field(text, 2).add("'MARKER'");
      cards.field(text, 4).add(marker % 2 == 0 ? "'INTORG'" : "'INTEND'").endLine();
    }
  }

  private void writeRowValue(TextBuffer text, int set, int row, double value) {
    if (value != 0 && Double.isFinite(value)) {
      cards.pair(text, names.rows(), set, names.rows(), row, value);
    }
  }
}
