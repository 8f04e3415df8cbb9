package lpm.cli;

import java.io.IOException;
import lpm.cli.terminal.Terminal;

/** One command. picocli fills its fields, and {@link Failures} reports what it throws. */
interface Command {
  ExitCode run(Terminal terminal) throws IOException;
}
