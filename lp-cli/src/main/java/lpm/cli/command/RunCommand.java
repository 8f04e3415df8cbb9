package lpm.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lpm.cli.command.files.Dash;
import lpm.cli.command.files.OutputGuard;
import lpm.cli.command.option.ModelFlags;
import lpm.cli.command.option.SolverChoice;
import lpm.cli.prompt.Prompt;
import lpm.cli.terminal.Terminal;
import lpm.core.model.SolverOptions;
import lpm.io.outside.OutsideSolver;
import lpm.io.source.TextFiles;
import lpm.lang.CompileOptions;
import lpm.lang.ModelData;
import lpm.lang.ModelOptions;
import lpm.lang.Script;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code lpm run}: the files of a script in order, or with none a prompt. */
@CommandLine.Command(
    name = "run",
    description = {
      "Runs scripts that load, change and solve models.",
      "With no file, it is a prompt."
    })
final class RunCommand implements Command {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..*",
      description =
          "Scripts, models and data, in order. Only an .lpm file has lpm's meaning, and any other has AMPL's.")
  private List<Path> files = new ArrayList<>();

  @Mixin private SolverChoice choice = new SolverChoice();
  @Mixin private ModelFlags flags = new ModelFlags();
  private int status;

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    try (Script script = open(terminal)) {
      for (Path overlay : flags.overlays()) {
        script.addOverlay(ModelData.empty().withFiles(List.of(overlay)));
      }
      script.setInput(new InputStreamReader(terminal.in(), StandardCharsets.UTF_8));
      if (files.isEmpty() && isAtKeyboard()) {
        Prompt.converse(script, failure -> Failures.report(failure, terminal));
      } else {
        terminal.cancelOnCtrlC(script::cancel);
        runAll(script, terminal);
      }
      script.finish();
      status = script.exitStatus().orElse(0);
      return ExitCode.DONE;
    }
  }

  // Java 22 to 24 give a console for a pipe too. The prompt then reads that, line by line.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isAtKeyboard() {
    return System.console() != null;
  }

  /** A script chooses its own, with {@code exit}. */
  @Override
  public int status(ExitCode ending) {
    return status;
  }

  private void runAll(Script script, Terminal terminal) throws IOException {
    if (!files.isEmpty() && !(files.size() == 1 && Dash.is(files.get(0)))) {
      script.run(files);
      return;
    }
    try (InputStream text = TextFiles.open(terminal.in(), "standard input", flags.encoding())) {
      script.run("standard input", new String(text.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  private Script open(Terminal terminal) throws IOException {
    var guard = new OutputGuard(files);
    ModelOptions reading =
        ModelOptions.defaults().withSandbox(flags.sandbox()).withEncoding(flags.encoding());
    CompileOptions evaluating =
        flags
            .compileOptions()
            .withOutput(terminal.out())
            .withErrorOutput(terminal.err())
            .withWarnings(terminal::report);
    OutsideSolver solver = choice.findOutside(guard, flags).orElse(null);
    SolverOptions solving = choice.options().withThreads(flags.threads());
    return new Script(reading, evaluating, solving, solver, choice.isGapGiven());
  }
}
