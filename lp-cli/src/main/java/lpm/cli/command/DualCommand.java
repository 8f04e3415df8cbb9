package lpm.cli.command;

import java.io.IOException;
import java.util.List;
import lpm.cli.terminal.Terminal;
import lpm.core.analysis.DualForm;
import lpm.core.model.LinearProgram;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

/** {@code lpm dual}: the dual of a problem of any size. */
@CommandLine.Command(name = "dual", description = "Prints the dual problem.")
final class DualCommand implements Command {
  private static final String PAIRING =
      "The variable y_R is paired with the row R, and the row for_X with the variable X.";

  @Mixin private Rewriter rewriter = new Rewriter();

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    LinearProgram primal = rewriter.read(terminal);
    Rewriter.warnOfIntegers(primal, "this is the dual of", terminal);
    rewriter.write(DualForm.of(primal), List.of(PAIRING), terminal);
    return ExitCode.DONE;
  }
}
