package lpm.cli;

import java.util.List;
import lpm.cli.sweep.Engine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The command line's tree. Building a command is slow, so only the one called is built. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "solve",
          "compile",
          "convert",
          "check",
          "diff",
          "verify",
          "dual",
          "standard",
          "steps",
          "sweep");

  private Commands() {}

  /** Returns the tree with just the named command, or with all if there is none of that name. */
  static CommandLine tree(String called, Engine engine) {
    CommandSpec root = CommandSpec.create().name("lpm").mixinStandardHelpOptions(true);
    root.usageMessage()
        .description("Compiles, converts and solves linear and integer programs.")
        .synopsisSubcommandLabel("COMMAND");
    CommandLine tree = new CommandLine(root);
    for (String name : NAMES.contains(called) ? List.of(called) : NAMES) {
      Command command = name.equals("sweep") ? new SweepCommand(engine) : create(name);
      if (command != null) {
        CommandLine line = new CommandLine(command);
        line.getCommandSpec()
            .mixinStandardHelpOptions(true)
            .usageMessage()
            .sortOptions(false)
            .abbreviateSynopsis(true);
        tree.addSubcommand(name, line);
      }
    }
    // A file's name may start with @, and must not be read as a list of arguments.
    return tree.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  private static @Nullable Command create(String name) {
    String type =
        "lpm.cli." + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Command";
    try {
      return Class.forName(type).asSubclass(Command.class).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException absent) {
      return null;
    }
  }
}
