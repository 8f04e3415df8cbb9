package lpm.cli.answer;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lpm.cli.command.files.OutputGuard;
import lpm.cli.problem.Group;
import lpm.core.analysis.goal.Bending;
import lpm.io.solution.SolutionFiles;
import lpm.io.source.AtomicFile;
import lpm.io.table.writing.CsvSheet;
import lpm.io.table.writing.SheetNames;
import lpm.io.table.writing.SheetWriter;
import lpm.io.table.writing.TableSink;
import lpm.io.table.writing.WorkbookWriter;

/** An answer as tables: one CSV file, a workbook, a database, or a folder of CSV files. */
final class ResultTables {
  private static final int LONGEST_FILE_NAME = 100;
  private static final String MOVES = "Moves";
  private static final List<String> MOVE_HEADINGS = List.of("name", "from", "to");

  private record Table(String name, List<String> headings, TableSink.Rows rows) {}

  private ResultTables() {}

  /** Writes one row for the objective, and for each moved limit, variable and constraint. */
  static void writeCsv(Answer answer, OutputStream stream) throws IOException {
    Answer plan = answer.plan();
    List<String> headings = new ArrayList<>(List.of("kind", "name", "value"));
    if (plan.solution().hasDuals()) {
      headings.add("dual");
    }
    if (plan.ranges() != null) {
      headings.addAll(List.of("from", "to"));
    }
    CsvSheet sheet = new CsvSheet(stream, headings);
    for (Map.Entry<String, Double> objective : plan.objectives().entrySet()) {
      writeValueAlone(sheet, headings, "objective", objective.getKey(), objective.getValue());
    }
    for (Bending.Move move : answer.moves()) {
      writeValueAlone(sheet, headings, SolutionFiles.MOVED_LIMIT, move.name(), move.to());
    }
    for (Listing listing : plan.listings()) {
      List<Field> fields = listing.fields();
      BitSet visible = listing.catalog().visible();
      for (int index = visible.nextSetBit(0); index >= 0; index = visible.nextSetBit(index + 1)) {
        sheet.text(listing.catalog().noun());
        sheet.text(listing.catalog().name(index));
        writeNumbers(sheet, fields, index);
      }
    }
    sheet.flush();
  }

  private static void writeValueAlone(
      CsvSheet sheet, List<String> headings, String kind, String name, double value)
      throws IOException {
    sheet.text(kind);
    sheet.text(name);
    sheet.number(value);
    headings.stream().skip(3).forEach(heading -> sheet.text(""));
    sheet.endRow();
  }

  static void writeWorkbook(Answer answer, OutputStream stream) throws IOException {
    WorkbookWriter workbook = new WorkbookWriter(stream);
    writeAll(answer, workbook);
    workbook.finish();
  }

  /** Writes a table for each variable and constraint, and a last one with the outcome. */
  static void writeAll(Answer answer, TableSink sink) throws IOException {
    Answer plan = answer.plan();
    for (Table table : tablesOf(answer, true)) {
      sink.add(table.name(), table.headings(), table.rows());
    }
    sink.add(
        "Summary",
        List.of("status", "objective", "value"),
        sheet -> {
          for (Map.Entry<String, Double> objective : plan.objectives().entrySet()) {
            sheet.text(answer.status());
            sheet.text(objective.getKey());
            sheet.number(objective.getValue());
            sheet.endRow();
          }
        });
  }

  private static void writeMoves(Answer answer, SheetWriter sheet) throws IOException {
    for (Bending.Move move : answer.moves()) {
      sheet.text(move.name());
      sheet.number(move.from());
      sheet.number(move.to());
      sheet.endRow();
    }
  }

  /** Writes a file for each table, once it is sure that none is an input. */
  static void writeFolder(Answer answer, Path folder, OutputGuard guard) throws IOException {
    List<Table> tables = tablesOf(answer, false);
    SheetNames names = new SheetNames(LONGEST_FILE_NAME);
    List<Path> files = new ArrayList<>();
    for (Table table : tables) {
      files.add(guard.claimTable(folder.resolve(names.claim(table.name()) + ".csv")));
    }
    for (int at = 0; at < tables.size(); at++) {
      Table table = tables.get(at);
      AtomicFile.write(
          files.get(at),
          stream -> {
            CsvSheet sheet = new CsvSheet(stream, table.headings());
            table.rows().writeTo(sheet);
            sheet.flush();
          });
    }
  }

  /** Finds a table of moves that an earlier run left, which would seem to belong to this plan. */
  static Optional<Path> staleMoves(Answer answer, Path folder) throws IOException {
    Path file = folder.resolve(MOVES + ".csv");
    if (answer.bending() != null || !Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      return String.join(",", MOVE_HEADINGS).equals(lines.readLine())
          ? Optional.of(file)
          : Optional.empty();
    }
  }

  /** One for each variable and constraint, and one for the limits if they were let move. */
  private static List<Table> tablesOf(Answer answer, boolean withZeros) {
    List<Table> tables = new ArrayList<>();
    for (Listing listing : answer.plan().listings()) {
      listing.catalog().groups().forEach(group -> tables.add(tableOf(listing, group, withZeros)));
    }
    if (answer.bending() != null) {
      tables.add(new Table(MOVES, MOVE_HEADINGS, sheet -> writeMoves(answer, sheet)));
    }
    return tables;
  }

  /** The table of one declaration, with a column for each index. */
  private static Table tableOf(Listing listing, Group group, boolean withZeros) {
    List<Field> fields = listing.fieldsAndBounds();
    List<String> headings = new ArrayList<>(group.indexNames());
    fields.forEach(field -> headings.add(field.key()));
    return new Table(
        group.name(),
        headings,
        sheet -> {
          for (int index : group.members()) {
            if (withZeros || !listing.isZero(index)) {
              group.labels(index).forEach(sheet::text);
              writeNumbers(sheet, fields, index);
            }
          }
        });
  }

  private static void writeNumbers(SheetWriter sheet, List<Field> fields, int index)
      throws IOException {
    for (Field field : fields) {
      sheet.number(field.exact(index));
    }
    sheet.endRow();
  }
}
