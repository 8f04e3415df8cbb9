package lpm.cli.answer;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lpm.cli.command.files.OutputGuard;
import lpm.cli.render.plain.TextTable;
import lpm.core.analysis.goal.Bending;
import lpm.io.bytes.Numbers;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.Place;
import lpm.io.solution.SolutionFiles;
import lpm.io.source.AtomicFile;
import lpm.io.table.writing.DatabaseWriter;
import org.jspecify.annotations.Nullable;

/** The forms in which {@code --solution} saves an answer. */
public enum SolutionForm {
  JSON(".json"),
  SOL(".sol"),
  CSV(".csv"),
  XLSX(".xlsx"),
  SQLITE(".sqlite", ".sqlite3", ".db"),
  FOLDER;

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<String> extensions;

  SolutionForm(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /** The form that a name asks for, as it was typed: a final slash or no extension is a folder. */
  public static SolutionForm of(String name) {
    Path path = Path.of(name);
    String lastPart = String.valueOf(path.getFileName());
    boolean hasSlash = name.endsWith("/") || name.endsWith(File.separator);
    if (hasSlash || Files.isDirectory(path) || (!lastPart.contains(".") && !Files.exists(path))) {
      return FOLDER;
    }
    for (SolutionForm form : values()) {
      if (form.extensions.stream().anyMatch(lastPart.toLowerCase(Locale.ROOT)::endsWith)) {
        return form;
      }
    }
    throw new InputException(
        Diagnostic.error(Place.ofFile(name), "the name does not tell what to write")
            .withHelp(
                "end it with .json, .sol, .csv, .xlsx or .sqlite, or with / for a folder of tables"));
  }

  /** Whether this form has anything to say of an answer. Only JSON can hold one with no values. */
  public boolean canHold(Answer answer) {
    return this == JSON || answer.plan().hasValues();
  }

  /** Writes the answer. The guard is for the files within a folder. */
  public void write(Answer answer, Path path, OutputGuard guard) throws IOException {
    Answer plan = answer.plan();
    switch (this) {
      case JSON, CSV, XLSX -> AtomicFile.write(path, stream -> write(answer, stream));
      case SOL ->
          SolutionFiles.writeSol(
              path,
              plan.program(),
              plan.problem().variables().visible().length(),
              plan.solution(),
              answer.moves().stream().map(SolutionForm::remark).toList());
      case SQLITE ->
          DatabaseWriter.write(path, database -> ResultTables.writeAll(answer, database));
      case FOLDER -> ResultTables.writeFolder(answer, path, guard);
    }
  }

  /** A file that {@link #write} has left as it was, though it would pass for part of the answer. */
  public Optional<Path> leftover(Answer answer, Path path) throws IOException {
    return this == FOLDER ? ResultTables.staleMoves(answer, path) : Optional.empty();
  }

  private static String remark(Bending.Move move) {
    return TextTable.printable(
        "Moved limit: "
            + move.name()
            + " from "
            + Numbers.toText(move.from())
            + " to "
            + Numbers.toText(move.to()));
  }

  /** The usual end of a file's name. A folder has none. */
  public String extension() {
    return extensions.isEmpty() ? "" : extensions.get(0);
  }

  /** The content of the file, for a form that is one file with all; null if it can hold nothing. */
  public byte @Nullable [] toBytes(Answer answer) {
    if (!canHold(answer)) {
      return null;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(answer, bytes);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  private void write(Answer answer, OutputStream stream) throws IOException {
    switch (this) {
      case JSON -> AnswerJson.writeWhole(answer, stream);
      case CSV -> ResultTables.writeCsv(answer, stream);
      case XLSX -> ResultTables.writeWorkbook(answer, stream);
      case SQLITE ->
          DatabaseWriter.write(stream, database -> ResultTables.writeAll(answer, database));
      case SOL, FOLDER -> throw new IllegalStateException(this + " is not written to a stream");
    }
  }
}
