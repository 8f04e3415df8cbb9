package lpm.cli;

import java.io.IOException;
import java.nio.file.Path;
import lpm.cli.terminal.Terminal;
import lpm.core.model.LinearProgram;
import lpm.io.Format;
import lpm.io.MatrixFiles;
import org.jspecify.annotations.Nullable;

/** A matrix file named on the command line, where a dash is standard input. */
final class MatrixInput {
  private MatrixInput() {}

  static LinearProgram read(Path file, @Nullable Format format, Terminal terminal)
      throws IOException {
    return file.toString().equals("-")
        ? MatrixFiles.read(terminal.in(), "<stdin>", format, terminal::report)
        : MatrixFiles.read(file, format, terminal::report);
  }
}
