package lpm.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lpm.cli.command.option.InputOptions;
import lpm.cli.problem.listing.ExcerptJson;
import lpm.cli.render.plain.TextTable;
import lpm.cli.terminal.Terminal;
import lpm.io.Excerpt;
import lpm.lang.CompileOptions;
import lpm.lang.Model;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lpm expand}: some of a problem, with its numbers and in its own names. */
@CommandLine.Command(
    name = "expand",
    description = "Prints constraints, or a variable's column, with their numbers.")
final class ExpandCommand implements Command {
  @Option(
      names = "--show",
      paramLabel = "PATTERN",
      description = "Print only these, such as supply or 'ship[Oslo,*]'. Repeatable.")
  private List<String> show = new ArrayList<>();

  @Option(names = "--json", description = "Print them as JSON.")
  private boolean json;

  @Mixin private InputOptions input = new InputOptions();

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    String[] patterns = show.isEmpty() ? new String[] {"*"} : show.toArray(String[]::new);
    Optional<Model> model = input.readModel(terminal);
    CompileOptions options = input.flags().compileOptions().withWarnings(terminal::report);
    Excerpt excerpt =
        model.isPresent()
            ? model.get().expand(options, patterns)
            : Excerpt.of(input.readMatrix(terminal).whole(), patterns);
    if (json) {
      ExcerptJson.write(excerpt, terminal.outBytes());
    } else {
      excerpt
          .lines()
          .forEach(line -> terminal.out().append(TextTable.printable(line)).append('\n'));
    }
    return ExitCode.DONE;
  }
}
