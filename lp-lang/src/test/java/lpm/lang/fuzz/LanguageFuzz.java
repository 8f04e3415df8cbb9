package lpm.lang.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import lpm.core.model.LinearProgram;
import lpm.core.model.Solution;
import lpm.core.model.Status;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.LimitException;
import lpm.lang.CompileOptions;
import lpm.lang.CompiledModel;
import lpm.lang.Model;
import lpm.lang.ModelOptions;
import lpm.lang.Texts;

/**
 * Any bytes, as a model or as data, compile or give a clean error, and the planner changes neither
 * the program, nor what is printed, nor the errors.
 */
public final class LanguageFuzz {
  /** Every kind of declaration that takes data. */
  private static final String DECLARATIONS =
      """
      set S; set P dimen 2; set T dimen 3; set D{S};
      param n; param name symbolic; param a{S} default 0; param b{S} >= 0;
      param m{S, S}; param c{S, S, S};
      var x{S} >= 0;
      minimize z: sum{i in S} a[i] * x[i] + n;
      s.t. r{(i, j) in P}: m[i, j] * x[i] <= b[j];
      s.t. t{(i, j, k) in T}: sum{l in D[i]} x[l] >= c[i, j, k];
      s.t. u{i in S, j in S: m[j, i] > 1}: x[i] >= x[j];
      """;

  /** A valid model may ask for any amount of work, so a run is given up after this long. */
  private static final long MOST_MILLISECONDS = 500;

  private static final ModelOptions OPTIONS =
      ModelOptions.defaults().withSandbox(true).withWarnings(LanguageFuzz::show);
  private static final ExecutorService RUNNER =
      Executors.newSingleThreadExecutor(
          work -> {
            var thread = new Thread(work);
            thread.setDaemon(true);
            return thread;
          });
  private static final Path MODEL;
  private static final Path INPUT;

  static {
    try {
      Path folder = Files.createTempDirectory("fuzz");
      MODEL = Files.writeString(folder.resolve("model.mod"), DECLARATIONS);
      INPUT = folder.resolve("input.txt");
      List.of(folder, MODEL, INPUT).forEach(path -> path.toFile().deleteOnExit());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private LanguageFuzz() {}

  public static final class Models {
    public static void fuzzerTestOneInput(byte[] input) throws Exception {
      if (!new String(input, ISO_8859_1).contains("gmtime")) { // No two runs of that agree.
        Files.deleteIfExists(INPUT); // A file system may flush a file that is overwritten.
        check(Files.write(INPUT, input), List.of());
      }
    }
  }

  /** The input is a data file, in which each line {@code ---- NAME} starts a table NAME.csv. */
  public static final class Data {
    public static void fuzzerTestOneInput(byte[] input) throws Exception {
      String[] parts = new String(input, ISO_8859_1).split("(?m)^---- (?=\\w{1,8}\n)", 6);
      List<Path> files = new ArrayList<>(List.of(Files.writeString(INPUT, parts[0], ISO_8859_1)));
      for (int part = 1; part < parts.length; part++) {
        String[] table = parts[part].split("\n", 2);
        files.add(Files.writeString(INPUT.resolveSibling(table[0] + ".csv"), table[1], ISO_8859_1));
      }
      try {
        check(MODEL, files);
      } finally {
        for (Path file : files) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  private static void check(Path file, List<Path> data) throws Exception {
    Model model;
    try {
      model = Model.read(file, data, OPTIONS);
    } catch (InputException clean) {
      return;
    }
    model.review().forEach(LanguageFuzz::show);
    Optional<String> planned = inTime(model, true);
    Optional<String> plain = planned.isEmpty() ? planned : inTime(model, false);
    if (plain.isPresent() && !plain.equals(planned)) {
      throw new AssertionError("planned:\n" + planned.get() + "\nplain:\n" + plain.get());
    }
  }

  /** The outcome, unless it takes too much time or memory, or meets a limit. */
  private static Optional<String> inTime(Model model, boolean planner) throws Exception {
    Future<String> run = RUNNER.submit(() -> outcome(model, planner));
    try {
      return Optional.of(run.get(MOST_MILLISECONDS, TimeUnit.MILLISECONDS));
    } catch (TimeoutException tooLong) {
      run.cancel(true);
      RUNNER.submit(() -> {}).get(); // A run that ignores the interrupt shows as a hang.
    } catch (ExecutionException failure) {
      Throwable cause = failure.getCause();
      if (!(cause instanceof LimitException || cause instanceof OutOfMemoryError)) {
        throw failure;
      }
    }
    return Optional.empty();
  }

  private static String outcome(Model model, boolean planner) throws IOException {
    var text = new StringWriter();
    CompileOptions options = CompileOptions.defaults().withThreads(1).withPlanner(planner);
    try {
      CompiledModel compiled =
          model.compile(options.withOutput(text).withWarnings(LanguageFuzz::show));
      text.append(Texts.exactly(compiled.program()));
      compiled.review().forEach(LanguageFuzz::show);
      compiled.report(somePoint(compiled.program()));
    } catch (LimitException limit) {
      throw limit;
    } catch (InputException clean) {
      text.append(clean.getMessage());
    }
    return text.toString();
  }

  private static Solution somePoint(LinearProgram program) {
    double[] values = new double[program.columnCount()];
    for (int column = 0; column < values.length; column++) {
      values[column] = column % 3;
    }
    return Solution.builder(Status.OPTIMAL).values(program, values).build();
  }

  private static void show(Diagnostic warning) {
    if (!warning.toString().contains("warning: ")) {
      throw new AssertionError(warning.message());
    }
  }
}
