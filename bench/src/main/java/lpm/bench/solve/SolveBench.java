package lpm.bench.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lpm.bench.measure.ScratchFolder;
import lpm.core.model.Method;

/**
 * Measures the solver on the corpus's linear programs.
 *
 * <p>Arguments: the corpus folder; a part, which is {@code netlib} or {@code large} (solve times
 * against the peers), {@code cold} (whole processes), {@code resolve}, {@code scrambled}, {@code
 * interior} (its iterations), or for a corpus with a folder {@code lp}, {@code hard} or {@code
 * threads}; and optionally a regular expression for the files to run. The part {@code model} takes
 * a model's folder in the place of the corpus.
 */
public final class SolveBench {
  private static final double PEER_LIMIT_SECONDS = 8;
  private static final double OJALGO_LIMIT_SECONDS = 2;

  /** The JVM is warmed on the Netlib problems with fewer nonzeros than this. */
  private static final int WARM_UP_NONZEROS = 25_000;

  private static final int WARM_UP_ROUNDS = 3;

  private final Path corpus;
  private final Pattern subset;
  private final ScratchFolder workspace;

  private SolveBench(Path corpus, Pattern subset, ScratchFolder workspace) {
    this.corpus = corpus;
    this.subset = subset;
    this.workspace = workspace;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length < 2) {
      throw new IllegalArgumentException(
          "usage: CORPUS netlib|large|cold|resolve|scrambled|interior|hard|threads [REGEX], or FOLDER model");
    }
    Pattern subset = Pattern.compile(arguments.length > 2 ? arguments[2] : "");
    try (ScratchFolder workspace = new ScratchFolder()) {
      new SolveBench(Path.of(arguments[0]), subset, workspace).run(arguments[1]);
    }
  }

  private void run(String part) throws IOException, InterruptedException {
    switch (part) {
      case "netlib", "large" -> race(part);
      case "cold" -> {
        for (String folder : List.of("netlib", "large")) {
          ColdStarts.run(folder, cases(folder), workspace);
        }
      }
      case "resolve" -> Resolves.run(cases("netlib"));
      case "scrambled" -> {
        List<Case> cases = cases("netlib");
        Scrambles.run(cases, Method.AUTOMATIC);
        Scrambles.run(cases, Method.INTERIOR);
      }
      case "interior" -> {
        List<Case> cases = new ArrayList<>(cases("netlib"));
        cases.addAll(cases("large"));
        InteriorPoints.countIterations(cases);
      }
      case "hard" -> HardRace.run(cases("lp"), workspace);
      case "model" -> ModelRace.run(corpus.toAbsolutePath(), workspace);
      case "threads" -> InteriorPoints.compareThreads(cases("lp"));
      default -> throw new IllegalArgumentException("there is no part " + part);
    }
  }

  private void race(String folder) throws IOException, InterruptedException {
    try (Highs highs = new Highs()) {
      List<Contestant> contestants = new ArrayList<>(List.of(new Lpm(), highs));
      contestants.add(CommandLinePeer.clp());
      contestants.add(CommandLinePeer.glpk(PEER_LIMIT_SECONDS));
      contestants.add(CommandLinePeer.soplex(PEER_LIMIT_SECONDS));
      warmUp(new Lpm(), WARM_UP_NONZEROS);
      if (folder.equals("netlib")) {
        contestants.add(new OjAlgo(OJALGO_LIMIT_SECONDS));
        warmUp(new OjAlgo(OJALGO_LIMIT_SECONDS), WARM_UP_NONZEROS / 10);
      }
      new Race(contestants, cases(folder)).run(folder);
    }
  }

  private void warmUp(Contestant contestant, int nonzeros)
      throws IOException, InterruptedException {
    List<Case> cases = Case.load(corpus, "netlib", Pattern.compile(""), workspace);
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      for (Case problem : cases) {
        if (problem.program().nonzeroCount() < nonzeros) {
          contestant.solve(problem);
        }
      }
    }
  }

  private List<Case> cases(String folder) throws IOException {
    return Case.load(corpus, folder, subset, workspace);
  }
}
