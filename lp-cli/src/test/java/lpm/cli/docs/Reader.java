package lpm.cli.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lpm.cli.Lpm;

/** Does what a page tells its reader to do, in a scratch folder, and compares what is printed. */
final class Reader {
  private final Path folder;
  private final Path tools;

  Reader(Path scratch) throws IOException {
    folder = Files.createDirectory(scratch.resolve("work"));
    tools = Files.createDirectory(scratch.resolve("bin"));
    copyFolder("examples");
    copyFolder("samples");
    String command =
        Lpm.processCommand().stream().map(Reader::quoted).collect(Collectors.joining(" "));
    for (Path launcher : List.of(tools.resolve("lpm"), folder.resolve("lpm"))) {
      Files.writeString(launcher, "#!/bin/sh\nexec " + command + " \"$@\"\n");
      assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }
  }

  void save(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  /** Runs each line that starts with a dollar sign; the lines after it are its output. */
  void type(CodeBlock session) throws Exception {
    List<String> lines = session.lines();
    int index = 0;
    while (index < lines.size()) {
      assertThat(lines.get(index)).as("line %d", session.line() + index + 1).startsWith("$ ");
      StringBuilder command = new StringBuilder(lines.get(index++).substring(2));
      while (lines.get(index - 1).endsWith("\\")) {
        command.append('\n').append(lines.get(index++));
      }
      List<String> expected = new ArrayList<>();
      while (index < lines.size() && !lines.get(index).startsWith("$ ")) {
        expected.add(lines.get(index++));
      }
      expect(expected, "sh", "-c", command.toString());
    }
  }

  void runJava(String file, List<String> expected) throws Exception {
    String java = Lpm.processCommand().get(0);
    String classPath = System.getProperty("java.class.path");
    expect(expected, java, "-XX:TieredStopAtLevel=1", "-cp", classPath, file);
  }

  private void expect(List<String> expected, String... command) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder
        .environment()
        .merge("PATH", tools.toString(), (old, own) -> own + File.pathSeparator + old);
    Process process = builder.redirectErrorStream(true).start();
    process.getOutputStream().close();
    String printed = trimmed(new String(process.getInputStream().readAllBytes(), UTF_8));
    process.waitFor();
    String wanted = trimmed(String.join("\n", expected));
    if (!withWildcards(wanted).matcher(printed).matches()) {
      assertThat(printed).as(command[command.length - 1]).isEqualTo(wanted);
    }
  }

  /** Three dots stand for any text. */
  private static Pattern withWildcards(String text) {
    Stream<String> parts = Arrays.stream(text.split("\n?\\.\\.\\.", -1)).map(Pattern::quote);
    return Pattern.compile(parts.collect(Collectors.joining(".*?")), Pattern.DOTALL);
  }

  private static String trimmed(String text) {
    return text.lines().map(String::stripTrailing).collect(Collectors.joining("\n")).strip();
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  private void copyFolder(String name) throws IOException {
    try (Stream<Path> files = Files.walk(Lpm.ROOT.resolve(name))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(Lpm.ROOT.relativize(file)));
      }
    }
  }
}
