package lpm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lpm.cli.terminal.Terminal;
import lpm.core.analysis.Rewriting;
import lpm.core.model.LinearProgram;
import lpm.io.Format;
import lpm.io.WriteSettings;
import lpm.io.source.Diagnostic;
import lpm.io.source.InputException;
import lpm.io.source.Place;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options and the work that commands share which write a problem in another form. */
final class Rewriter {
  private static final Path STANDARD_OUTPUT = Path.of("-");

  @Mixin private InputOptions input = new InputOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write this .mps or .lp file, instead of printing LP.")
  private Path output = STANDARD_OUTPUT;

  @Mixin private WriteOptions writing = new WriteOptions();

  LinearProgram read(Terminal terminal) throws IOException {
    input.guard().claim(output).claim(writing.nameMap());
    return load(input, terminal);
  }

  /** Prints the remarks; where the problem is printed too, as comments, so that it can be piped. */
  void write(LinearProgram program, List<String> remarks, Terminal terminal) throws IOException {
    WriteSettings settings = WriteSettings.defaults().withThreads(input.threads());
    if (output.equals(STANDARD_OUTPUT)) {
      String comment = writing.format() == null || writing.format() == Format.LP ? "\\ " : "* ";
      remarks.forEach(remark -> terminal.out().print(comment + remark + "\n"));
      writing.write(program, output, settings.withFormat(Format.LP), terminal);
    } else {
      writing.write(program, output, settings, terminal);
      remarks.forEach(remark -> terminal.out().print(remark + "\n"));
    }
  }

  /** Reads a problem, and refuses one with a bound that has no place in any equation. */
  static LinearProgram load(InputOptions input, Terminal terminal) throws IOException {
    LinearProgram program = input.load(terminal).program();
    Optional<String> name = Rewriting.withUnreachableBound(program);
    if (name.isPresent()) {
      throw new InputException(
          Diagnostic.error(
                  Place.ofFile(input.files().get(0).toString()),
                  "no number meets the infinite bound of `" + name.get() + "`")
              .withNote("a bound of size 1e20 or more is infinite"));
    }
    return program;
  }

  static void warnOfIntegers(LinearProgram program, String action, Terminal terminal) {
    if (program.hasIntegers()) {
      String message = action + " the linear relaxation, in which no variable needs to be whole";
      terminal.report(Diagnostic.warning(Place.NOWHERE, message));
    }
  }
}
