package lpm.cli.command.glpsol;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import lpm.cli.command.option.EncodingFlag;
import lpm.cli.command.option.Usage;
import lpm.core.model.Sense;
import lpm.io.Format;
import lpm.io.bytes.Numbers;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.Place;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.TypeConversionException;

/**
 * What a command line of glpsol asks for. Of flags that contradict each other, the last counts.
 *
 * <p>Programs run glpsol many times on small problems, and starting picocli's parser would take a
 * quarter of such a run. Here each flag is one word, with at most one more for its value.
 */
public final class GlpsolFlags {
  private static final String SEE_HELP = "; try `lpm glpsol --help`";

  /** The words as they were given. */
  final List<String> arguments;

  final List<Path> data = new ArrayList<>();
  final @Nullable Path display;
  final @Nullable Path start;
  final @Nullable Path solution;
  final @Nullable Path printed;
  final @Nullable Path plain;
  final @Nullable Path ranges;
  final @Nullable Path fixedMpsOut;
  final @Nullable Path freeMpsOut;
  final @Nullable Path lpOut;
  final @Nullable Path glpOut;
  final @Nullable Path log;
  final @Nullable String name;
  final double timeLimit;
  final double gap;
  final boolean hide;
  final boolean check;
  final boolean noMip;
  final boolean help;
  final boolean version;

  private final List<Path> files = new ArrayList<>();

  /** The last value of each flag that was given, or its last spelling if it takes none. */
  private final Map<GlpsolFlag, String> given = new EnumMap<>(GlpsolFlag.class);

  /** Parses a command line, and refuses what lpm cannot do. */
  public GlpsolFlags(List<String> arguments) {
    this.arguments = List.copyOf(arguments);
    for (Deque<String> rest = new ArrayDeque<>(arguments); !rest.isEmpty(); ) {
      take(rest.remove(), rest);
    }
    display = file(GlpsolFlag.DISPLAY);
    start = file(GlpsolFlag.START);
    solution = file(GlpsolFlag.SOLUTION);
    printed = file(GlpsolFlag.PRINTED);
    plain = file(GlpsolFlag.PLAIN);
    ranges = file(GlpsolFlag.RANGES);
    fixedMpsOut = file(GlpsolFlag.FIXED_MPS);
    freeMpsOut = file(GlpsolFlag.FREE_MPS);
    lpOut = file(GlpsolFlag.LP);
    glpOut = file(GlpsolFlag.GLP);
    log = file(GlpsolFlag.LOG);
    name = given.get(GlpsolFlag.NAME);
    hide = given.containsKey(GlpsolFlag.HIDE);
    check = given.containsKey(GlpsolFlag.CHECK);
    noMip = given.containsKey(GlpsolFlag.NO_MIP);
    help = given.containsKey(GlpsolFlag.HELP);
    version = given.containsKey(GlpsolFlag.VERSION);
    timeLimit = number(GlpsolFlag.TIME_LIMIT, Double.POSITIVE_INFINITY);
    gap = number(GlpsolFlag.GAP, 0);
    Usage.require(timeLimit >= 0, "--tmlim must be a number, 0 or more");
    Usage.require(number(GlpsolFlag.MEMORY_LIMIT, 1) > 0, "--memlim must be a number above 0");
    Usage.require(gap >= 0 && Double.isFinite(gap), "--mipgap must be a number, 0 or more");
  }

  private void take(String word, Deque<String> rest) {
    GlpsolFlag flag = GlpsolFlag.spelt(word);
    if (flag == null) {
      Usage.require(
          word.equals("-") || !word.startsWith("-"), "unknown option `" + word + "`" + SEE_HELP);
      files.add(Path.of(word));
      return;
    }
    Usage.require(
        flag != GlpsolFlag.REFUSED,
        "lpm has no " + word + ": DIMACS files, CNF-SAT and exact arithmetic need GLPK's glpsol");
    String value = word;
    if (!flag.valueName.isEmpty()) {
      Usage.require(
          !rest.isEmpty() && GlpsolFlag.spelt(rest.element()) == null,
          word + " needs a value (" + flag.valueName + ")" + SEE_HELP);
      value = rest.remove();
    } else if (flag == GlpsolFlag.PROXY && !rest.isEmpty() && rest.element().matches("[0-9]+")) {
      rest.remove();
    }
    given.put(flag, value);
    if (flag == GlpsolFlag.DATA) {
      data.add(Path.of(value));
    }
  }

  private @Nullable Path file(GlpsolFlag flag) {
    String file = given.get(flag);
    return file == null ? null : Path.of(file);
  }

  /** A value that is no number gives NaN. */
  private double number(GlpsolFlag flag, double otherwise) {
    String text = given.get(flag);
    return text == null ? otherwise : Numbers.parse(text);
  }

  Path input() {
    Usage.require(!files.isEmpty(), "no input problem file was given" + SEE_HELP);
    Usage.require(files.size() == 1, "only one input problem file is allowed, not " + files);
    Usage.require(
        format() == null || (data.isEmpty() && display == null),
        "-d and -y need a model, given with -m");
    return files.get(0);
  }

  /** Returns the format of the input, or null for a model. */
  @Nullable Format format() {
    return switch (given.getOrDefault(GlpsolFlag.FORMAT, "")) {
      case "-m", "--model", "--math" -> null;
      case "--mps" -> Format.FIXED_MPS;
      case "--lp", "--cpxlp" -> Format.LP;
      case "--glp" -> Format.GLP;
      default -> Format.MPS;
    };
  }

  Sense sense(Sense otherwise) {
    return switch (given.getOrDefault(GlpsolFlag.SENSE, "")) {
      case "--min" -> Sense.MINIMIZE;
      case "--max" -> Sense.MAXIMIZE;
      default -> otherwise;
    };
  }

  @Nullable Charset encoding() {
    String encoding = given.get(GlpsolFlag.ENCODING);
    return encoding == null ? null : charset(encoding);
  }

  private static Charset charset(String name) {
    try {
      return new EncodingFlag.ByName().convert(name);
    } catch (TypeConversionException unknown) {
      throw new InputException(Place.NOWHERE, "--encoding: " + unknown.getMessage());
    }
  }

  boolean isInterior() {
    return "--interior".equals(given.get(GlpsolFlag.METHOD));
  }

  /** Tells whether glpsol would have used its presolver. */
  boolean presolves() {
    boolean isOff = "--nopresol".equals(given.get(GlpsolFlag.PRESOLVER));
    return !isOff && start == null && solution == null;
  }

  long seed() {
    String seed = given.getOrDefault(GlpsolFlag.SEED, "1");
    Usage.require(seed.matches("\\?|[-+]?[0-9]{1,18}"), "--seed must be a whole number, or ?");
    return seed.equals("?") ? ThreadLocalRandom.current().nextInt() : Long.parseLong(seed);
  }
}
