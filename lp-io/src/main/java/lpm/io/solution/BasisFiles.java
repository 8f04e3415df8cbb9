package lpm.io.solution;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import lpm.core.model.Basis;
import lpm.core.model.BasisStatus;
import lpm.core.model.LinearProgram;
import lpm.core.model.Names;
import lpm.io.bytes.ChunkedOutput;
import lpm.io.bytes.LineWindow;
import lpm.io.bytes.TextBuffer;
import lpm.io.bytes.Workers;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.format.mps.Cards;
import lpm.io.format.mps.MpsSpelling;
import lpm.io.format.writing.Spelling;
import lpm.io.source.AtomicFile;
import lpm.io.source.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * The MPS basis format. It lists how a basis differs from the one in which every row is basic and
 * every column is at its lower bound:
 *
 * <pre>
 *  XU column row    the column is basic, and the row's activity is at its upper bound
 *  XL column row    the same, at its lower bound
 *  UL column        the column is at its upper bound
 *  LL column        the column is at its lower bound
 * </pre>
 */
public final class BasisFiles {
  private BasisFiles() {}

  /** Reads a basis by name. Names that the problem lacks are passed over, with a warning. */
  public static Basis read(
      Path path, @Nullable Charset encoding, LinearProgram program, Consumer<Diagnostic> warnings)
      throws IOException {
    try (InputStream text = TextFiles.open(path, TextFiles.encodingOfResult(path, encoding))) {
      return new BasisReader(new LineWindow(text, path.toString()), program).read(warnings);
    }
  }

  /** Writes a basis, with the names that the problem has in an MPS file. */
  public static void write(Path path, LinearProgram program, Basis basis) throws IOException {
    Spelling spelling = new MpsSpelling(Set.of(), false);
    Names rows = NameMatcher.spelt(program, spelling, true);
    Names columns = NameMatcher.spelt(program, spelling, false);
    AtomicFile.write(
        path,
        stream -> {
          ChunkedOutput output = new ChunkedOutput(stream, new Workers(1));
          output.line("NAME          basis");
          writeColumns(output.text(), basis, rows, columns);
          output.line("ENDATA");
          output.flush();
        });
  }

  /** Pairs the k-th basic column with the k-th nonbasic row. There are as many of each. */
  private static void writeColumns(TextBuffer text, Basis basis, Names rows, Names columns) {
    Cards cards = new Cards(true); // Names that fit make a fixed file, and longer ones a free one.
    int row = 0;
    for (int column = 0; column < basis.columnCount(); column++) {
      while (row < basis.rowCount() && basis.rowStatus(row) == BasisStatus.BASIC) {
        row++;
      }
      if (basis.columnStatus(column) == BasisStatus.BASIC && row < basis.rowCount()) {
        boolean atUpper = basis.rowStatus(row) == BasisStatus.AT_UPPER;
        cards.open(text, atUpper ? "XU" : "XL", columns, column);
        cards.field(text, 2).addName(rows, row++).endLine();
      } else if (basis.columnStatus(column) == BasisStatus.AT_UPPER) {
        cards.open(text, "UL", columns, column);
        cards.field(text, 2).add("_dummy_").endLine(); // CLP ignores a line with one name.
      }
    }
  }
}
