package lpm.cli.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lpm.cli.sweep.Engine;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.TypeConversionException;

/** The command line's tree. Building a command is slow, so only the one called is built. */
public final class Commands {
  /** What a user has come to do, and the commands that do it. */
  private record Job(String title, List<String> commands) {}

  private static final List<Job> JOBS =
      List.of(
          new Job("Solve", List.of("solve", "sweep", "run")),
          new Job("Write a model", List.of("check", "expand", "fmt", "lsp")),
          new Job("Work with other solvers", List.of("compile", "convert", GlpsolCommand.NAME)),
          new Job("Check and compare", List.of("verify", "diff")),
          new Job("Learn the simplex method", List.of("steps", "standard", "dual")));

  private Commands() {}

  /** Returns the tree with just the named command, or with all if there is none of that name. */
  public static CommandLine tree(String called, Engine engine) {
    CommandSpec root = CommandSpec.create().name("lpm").mixinStandardHelpOptions(true);
    root.usageMessage()
        .description("Compiles, converts and solves linear and integer programs.")
        .synopsisSubcommandLabel("COMMAND")
        .commandListHeading("")
        .footer("", "`lpm COMMAND --help` lists a command's options.");
    CommandLine tree = new CommandLine(root);
    tree.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, new ListByJob());
    List<String> names = new ArrayList<>();
    for (Job job : JOBS) {
      names.addAll(job.commands());
    }
    for (String name : names.contains(called) ? List.of(called) : names) {
      CommandLine command = new CommandLine(create(name, engine));
      CommandSpec spec =
          command.getCommandSpec().mixinStandardHelpOptions(!name.equals(GlpsolCommand.NAME));
      spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
      tree.addSubcommand(name, command);
    }
    tree.registerConverter(Path.class, new ToPath());
    // A file's name may start with @, and must not be read as a list of arguments.
    return tree.setExpandAtFiles(false);
  }

  /** Lists each command with the first line of its description. */
  private static final class ListByJob implements IHelpSectionRenderer {
    @Override
    public String render(Help root) {
      StringBuilder text = new StringBuilder();
      for (Job job : JOBS) {
        text.append(root.createHeading("%n%s:%n", job.title()));
        for (String name : job.commands()) {
          Help command = Objects.requireNonNull(root.subcommands().get(name));
          String summary = command.commandSpec().usageMessage().description()[0];
          text.append(String.format("  %-10s%s%n", name, summary));
        }
      }
      return text.toString();
    }
  }

  /**
   * A lambda for an interface of picocli would keep its other classes out of the start-up archive.
   */
  private static final class ToPath implements ITypeConverter<Path> {
    @Override
    public Path convert(String name) {
      try {
        return Path.of(name);
      } catch (InvalidPathException forbidden) {
        throw new TypeConversionException("`" + name + "` is not a valid file name");
      }
    }
  }

  private static Command create(String name, Engine engine) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "compile" -> new CompileCommand();
      case "convert" -> new ConvertCommand();
      case "check" -> new CheckCommand();
      case "fmt" -> new FmtCommand();
      case "lsp" -> new LspCommand();
      case "expand" -> new ExpandCommand();
      case "diff" -> new DiffCommand();
      case "verify" -> new VerifyCommand();
      case "dual" -> new DualCommand();
      case "standard" -> new StandardCommand();
      case "steps" -> new StepsCommand();
      case "sweep" -> new SweepCommand(engine);
      case "run" -> new RunCommand();
      case GlpsolCommand.NAME -> new GlpsolCommand(List.of());
      default -> throw new IllegalArgumentException(name);
    };
  }
}
