package lpm.cli;

import java.io.IOException;
import java.nio.file.Path;
import lpm.cli.terminal.Terminal;
import lpm.core.model.LinearProgram;
import lpm.io.Dialect;
import lpm.io.Format;
import lpm.io.MatrixFiles;
import lpm.io.WriteSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that writes a matrix file. */
final class WriteOptions {
  @Option(
      names = "--for",
      paramLabel = "SOLVER",
      converter = DialectName.class,
      description = "Write what this solver reads: highs, scip, cbc, glpk, cplex, gurobi or any.")
  private Dialect dialect = Dialect.DEFAULT;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      converter = FormatName.class,
      description = "Write mps, fixed-mps or lp, whatever the output's name.")
  private @Nullable Format format;

  @Option(
      names = "--names",
      paramLabel = "FILE",
      description = "List each name that had to change, beside its original.")
  private @Nullable Path nameMap;

  /** Returns the format that was asked for, if any. */
  @Nullable Format format() {
    return format;
  }

  /** Returns the second file that will be written, if any. */
  @Nullable Path nameMap() {
    return nameMap;
  }

  /** Refuses, before any work is done, a target whose format cannot be told. */
  void check(Path target) {
    if (format == null && !target.toString().equals("-")) {
      WriteSettings.defaults().formatFor(target);
    }
  }

  /** Writes to a file, or to standard output if the target is a dash. */
  void write(LinearProgram program, Path target, int threads, Terminal terminal)
      throws IOException {
    write(program, target, WriteSettings.defaults().withThreads(threads), terminal);
  }

  void write(LinearProgram program, Path target, WriteSettings base, Terminal terminal)
      throws IOException {
    WriteSettings settings = base.withDialect(dialect).withWarnings(terminal::report);
    settings = format == null ? settings : settings.withFormat(format);
    settings = nameMap == null ? settings : settings.withNameMap(nameMap);
    if (target.toString().equals("-")) {
      MatrixFiles.write(program, terminal.outBytes(), settings);
    } else {
      MatrixFiles.write(program, target, settings);
    }
  }
}
