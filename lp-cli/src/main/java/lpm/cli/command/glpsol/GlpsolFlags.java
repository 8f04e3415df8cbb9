package lpm.cli.command.glpsol;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.concurrent.ThreadLocalRandom;
import lpm.cli.command.option.EncodingFlag;
import lpm.cli.command.option.Usage;
import lpm.core.model.Sense;
import lpm.io.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;

/** glpsol's command line. Of flags that contradict each other, the last counts. */
@CommandLine.Command(
    name = "lpm glpsol",
    sortOptions = false,
    abbreviateSynopsis = true,
    separator = " ",
    description = "Stands in for GLPK's glpsol. LPM_SOLVER=highs makes it solve with that program.")
public final class GlpsolFlags {
  /** These tune GLPK's algorithms, which lpm does not have. */
  private static final List<String> HINTS =
      words(
          "--scale --noscale --luf --btf --ft --cbg --cgr --primal --dual --std --adv --bib --steep"
              + " --nosteep --relax --norelax --flip --nord --qmd --amd --symamd --first --last"
              + " --mostf --drtom --pcost --dfs --bfs --bestp --bestb --intopt --nointopt --binarize"
              + " --fpump --gomory --mir --cover --clique --cuts");

  private static final List<String> REFUSED =
      words("--mincost --maxflow --cnf --wcnf --minisat --objbnd --exact --xcheck");

  @Parameters(paramLabel = "FILE", description = "The problem.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-m", "--model", "--math", "--freemps", "--mps", "--lp", "--cpxlp", "--glp"},
      description =
          "FILE is a model, free MPS (the default), fixed MPS, CPLEX LP or GLPK's format.")
  private boolean setsFormat;

  @Option(
      names = {"-d", "--data"},
      paramLabel = "FILE",
      description = "Read the model's data from here. Repeatable.")
  List<Path> data = new ArrayList<>();

  @Option(
      names = {"-y", "--display"},
      paramLabel = "FILE",
      description = "Send what the model prints here.")
  @Nullable Path display;

  @Option(names = "--seed", paramLabel = "N", description = "Seed the random functions; ? for any.")
  private String seed = "1";

  @Option(
      names = {"--min", "--max"},
      description = "Minimise or maximise, whatever the problem says.")
  private boolean setsSense;

  @Option(names = "--name", paramLabel = "NAME", description = "Rename the problem.")
  @Nullable String name;

  @Option(names = "--hide", description = "Leave the names of rows and columns out of all files.")
  boolean hide;

  @Option(names = "--check", description = "Do not solve.")
  boolean check;

  @Option(
      names = {"--simplex", "--interior"},
      description = "Write a basic solution (the default), or one without statuses.")
  private boolean setsMethod;

  @Option(
      names = {"--presol", "--nopresol"},
      description = "Write a solution that is not optimal as UNDEFINED (the default), or as it is.")
  private boolean setsPresolver;

  @Option(names = "--nomip", description = "Let integer variables take fractional values.")
  boolean noMip;

  @Option(names = "--tmlim", paramLabel = "SECONDS", description = "Stop solving after this long.")
  double timeLimit = Double.POSITIVE_INFINITY;

  @Option(
      names = "--mipgap",
      paramLabel = "FRACTION",
      description = "Stop this close to the bound.")
  double gap;

  @Option(names = "--ini", paramLabel = "FILE", description = "Start from the basis that -w wrote.")
  @Nullable Path start;

  @Option(
      names = {"-r", "--read"},
      paramLabel = "FILE",
      description = "Do not solve: check and use this solution.")
  @Nullable Path solution;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the solution for people.")
  @Nullable Path printed;

  @Option(
      names = {"-w", "--write"},
      paramLabel = "FILE",
      description = "Write the solution for programs.")
  @Nullable Path plain;

  @Option(
      names = {"--ranges", "--bounds"},
      paramLabel = "FILE",
      description = "Write the sensitivity report.")
  @Nullable Path ranges;

  @Option(names = "--wmps", paramLabel = "FILE", description = "Write the problem as fixed MPS.")
  @Nullable Path fixedMpsOut;

  @Option(names = "--wfreemps", paramLabel = "FILE", description = "Write the problem as free MPS.")
  @Nullable Path freeMpsOut;

  @Option(
      names = {"--wlp", "--wcpxlp"},
      paramLabel = "FILE",
      description = "Write the problem in the CPLEX LP format.")
  @Nullable Path lpOut;

  @Option(
      names = "--wglp",
      paramLabel = "FILE",
      description = "Write the problem in GLPK's format.")
  @Nullable Path glpOut;

  @Option(names = "--log", paramLabel = "FILE", description = "Copy the log here.")
  @Nullable Path log;

  @Mixin private EncodingFlag encoding = new EncodingFlag();

  @Option(
      names = {"-h", "--help"},
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-v", "--version"},
      description = "Show the version.")
  boolean version;

  /** The words as they were given. */
  final List<String> arguments;

  /** The flags that were given, in order, each by the name that was used. */
  private final List<String> given = new ArrayList<>();

  private GlpsolFlags(List<String> arguments) {
    this.arguments = List.copyOf(arguments);
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  /** Parses a command line, and refuses what lpm cannot do. */
  public static GlpsolFlags parse(List<String> arguments) {
    GlpsolFlags flags = new GlpsolFlags(arguments);
    ParseResult parsed = flags.parser().parseArgs(arguments.toArray(new String[0]));
    for (String word : arguments) {
      if (word.startsWith("-") && parsed.hasMatchedOption(word)) {
        flags.given.add(word);
      }
    }
    for (String flag : flags.given) {
      Usage.require(
          !REFUSED.contains(flag),
          "lpm has no " + flag + ": DIMACS files, CNF-SAT and exact arithmetic need GLPK's glpsol");
    }
    Usage.require(flags.timeLimit >= 0, "--tmlim must be 0 or more");
    Usage.require(flags.gap >= 0 && Double.isFinite(flags.gap), "--mipgap must be 0 or more");
    return flags;
  }

  private CommandLine parser() {
    CommandLine parser = new CommandLine(this);
    parser
        .getCommandSpec()
        .addOption(hidden(HINTS).arity("0").type(boolean.class).build())
        .addOption(hidden(List.of("--memlim")).arity("1").type(int.class).build())
        .addOption(
            hidden(List.of("--proxy"))
                .arity("0")
                .type(boolean.class)
                .parameterConsumer(new OptionalNumber())
                .build())
        .addOption(hidden(REFUSED).arity("0..1").type(String.class).build());
    return parser
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setPosixClusteredShortOptionsAllowed(false);
  }

  /** As a lambda, this would keep classes of picocli out of the start-up archive. */
  private static final class OptionalNumber implements CommandLine.IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete")
    public void consumeParameters(
        Stack<String> rest,
        CommandLine.Model.ArgSpec option,
        CommandLine.Model.CommandSpec command) {
      if (!rest.isEmpty() && rest.peek().matches("[0-9]+")) {
        rest.pop();
      }
    }
  }

  private static OptionSpec.Builder hidden(List<String> names) {
    return OptionSpec.builder(names.toArray(new String[0])).hidden(true);
  }

  void printHelp(PrintWriter out) {
    CommandLine parser = new GlpsolFlags(List.of()).parser();
    parser
        .getCommandSpec()
        .usageMessage()
        .footer(
            "%nAccepted, with no effect: --memlim N --proxy [N] " + String.join(" ", HINTS),
            "%nRefused: " + String.join(" ", REFUSED));
    parser.usage(out, CommandLine.Help.Ansi.OFF);
  }

  /** Returns the last that was given of some flags, or else an empty string. */
  private String lastOf(String... flags) {
    return given.stream().filter(List.of(flags)::contains).reduce("", (earlier, later) -> later);
  }

  Path input() {
    Usage.require(!files.isEmpty(), "no input problem file was given; try `lpm glpsol --help`");
    Usage.require(files.size() == 1, "only one input problem file is allowed, not " + files);
    Usage.require(
        format() == null || (data.isEmpty() && display == null),
        "-d and -y need a model, given with -m");
    return files.get(0);
  }

  /** Returns the format of the input, or null for a model. */
  @Nullable Format format() {
    if (!setsFormat) {
      return Format.MPS;
    }
    return switch (lastOf(
        "-m", "--model", "--math", "--freemps", "--mps", "--lp", "--cpxlp", "--glp")) {
      case "-m", "--model", "--math" -> null;
      case "--mps" -> Format.FIXED_MPS;
      case "--lp", "--cpxlp" -> Format.LP;
      case "--glp" -> Format.GLP;
      default -> Format.MPS;
    };
  }

  Sense sense(Sense otherwise) {
    return !setsSense
        ? otherwise
        : lastOf("--min", "--max").equals("--max") ? Sense.MAXIMIZE : Sense.MINIMIZE;
  }

  @Nullable Charset encoding() {
    return encoding.charset();
  }

  boolean isInterior() {
    return setsMethod && lastOf("--simplex", "--interior").equals("--interior");
  }

  /** Tells whether glpsol would have used its presolver. */
  boolean presolves() {
    boolean isOff = setsPresolver && lastOf("--presol", "--nopresol").equals("--nopresol");
    return !isOff && start == null && solution == null;
  }

  long seed() {
    Usage.require(seed.matches("\\?|[-+]?[0-9]{1,18}"), "--seed must be a whole number, or ?");
    return seed.equals("?") ? ThreadLocalRandom.current().nextInt() : Long.parseLong(seed);
  }
}
