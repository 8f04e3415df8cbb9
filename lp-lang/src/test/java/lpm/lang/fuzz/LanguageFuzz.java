package lpm.lang.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lpm.io.source.Diagnostic;
import lpm.io.source.InputException;
import lpm.lang.CompileOptions;
import lpm.lang.Model;
import lpm.lang.ModelOptions;

/** Any bytes, as a model or as data, are read or give a clean error. */
public final class LanguageFuzz {
  /** Every kind of declaration that takes data. It loops only over what the data lists. */
  private static final String DECLARATIONS =
      """
      set S; set P dimen 2; set T dimen 3; set D{S};
      param n; param name symbolic; param a{S} default 0; param b{S} >= 0;
      param m{S, S}; param c{S, S, S};
      var x{S} >= 0;
      minimize z: sum{i in S} a[i] * x[i] + n;
      s.t. r{(i, j) in P}: m[i, j] * x[i] <= b[j];
      s.t. t{(i, j, k) in T}: sum{l in D[i]} x[l] >= c[i, j, k];
      """;

  private static final ModelOptions OPTIONS =
      ModelOptions.defaults().withSandbox(true).withWarnings(LanguageFuzz::show);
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

  private static void show(Diagnostic warning) {
    if (!warning.toString().contains("warning: ")) {
      throw new AssertionError(warning.message());
    }
  }

  /**
   * A model is parsed and checked but not run, since a valid one may ask for any amount of work.
   */
  public static final class Models {
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      try {
        Model.read(Files.write(INPUT, input), List.of(), OPTIONS).review();
      } catch (InputException clean) {
        // A message for the user is a right answer too.
      }
    }
  }

  public static final class Data {
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      try {
        Model.read(MODEL, List.of(Files.write(INPUT, input)), OPTIONS)
            .compile(CompileOptions.defaults().withThreads(1).withWarnings(LanguageFuzz::show));
      } catch (InputException clean) {
        // A message for the user is a right answer too.
      }
    }
  }
}
