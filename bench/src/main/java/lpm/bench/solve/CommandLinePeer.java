package lpm.bench.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lpm.bench.measure.Measurement;

/**
 * A solver's own program. Its time is that of a solve less that of a run that only reads the file.
 * A solve that passes the limit counts as the limit, which flatters the peer.
 *
 * @param answer finds the groups {@code objective} and {@code iterations} in its output
 */
record CommandLinePeer(
    String name, String reading, String solving, Pattern answer, double limitSeconds)
    implements Contestant {

  static CommandLinePeer clp() {
    String answer = "Optimal objective (?<objective>\\S+) - (?<iterations>\\d+)";
    return new CommandLinePeer(
        "CLP", "clp FILE -quit", "clp FILE -dualsimplex", Pattern.compile(answer), 60);
  }

  static CommandLinePeer glpk(double limitSeconds) {
    String answer = "(?<iterations>\\d+): obj = +(?<objective>\\S+).*\n(?:\\p{Alpha}.*\n)?OPTIMAL";
    return new CommandLinePeer(
        "GLPK",
        "glpsol --mps FILE --check",
        "glpsol --mps FILE",
        Pattern.compile(answer),
        limitSeconds);
  }

  /** It cannot stop after reading, so the reading run has no presolve and no time to solve. */
  static CommandLinePeer soplex(double limitSeconds) {
    String answer =
        "(?s)\\[optimal].*Iterations +: (?<iterations>\\d+)\\s+Objective value +: (?<objective>\\S+)";
    return new CommandLinePeer(
        "SoPlex", "soplex -s0 -t0 FILE", "soplex FILE", Pattern.compile(answer), limitSeconds);
  }

  @Override
  public Run solve(Case problem) throws IOException, InterruptedException {
    double readSeconds = run(reading, problem, 60).wallSeconds();
    Measurement solve = run(solving, problem, readSeconds + limitSeconds);
    double seconds = Math.min(limitSeconds, Math.max(0, solve.wallSeconds() - readSeconds));
    Matcher found = answer.matcher(solve.output());
    if (!found.find()) {
      return new Run(seconds, Double.NaN, Double.NaN);
    }
    return new Run(
        seconds,
        Double.parseDouble(found.group("iterations")),
        Double.parseDouble(found.group("objective")));
  }

  private static Measurement run(String command, Case problem, double limit)
      throws IOException, InterruptedException {
    Object[] words =
        Arrays.stream(command.split(" ", -1))
            .map(word -> word.equals("FILE") ? problem.file().toString() : word)
            .toArray();
    return Measurement.of(Path.of("."), limit, words);
  }
}
