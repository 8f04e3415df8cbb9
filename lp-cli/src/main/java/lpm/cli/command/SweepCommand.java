package lpm.cli.command;

import static lpm.cli.command.option.Usage.require;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import lpm.cli.command.files.OutputGuard;
import lpm.cli.command.option.GivenSettings;
import lpm.cli.command.option.GoalNames;
import lpm.cli.command.option.GoalOption;
import lpm.cli.command.option.ModelFlags;
import lpm.cli.command.option.SolverChoice;
import lpm.cli.command.option.SweepOutputs;
import lpm.cli.render.html.Settings;
import lpm.cli.render.plain.StatusLine;
import lpm.cli.sweep.CaseModels;
import lpm.cli.sweep.CaseResult;
import lpm.cli.sweep.Engine;
import lpm.cli.sweep.Fingerprint;
import lpm.cli.sweep.KeptAnswers;
import lpm.cli.sweep.Recipe;
import lpm.cli.sweep.ResultFormat;
import lpm.cli.sweep.ResultLog;
import lpm.cli.sweep.ScenarioFolder;
import lpm.cli.sweep.Scenarios;
import lpm.cli.sweep.Sweep;
import lpm.cli.sweep.SweepReport;
import lpm.cli.terminal.Terminal;
import lpm.core.model.SolverOptions;
import lpm.core.problem.UnsupportedProblemException;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.Place;
import lpm.io.source.AtomicFile;
import lpm.lang.CompileOptions;
import lpm.lang.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lpm sweep}: many cases of one model, and a row of results for each. */
@CommandLine.Command(
    name = "sweep",
    description = "Solves a model for many scenarios, with a CSV row for each.")
final class SweepCommand implements Command {
  private static final int USUAL_POINTS = 50;
  private static final List<String> ONLY_FOR_CASES =
      List.of("--vary", "--scenarios", "--objective", "--resume", "--shard", "--join");

  @Parameters(paramLabel = "INPUT", arity = "1..*", description = "A model and then its data.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--vary",
      paramLabel = "NAME=VALUES",
      description = "Try FROM:TO:STEP or a,b,c for a parameter or one entry. Repeat it for a grid.")
  private List<String> vary = new ArrayList<>();

  @Option(
      names = "--scenarios",
      paramLabel = "PATH",
      description =
          "Take the cases from a table with a column for each parameter, or from a folder of overlays.")
  private @Nullable Path scenarioFile;

  @Mixin private GoalOption objective = new GoalOption();

  @Option(
      names = "--pareto",
      paramLabel = "A,B",
      description = "In place of cases, trace the trade-off between two objectives.")
  private @Nullable String pareto;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "Find at most this many points of that front (default: 50).")
  private @Nullable Integer points;

  @Mixin private SweepOutputs outputs = new SweepOutputs();

  @Option(names = "--resume", description = "Keep the rows in the output file, and run the rest.")
  private boolean resume;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only part I of N, counted from 1.")
  private String shard = "1/1";

  @Option(
      names = "--join",
      paramLabel = "FILE",
      description = "Take finished rows from a shard's output, and run the rest. Repeatable.")
  private List<Path> joined = new ArrayList<>();

  @Mixin private SolverChoice choice = new SolverChoice();
  @Mixin private ModelFlags flags = new ModelFlags();

  @Spec private @Nullable CommandSpec spec;

  private final Engine engine;

  SweepCommand(Engine engine) {
    this.engine = engine;
  }

  @Override
  public ExitCode run(Terminal terminal) throws IOException {
    List<Path> inputs = new ArrayList<>(files);
    inputs.addAll(joined);
    if (scenarioFile != null) {
      inputs.add(scenarioFile);
    }
    OutputGuard guard = new OutputGuard(inputs);
    outputs.check(guard);
    return pareto == null ? runCases(guard, terminal) : traceFront(pareto, guard, terminal);
  }

  private ExitCode traceFront(String goalText, OutputGuard guard, Terminal terminal)
      throws IOException {
    GoalNames goals = GoalNames.parse(List.of(goalText));
    require(goals.entries().size() == 2, "--pareto needs two objectives, such as cost,emissions");
    require(points == null || points >= 2, "--points must be 2 or more, for the ends of the front");
    for (String option : ONLY_FOR_CASES) {
      require(
          !Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(option),
          "--pareto finds its own cases, so it cannot go with " + option);
    }
    Model model = readModel(guard, terminal);
    try {
      return new ParetoRun(flags, choice, outputs, guard, terminal)
          .run(model, goals, Objects.requireNonNullElse(points, USUAL_POINTS), settings(model));
    } catch (UnsupportedProblemException unsupported) {
      throw Failures.refusal(Place.ofFile(files.get(0).toString()), unsupported);
    }
  }

  private ExitCode runCases(OutputGuard guard, Terminal terminal) throws IOException {
    require(
        !vary.isEmpty() || scenarioFile != null,
        "a sweep needs --vary or --scenarios, or --pareto");
    require(points == null, "--points needs --pareto");
    require(
        !resume || outputs.rows() != null,
        "--resume needs the output file to go on with: add -o FILE");
    CaseChoice asked = new CaseChoice(vary, scenarioFile, shard);
    ScenarioFolder folder = asked.readFolder(outputs);
    Scenarios scenarios = asked.readScenarios(folder, flags, terminal);
    List<Integer> ownCases = asked.shardOf(scenarios.tour());
    CaseModels models = new CaseModels(readModel(guard, terminal), folder);
    CaseModels.Inputs read = models.inputs();
    guard.protect(read.files());
    if (resume || !joined.isEmpty()) {
      Fingerprint.requireCovered(read.files());
    }
    Recipe recipe = recipe(scenarios, asked.labels(scenarios, models), guard);
    Sweep sweep = Sweep.prepare(models, recipe, terminal::report);
    ResultFormat format =
        new ResultFormat(sweep, new Fingerprint(sweep, read, flags.overlays().size()));
    KeptAnswers kept = openKept(format, folder, guard);
    List<CaseResult> results;
    try (ResultLog log = openLog(format, kept, terminal);
        StatusLine status = new StatusLine(terminal)) {
      List<Integer> cases = ownCases.stream().filter(number -> !log.has(number)).toList();
      String ofAll = " of " + (log.size() + cases.size()) + " cases done";
      engine.run(
          new Engine.Work(
              sweep,
              models,
              files,
              flags.overlays(),
              read,
              flags.sandbox(),
              cases,
              flags.threads()),
          result -> {
            if (kept != null) { // First, so that a row always has its answer.
              kept.keep(result);
            }
            log.add(result.withoutAnswer());
            if (outputs.rows() != null || outputs.isJson() || !terminal.outIsScreen()) {
              status.show(log.size() + ofAll);
            }
          });
      results = log.finish();
    }
    deliver(format, results, models.base(), terminal);
    return ExitCode.DONE;
  }

  private void deliver(
      ResultFormat format, List<CaseResult> results, Model model, Terminal terminal)
      throws IOException {
    SweepReport outcome = new SweepReport(format, results);
    Path report = outputs.report();
    if (report != null) {
      byte[] page = outcome.toPage(String.valueOf(files.get(0).getFileName()), settings(model));
      AtomicFile.write(report, stream -> stream.write(page));
    }
    if (outputs.isJson()) {
      format.writeJson(results, terminal.outBytes());
    }
    terminal.err().println(outcome.summary());
  }

  private Settings settings(Model model) {
    return GivenSettings.of(Objects.requireNonNull(spec), model.files());
  }

  private Model readModel(OutputGuard guard, Terminal terminal) throws IOException {
    return flags
        .read(files, guard, terminal)
        .orElseThrow(
            () ->
                new InputException(
                    Place.ofFile(files.get(0).toString()),
                    "a sweep needs a model: a matrix file has no parameters to vary"));
  }

  private @Nullable KeptAnswers openKept(
      ResultFormat format, ScenarioFolder folder, OutputGuard guard) throws IOException {
    Path results = outputs.results();
    if (results == null) {
      return null;
    }
    KeptAnswers kept = new KeptAnswers(results, outputs.resultsForm(), format, folder);
    guard.requireUnclaimed(
        IntStream.rangeClosed(1, format.sweep().recipe().scenarios().count())
            .mapToObj(kept::fileOf));
    return kept;
  }

  private Recipe recipe(Scenarios scenarios, List<String> labels, OutputGuard guard)
      throws IOException {
    CompileOptions compiling = flags.compileOptions();
    SolverOptions solving = choice.options();
    Charset encoding = flags.encoding();
    return new Recipe(
        scenarios,
        labels,
        new LinkedHashMap<>(compiling.parameters()),
        encoding == null ? null : encoding.name(),
        compiling.seed(),
        compiling.margin(),
        flags.planner(),
        choice.outside(guard).orElse(null),
        solving.method(),
        solving.crossover(),
        solving.presolve(),
        solving.relaxed(),
        solving.timeLimit(),
        solving.gap(),
        outputs.show(),
        objective.names(),
        outputs.results() == null ? null : outputs.resultsForm());
  }

  private ResultLog openLog(ResultFormat format, @Nullable KeptAnswers kept, Terminal terminal)
      throws IOException {
    Path output = outputs.rows();
    List<CaseResult> earlier = new ArrayList<>();
    boolean exists = output != null && Files.isRegularFile(output);
    if (output != null && exists && resume) {
      earlier.addAll(format.read(output));
    }
    for (Path file : joined) {
      earlier.addAll(format.read(file));
    }
    earlier.removeIf(result -> kept != null && !kept.has(result));
    if (output == null) {
      return ResultLog.to(
          outputs.isJson() ? OutputStream.nullOutputStream() : terminal.outBytes(),
          format,
          earlier);
    }
    if (exists && !resume && !ResultFormat.hasOnlyHeadings(output)) {
      // Rows appear one by one, so the old file cannot wait to be replaced by a finished one.
      Path backup = Path.of(output + ".old");
      Files.copy(output, backup, StandardCopyOption.REPLACE_EXISTING);
      terminal.err().println("The earlier " + output + " is kept as " + backup + ".");
    }
    return ResultLog.to(output, format, earlier);
  }
}
