package lpm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lpm.cli.terminal.Terminal;

/** Runs the lpm command in this process, for tests. */
public final class Lpm {
  public static final Path ROOT = Path.of(System.getProperty("lpm.root", "..")).toAbsolutePath();

  public static final String CLASS_PATH = System.getProperty("java.class.path");

  public record Run(int exit, String out, String err) {}

  private Lpm() {}

  public static Run run(Object... arguments) {
    return run(new byte[0], false, arguments);
  }

  public static Run runWithInput(byte[] input, Object... arguments) {
    return run(input, false, arguments);
  }

  /** Runs as if a person were watching both streams. */
  public static Run runOnScreen(Object... arguments) {
    return run(new byte[0], true, arguments);
  }

  private static Run run(byte[] input, boolean screen, Object[] arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var terminal = new Terminal(new ByteArrayInputStream(input), out, err, screen, screen);
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int exit = Main.run(words, terminal);
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs with the settings of a real process, which then stay with this one. */
  public static int runAsMain(String[] words, Terminal terminal) {
    Main.configureProcess();
    return Main.run(words, terminal);
  }

  /** The command that starts lpm as a process of its own, for tests of signals and limits. */
  public static List<String> processCommand(String... javaOptions) {
    return javaCommand(Main.class.getName(), CLASS_PATH, javaOptions);
  }

  /** The command that starts a class on this Java, with the options that start quickest. */
  public static List<String> javaCommand(
      String mainClass, String classPath, String... javaOptions) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    // The jar's manifest grants this, but a class path has no manifest.
    command.add("--enable-native-access=ALL-UNNAMED");
    command.addAll(List.of(javaOptions));
    command.addAll(List.of("-cp", classPath, mainClass));
    return command;
  }
}
