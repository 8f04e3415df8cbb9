package lpm.io;

import java.nio.file.Path;
import java.util.function.Consumer;
import lpm.core.model.Internal;
import lpm.io.source.Diagnostic;
import lpm.io.source.InputException;
import lpm.io.source.Place;
import org.jspecify.annotations.Nullable;

/** How a matrix file is written. A value never changes: each {@code with} returns a copy. */
public final class WriteSettings {
  @Nullable Format format;
  Dialect dialect = Dialect.DEFAULT;
  int threads = Runtime.getRuntime().availableProcessors();
  @Nullable Path nameMap;
  Consumer<Diagnostic> warnings = warning -> {};
  boolean tellsEveryRename;

  private WriteSettings() {}

  /** Returns the settings for the exact problem, written on all cores, with warnings ignored. */
  public static WriteSettings defaults() {
    return new WriteSettings();
  }

  /** Sets the format, whatever the file's name. */
  public WriteSettings withFormat(Format format) {
    WriteSettings copy = copy();
    copy.format = format;
    return copy;
  }

  /** Sets the solver that the file is for. */
  public WriteSettings withDialect(Dialect dialect) {
    WriteSettings copy = copy();
    copy.dialect = dialect;
    return copy;
  }

  /** Sets how many threads format the text. The bytes are the same for any number. */
  public WriteSettings withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("there must be at least one thread, not " + threads);
    }
    WriteSettings copy = copy();
    copy.threads = threads;
    return copy;
  }

  /** Has the names that had to change listed in a file, each beside its original. */
  public WriteSettings withNameMap(Path nameMap) {
    WriteSettings copy = copy();
    copy.nameMap = nameMap;
    return copy;
  }

  /** Sets who is told what the writer changed, and what some solver would misread. */
  public WriteSettings withWarnings(Consumer<Diagnostic> warnings) {
    WriteSettings copy = copy();
    copy.warnings = warnings;
    return copy;
  }

  /** Also warns of names that change only as glpsol changes them, which a modeller expects. */
  @Internal
  public WriteSettings tellingEveryRename() {
    WriteSettings copy = copy();
    copy.tellsEveryRename = true;
    return copy;
  }

  /**
   * Returns the format that a file would get, so that a bad name can be refused before any work.
   */
  @Internal
  public Format formatFor(Path path) {
    Format chosen = format != null ? format : Formats.byName(path);
    if (chosen == null) {
      throw new InputException(
          Diagnostic.error(Place.ofFile(path.toString()), "the name does not tell the format")
              .withHelp("end it in .mps or .lp, or give --to mps, fixed-mps or lp"));
    }
    return chosen;
  }

  private WriteSettings copy() {
    WriteSettings copy = new WriteSettings();
    copy.format = format;
    copy.dialect = dialect;
    copy.threads = threads;
    copy.nameMap = nameMap;
    copy.warnings = warnings;
    copy.tellsEveryRename = tellsEveryRename;
    return copy;
  }
}
