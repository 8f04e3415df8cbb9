package lpm.cli.command;

import java.io.IOException;
import java.util.List;
import lpm.cli.steps.Changes;
import lpm.cli.terminal.Terminal;
import lpm.core.analysis.StandardForm;
import lpm.core.model.LinearProgram;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lpm standard}: a problem in standard or equality form, with each change listed. */
@CommandLine.Command(
    name = "standard",
    description = "Prints the standard form: maximise, rows <=, variables nonnegative.")
final class StandardCommand implements Command {
  @Mixin private Rewriter rewriter = new Rewriter();

  @Option(names = "--slack", description = "Make every row an equation, with a slack if needed.")
  private boolean slack;

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    LinearProgram program = rewriter.read(terminal);
    StandardForm form = slack ? StandardForm.withSlacks(program) : StandardForm.of(program);
    List<String> remarks =
        form.changes().isEmpty()
            ? List.of("No change is needed.")
            : form.changes().stream().map(Changes::describe).toList();
    rewriter.write(form.program(), remarks, terminal);
    return ExitCode.DONE;
  }
}
