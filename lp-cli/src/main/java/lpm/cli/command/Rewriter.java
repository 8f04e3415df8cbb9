package lpm.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lpm.cli.answer.Wording;
import lpm.cli.command.files.Dash;
import lpm.cli.command.option.InputOptions;
import lpm.cli.command.option.WriteFlags;
import lpm.cli.problem.LoadedProblem;
import lpm.cli.terminal.Terminal;
import lpm.core.analysis.Rewriting;
import lpm.core.model.LinearProgram;
import lpm.core.problem.Problem;
import lpm.io.Format;
import lpm.io.WriteOptions;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.Place;
import lpm.lang.CompiledModel;
import lpm.lang.ModelMember;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options and the work that commands share which write a problem in another form. */
final class Rewriter {

  @Mixin private InputOptions input = new InputOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write this .mps or .lp file, instead of printing LP.")
  private Path output = Dash.PATH;

  @Mixin private WriteFlags writing = new WriteFlags();

  LinearProgram read(Terminal terminal) throws IOException {
    writing.check(output, input.guard());
    return load(input, terminal);
  }

  /** Prints the remarks; where the problem is printed too, as comments, so that it can be piped. */
  void write(LinearProgram program, List<String> remarks, Terminal terminal) throws IOException {
    WriteOptions settings = WriteOptions.defaults().withThreads(input.flags().threads());
    if (Dash.is(output)) {
      Format format = Objects.requireNonNullElse(writing.format(), Format.LP);
      String comment = format == Format.LP ? "\\ " : format == Format.GLP ? "c " : "* ";
      remarks.forEach(remark -> terminal.out().print(comment + remark + "\n"));
      writing.write(Problem.of(program), output, settings.withFormat(Format.LP), terminal);
    } else {
      writing.write(Problem.of(program), output, settings, terminal);
      remarks.forEach(remark -> terminal.out().print(remark + "\n"));
    }
  }

  /**
   * Reads a problem, and refuses one that is not linear, or has a bound that has no place in any
   * equation.
   */
  static LinearProgram load(InputOptions input, Terminal terminal) throws IOException {
    LoadedProblem loaded = input.load(terminal);
    Problem problem = loaded.whole();
    if (!problem.isLinear()) {
      throw new InputException(notLinear(loaded, input.place()));
    }
    LinearProgram program = problem.program();
    Optional<String> name = Rewriting.withUnreachableBound(program);
    if (name.isPresent()) {
      throw new InputException(
          Diagnostic.error(
                  input.place(), "no number meets the infinite bound of `" + name.get() + "`")
              .withNote("a bound of size 1e20 or more is infinite"));
    }
    return program;
  }

  private static Diagnostic notLinear(LoadedProblem loaded, Place input) {
    String refusal = "this command takes no " + Wording.features(loaded.whole());
    CompiledModel model = loaded.model().orElse(null);
    String help =
        (model == null ? "`lpm convert" : "`lpm compile")
            + " --for glpk` turns what is not quadratic into plain rows";
    if (model == null || loaded.whole().sideConstraints().isEmpty()) {
      return Diagnostic.error(input, refusal).withHelp(help);
    }
    ModelMember first = model.memberOfSide(0);
    return Diagnostic.error(first.place(), refusal + ", as in `" + first.name() + "`")
        .withHelp(help);
  }

  static void warnOfIntegers(LinearProgram program, String action, Terminal terminal) {
    if (program.hasIntegers()) {
      terminal.warn(action + " the linear relaxation, in which no variable needs to be whole");
    }
  }
}
