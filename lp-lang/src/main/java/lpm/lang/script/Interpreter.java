package lpm.lang.script;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.LimitException;
import lpm.io.diagnostic.Place;
import lpm.io.source.Meaning;
import lpm.io.source.Source;
import lpm.io.source.Span;
import lpm.lang.front.syntax.ScriptCommand;
import lpm.lang.front.syntax.ScriptReader;
import lpm.lang.script.state.BuiltIns;
import lpm.lang.script.state.OptionTable;
import lpm.lang.script.state.ScriptSettings;
import lpm.lang.script.state.ScriptWorkspace;
import org.jspecify.annotations.Nullable;

/** One running script. It is for one thread with a deep stack; any thread may {@link #cancel}. */
public final class Interpreter {
  private final Loader loader = new Loader(this);
  private volatile ScriptWorkspace workspace;
  private volatile boolean isCancelled;
  private @Nullable Span reached;
  private OptionalInt exitStatus = OptionalInt.empty();
  private boolean isInData;

  public Interpreter(ScriptSettings settings) {
    workspace = new ScriptWorkspace(settings);
  }

  /** Runs files in order. The data files that follow an lpm file are read before its commands. */
  public void run(List<Path> files) throws IOException {
    int next = 0;
    try {
      while (next < files.size() && exitStatus.isEmpty()) {
        Path file = files.get(next++);
        List<Path> data = new ArrayList<>();
        while (Meaning.ofScript(file) == Meaning.LPM_SCRIPT
            && next < files.size()
            && Loader.isData(files.get(next))) {
          data.add(files.get(next++));
        }
        note(loader.runGiven(file, data));
      }
    } catch (CancellationException cancelled) {
      throw interrupted();
    } finally {
      workspace.files().flush();
    }
    requireNotCancelled();
  }

  /** Runs text, which goes on in data mode if the text before it ended so. */
  public void run(Source text) throws IOException {
    var reader = new ScriptReader(text, isInData);
    try {
      workspace.files().startFrom(null);
      note(loader.run(reader, text, List.of(), null, new int[0]));
    } catch (CancellationException cancelled) {
      throw interrupted();
    } finally {
      isInData = reader.isInData();
      workspace.files().flush();
    }
    requireNotCancelled();
  }

  private void note(ScriptStep.@Nullable Leave leave) {
    if (leave != null && leave.kind() == ScriptStep.Leave.Kind.QUIT) {
      exitStatus = OptionalInt.of(leave.number());
    }
  }

  /** Whether text ends within a command. */
  public boolean isCutShort(Source text) {
    var reader = new ScriptReader(text, isInData);
    List<ScriptCommand> commands = reader.rest();
    return reader.isCutShort()
        || (!commands.isEmpty() && mayGetCondition(commands.get(commands.size() - 1)));
  }

  /** A loop whose {@code until} is still to be typed would run for ever. */
  private static boolean mayGetCondition(ScriptCommand last) {
    return last instanceof ScriptCommand.RepeatLoop loop
        && loop.before() == null
        && loop.after() == null;
  }

  public void setInput(Reader input) {
    workspace.files().setInput(input);
  }

  public boolean isInData() {
    return isInData;
  }

  /** Empty until the script quits. */
  public OptionalInt exitStatus() {
    return exitStatus;
  }

  /** The words that could be typed: the script's own names, the commands and the options. */
  public Set<String> words() {
    Set<String> words = new TreeSet<>(ScriptReader.keywords());
    words.addAll(OptionTable.effective());
    words.addAll(BuiltIns.COMMON_NAMES);
    words.addAll(workspace.problems().families().keySet());
    words.addAll(workspace.tables().keySet());
    workspace.declarations().forEach(declaration -> words.add(declaration.entity().name()));
    return words;
  }

  /**
   * Raises the faults that only the end can show: an override of no parameter, or a check never
   * made.
   */
  public void finish() {
    try {
      workspace.unseenResult().report();
      workspace.layOverlays();
      workspace.study().refuseWaitingOverrides(workspace.unusedOverrides()::contains);
      if (!workspace.isSolved()
          && workspace.checks().texts().stream().anyMatch(check -> !check.isAmpl())) {
        workspace.check();
      }
    } catch (CancellationException cancelled) {
      throw interrupted();
    }
  }

  public void close() {
    workspace.files().closeAll();
  }

  /** Stops the solve or the command that is running, and with it the script. */
  public void cancel() {
    isCancelled = true;
    workspace.study().cancel();
  }

  /** Notes the command that is about to run. */
  void reach(Span command) {
    requireNotCancelled();
    reached = command;
  }

  private void requireNotCancelled() {
    if (isCancelled) {
      throw interrupted();
    }
  }

  private LimitException interrupted() {
    isCancelled = false;
    workspace.study().resume();
    return new LimitException(
        Diagnostic.error(
            reached == null ? Place.NOWHERE : reached.place(), "the script was interrupted"));
  }

  ScriptWorkspace workspace() {
    return workspace;
  }

  Loader loader() {
    return loader;
  }

  void reset() {
    workspace = workspace.emptied();
  }

  /** The result of a check, which is made again if the declarations have changed since. */
  <T> Supplier<T> whileUnchanged(Supplier<T> check) {
    return new Supplier<>() {
      private @Nullable T result;
      private int revision;

      @Override
      public T get() {
        if (result == null || revision != workspace.revision()) {
          result = check.get();
          revision = workspace.revision();
        }
        return result;
      }
    };
  }
}
