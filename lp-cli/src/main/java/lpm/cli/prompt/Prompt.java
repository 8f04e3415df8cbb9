package lpm.cli.prompt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lpm.cli.terminal.CtrlC;
import lpm.lang.Script;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Reads commands from a person, and runs each as soon as it is complete. No error ends it. */
public final class Prompt {
  private static final Pattern BEFORE_FILE =
      Pattern.compile("(?s).*\\b(model|data|include|commands)\\s+\\S*");

  private final Script script;
  private final Consumer<Throwable> failures;
  private final StringBuilder typed = new StringBuilder();

  private Prompt(Script script, Consumer<Throwable> failures) {
    this.script = script;
    this.failures = failures;
  }

  /** Goes on until {@code quit} or Ctrl-D. Ctrl-C drops what is being typed, or stops what runs. */
  public static void converse(Script script, Consumer<Throwable> failures) throws IOException {
    try (Terminal screen = TerminalBuilder.builder().system(true).dumb(true).build()) {
      converse(script, failures, screen, Path.of(System.getProperty("user.home"), ".lpm_history"));
    }
  }

  static void converse(Script script, Consumer<Throwable> failures, Terminal screen, Path history) {
    var prompt = new Prompt(script, failures);
    try {
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(screen)
              .parser(new NameSplitter())
              .completer(
                  (ignored, line, found) ->
                      found.addAll(
                          prompt.candidates(line.line().substring(0, line.cursor()), line.word())))
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .variable(LineReader.HISTORY_FILE, history)
              .build();
      while (script.exitStatus().isEmpty()) {
        prompt.readLine(reader);
      }
    } catch (EndOfFileException end) {
      prompt.runTyped();
    }
  }

  private void readLine(LineReader reader) {
    String mode = !typed.isEmpty() ? "...> " : script.isInData() ? "data> " : "lpm> ";
    try {
      typed.append(reader.readLine(mode)).append('\n');
    } catch (UserInterruptException dropped) {
      typed.setLength(0);
    }
    if (!script.needsMore(typed.toString())) {
      runTyped();
    }
  }

  private void runTyped() {
    try (CtrlC ignored = new CtrlC(script::cancel)) {
      script.run("prompt", typed.toString());
    } catch (IOException | RuntimeException | OutOfMemoryError failure) {
      failures.accept(failure);
    }
    typed.setLength(0);
  }

  private List<Candidate> candidates(String before, String word) {
    if (BEFORE_FILE.matcher(before).matches()) {
      return files(word.substring(0, word.lastIndexOf('/') + 1));
    }
    return script.words().stream().map(Prompt::candidate).toList();
  }

  private static List<Candidate> files(String folder) {
    try (Stream<Path> entries = Files.list(Path.of(folder))) {
      return entries
          .map(
              file -> candidate(folder + file.getFileName() + (Files.isDirectory(file) ? "/" : "")))
          .toList();
    } catch (IOException | InvalidPathException noFolder) {
      return List.of();
    }
  }

  /** No blank is added, as a bracket or a semicolon may well follow. */
  private static Candidate candidate(String word) {
    return new Candidate(word, word, null, null, null, null, false);
  }

  /** Splits a line into names, or after a command that loads a file into paths. */
  private static final class NameSplitter extends DefaultParser {
    NameSplitter() {
      setEscapeChars(new char[0]);
      setQuoteChars(new char[0]);
    }

    @Override
    public boolean isDelimiterChar(CharSequence line, int place) {
      char character = line.charAt(place);
      boolean isInPath =
          "./-".indexOf(character) >= 0
              && BEFORE_FILE.matcher(line.subSequence(0, place)).matches();
      return !(Character.isLetterOrDigit(character) || character == '_' || isInPath);
    }
  }
}
