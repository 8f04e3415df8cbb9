package lpm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lpm.cli.input.OutputGuard;
import lpm.cli.terminal.Terminal;
import lpm.core.model.LinearProgram;
import lpm.io.Format;
import lpm.io.WriteSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lpm convert}: one matrix file to another, with the problem unchanged. */
@CommandLine.Command(name = "convert", description = "Converts between MPS and LP files, exactly.")
final class ConvertCommand implements Command {
  @Parameters(
      index = "0",
      paramLabel = "FROM",
      description = "An MPS or LP file, also compressed (- is standard input).")
  private Path source = Path.of("-");

  @Parameters(
      index = "1",
      paramLabel = "TO",
      description = "The file to write: .mps or .lp, also compressed (- is standard output).")
  private Path target = Path.of("-");

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      converter = FormatName.class,
      description = "Read FROM as mps, fixed-mps or lp, whatever it looks like.")
  private @Nullable Format from;

  @Mixin private WriteOptions writing = new WriteOptions();

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    writing.check(target);
    new OutputGuard(List.of(source)).claim(target).claim(writing.nameMap());
    LinearProgram program = MatrixInput.read(source, from, terminal);
    writing.write(program, target, WriteSettings.defaults().tellingEveryRename(), terminal);
    return ExitCode.DONE;
  }
}
