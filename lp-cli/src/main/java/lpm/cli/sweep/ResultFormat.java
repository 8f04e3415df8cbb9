package lpm.cli.sweep;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lpm.cli.render.json.JsonOutput;
import lpm.io.bytes.Numbers;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.source.TextFiles;
import lpm.io.table.reading.CellNumbers;
import lpm.io.table.reading.CsvReader;
import lpm.io.table.reading.Table;
import lpm.io.table.writing.CsvSheet;
import lpm.io.table.writing.FormulaGuard;

/**
 * A sweep's results as CSV: {@code case}, the inputs, {@code status, objective, iterations}, the
 * shown values, {@code message, sweep}. The last field is the fingerprint, so each row says for
 * itself that it is whole and which sweep it belongs to.
 */
public record ResultFormat(Sweep sweep, Fingerprint fingerprint) {
  private static final String FIRST_HEADING = "case";

  List<String> headings() {
    List<String> headings = new ArrayList<>(List.of(FIRST_HEADING));
    headings.addAll(sweep.recipe().scenarios().names());
    headings.addAll(List.of("status", "objective", "iterations"));
    headings.addAll(sweep.shown());
    headings.addAll(List.of("message", "sweep"));
    return headings;
  }

  /** Writes the same as one JSON document. */
  public void writeJson(List<CaseResult> results, OutputStream stream) throws IOException {
    JsonOutput.write(
        stream,
        json -> {
          json.writeArrayFieldStart("cases");
          for (CaseResult result : results) {
            writeJson(result, json);
          }
          json.writeEndArray();
        });
  }

  private void writeJson(CaseResult result, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField(FIRST_HEADING, result.number());
    json.writeObjectFieldStart("inputs");
    List<String> names = sweep.recipe().scenarios().names();
    List<String> inputs = sweep.recipe().scenarios().values(result.number());
    for (int at = 0; at < names.size(); at++) {
      json.writeStringField(names.get(at), inputs.get(at));
    }
    json.writeEndObject();
    json.writeStringField("status", result.status());
    JsonOutput.writeNumber(json, "objective", result.objective());
    json.writeNumberField("iterations", result.iterations());
    json.writeObjectFieldStart("values");
    for (int at = 0; at < sweep.shown().size(); at++) {
      JsonOutput.writeNumber(json, sweep.shown().get(at), result.shown().get(at));
    }
    json.writeEndObject();
    json.writeStringField("message", result.message());
    json.writeEndObject();
  }

  CsvSheet start(OutputStream stream) throws IOException {
    return new CsvSheet(stream, headings());
  }

  void write(CaseResult result, CsvSheet sheet) throws IOException {
    sheet.number(result.number());
    for (String input : sweep.recipe().scenarios().values(result.number())) {
      double number = Numbers.parse(input);
      if (Double.isFinite(number)) {
        sheet.number(number);
      } else {
        sheet.text(input);
      }
    }
    sheet.text(result.status());
    sheet.number(result.objective());
    sheet.number((double) result.iterations());
    result.shown().forEach(sheet::number);
    sheet.text(result.message());
    sheet.text(fingerprint.text());
    sheet.endRow();
  }

  /** Tells whether a file is what a sweep leaves that ended before its first row. */
  public static boolean hasOnlyHeadings(Path file) throws IOException {
    try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      String first = lines.readLine();
      return first != null && first.startsWith(FIRST_HEADING + ",") && lines.read() < 0;
    }
  }

  /** Reads the rows that an earlier run finished. Files that were simply concatenated work too. */
  public List<CaseResult> read(Path file) throws IOException {
    String text = TextFiles.load(file).text();
    // A run that was killed may have written part of a line.
    int whole = text.endsWith(fingerprint.text()) ? text.length() : text.lastIndexOf('\n') + 1;
    Table table = CsvReader.read(file.toString(), "", text.substring(0, whole));
    int status = 1 + sweep.recipe().scenarios().names().size();
    int objective = status + 1;
    int iterations = objective + 1;
    int last = headings().size() - 1;
    int message = last - 1;
    CellNumbers numbers = new CellNumbers(table, 0, IntStream.range(objective, message).toArray());
    List<CaseResult> results = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      if (table.cell(row, 0).content().equals(FIRST_HEADING)) {
        continue;
      }
      double number = Numbers.parse(table.cell(row, 0).content());
      int end = table.fieldCount(row) - 1;
      while (table.cell(row, end).isBlank()) {
        end--;
      }
      String objection = fingerprint.objectionTo(table.cell(row, end).content());
      if (objection != null) {
        throw foreignRow(table, row, objection);
      }
      if (end != last || !(number >= 1 && number <= sweep.recipe().scenarios().count())) {
        throw foreignRow(table, row, Fingerprint.NOT_A_RESULT);
      }
      List<Double> shown = new ArrayList<>();
      for (int column = iterations + 1; column < message; column++) {
        shown.add(numbers.at(row, column));
      }
      results.add(
          new CaseResult(
              (int) number,
              table.cell(row, status).content(),
              numbers.at(row, objective),
              (long) numbers.at(row, iterations),
              shown,
              FormulaGuard.remove(table.cell(row, message).content()),
              null));
    }
    return results;
  }

  private static InputException foreignRow(Table table, int row, String message) {
    return new InputException(
        Diagnostic.error(table.place(row, table.fieldCount(row) - 1), message)
            .withHelp("run the sweep afresh, without this file"));
  }
}
