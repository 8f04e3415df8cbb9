package lpm.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import lpm.cli.input.OutputGuard;
import lpm.cli.input.Problem;
import lpm.cli.terminal.Terminal;
import lpm.cli.text.StatusLine;
import lpm.io.Format;
import lpm.io.MatrixFiles;
import lpm.io.source.Compression;
import lpm.io.source.Diagnostic;
import lpm.io.source.InputException;
import lpm.io.source.Place;
import lpm.io.table.TableFiles;
import lpm.lang.CompileOptions;
import lpm.lang.Model;
import lpm.lang.ModelOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The INPUT of a command, and the options on how to read it. */
final class InputOptions {
  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "A model and then its data, or one MPS or LP file (- is standard input).")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "Override a parameter, or one entry such as cost[a,b]. Repeatable.")
  private List<String> parameters = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "Seed the model's random functions.")
  private @Nullable Long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use at most this many cores (default: all).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--no-planner",
      description =
          "Visit every tuple of every indexing expression: the same problem, only slower.")
  private boolean noPlanner;

  @Option(
      names = "--sandbox",
      description = "Forbid the model to write any file, or to read outside its folder.")
  private boolean sandbox;

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      converter = FormatName.class,
      description = "Read INPUT as mps, fixed-mps or lp, whatever its name.")
  private @Nullable Format from;

  private @Nullable OutputGuard guard;

  /** The model or matrix file, and then the data. */
  List<Path> files() {
    return files;
  }

  OptionalLong seed() {
    return seed == null ? OptionalLong.empty() : OptionalLong.of(seed);
  }

  boolean sandbox() {
    return sandbox;
  }

  int threads() {
    if (threads < 1) {
      throw new InputException(Place.NOWHERE, "--threads must be 1 or more, not " + threads);
    }
    return threads;
  }

  /** The guard that keeps outputs off the input, and off all that the model goes on to read. */
  OutputGuard guard() {
    if (guard == null) {
      guard = new OutputGuard(files);
    }
    return guard;
  }

  /** Reads the problem. What a model prints goes to standard error. */
  Problem load(Terminal terminal) throws IOException {
    return load(terminal, terminal.err());
  }

  /** Reads the problem. What a model prints, now and after a solve, goes to {@code modelOutput}. */
  Problem load(Terminal terminal, Writer modelOutput) throws IOException {
    Optional<Model> model = readModel(terminal);
    return model.isPresent() ? compile(model.get(), terminal, modelOutput) : readMatrix(terminal);
  }

  /** Parses the model and its data, unless the input is a matrix file. */
  Optional<Model> readModel(Terminal terminal) throws IOException {
    Path first = files.get(0);
    if (from != null || isStandardInput(first) || !isModel(first)) {
      return Optional.empty();
    }
    ModelOptions options =
        ModelOptions.defaults().withSandbox(sandbox).withWarnings(terminal::report);
    Model model = Model.read(first, files.subList(1, files.size()), options);
    guard().protect(model.files());
    return Optional.of(model);
  }

  /** Compiles a model, with progress if that takes long. */
  Problem compile(Model model, Terminal terminal, Writer modelOutput) throws IOException {
    try (StatusLine status = new StatusLine(terminal)) {
      Consumer<Diagnostic> warnings =
          warning -> {
            status.close();
            terminal.report(warning);
          };
      CompileOptions options = compileOptions().withOutput(modelOutput).withWarnings(warnings);
      return Problem.of(model.compile(options.withProgress(status::show)));
    }
  }

  /** The overrides, the seed, the threads and the planner. */
  CompileOptions compileOptions() {
    CompileOptions options =
        CompileOptions.defaults().withThreads(threads()).withPlanner(!noPlanner);
    for (String parameter : parameters) {
      Map.Entry<String, String> assignment = splitAssignment("--param", parameter);
      options = options.withParameter(assignment.getKey(), assignment.getValue());
    }
    return seed == null ? options : options.withSeed(seed);
  }

  /** Splits an option's NAME=VALUE. A subscript may hold an equals sign, and so may the value. */
  static Map.Entry<String, String> splitAssignment(String option, String text) {
    int bracket = text.indexOf('[');
    boolean isIndexed = bracket >= 0 && bracket < text.indexOf('=');
    int equals = text.indexOf('=', isIndexed ? text.indexOf(']') : 0);
    if (equals <= 0) {
      throw new InputException(Place.NOWHERE, option + " needs NAME=VALUE, not `" + text + "`");
    }
    return Map.entry(text.substring(0, equals).strip(), text.substring(equals + 1).strip());
  }

  /** Reads the input as a matrix file. */
  Problem readMatrix(Terminal terminal) throws IOException {
    Path file = files.get(0);
    if (files.size() > 1 || !parameters.isEmpty()) {
      String extra = files.size() > 1 ? "data file, such as " + files.get(1) : "--param";
      throw new InputException(
          Place.ofFile(file.toString()),
          "this is a matrix file, not a model, so it takes no " + extra);
    }
    return Problem.of(MatrixInput.read(file, from, terminal));
  }

  private static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  private boolean isModel(Path first) throws IOException {
    if (isNamedAsModel(first)) {
      return true;
    }
    // A pipe must not be looked into, as it can be read only once.
    boolean isTable = Files.isRegularFile(first) && TableFiles.holdsTables(first);
    if (isTable || files.stream().anyMatch(InputOptions::isNamedAsModel)) {
      throw new InputException(
          Diagnostic.error(Place.ofFile(first.toString()), "this stands where the model should")
              .withHelp("name the model's file first, and then its data"));
    }
    return MatrixFiles.formatOf(first).isEmpty();
  }

  private static boolean isNamedAsModel(Path file) {
    String name = Compression.plainName(file);
    return name.endsWith(".lpm") || name.endsWith(".mod");
  }
}
