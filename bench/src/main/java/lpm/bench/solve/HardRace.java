package lpm.bench.solve;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lpm.bench.measure.Figures;
import lpm.bench.measure.MarkdownTable;
import lpm.bench.measure.Measurement;
import lpm.bench.measure.ScratchFolder;

/** Whole processes on hard problems: lpm's defaults, beside each of HiGHS's two methods. */
final class HardRace {
  private static final double LIMIT_SECONDS = 90;
  private static final List<String> NAMES =
      List.of("lpm", "HiGHS simplex", "HiGHS interior", "The better of those");

  /** Finds the objective in what lpm or HiGHS prints, if that is an optimum. */
  static final Pattern OPTIMUM =
      Pattern.compile(
          "(?ms)(?:^Optimal[^=\\n]*=|^Model status +: Optimal.*^Objective value +:) *(\\S+)");

  private HardRace() {}

  static void run(List<Case> cases, ScratchFolder workspace)
      throws IOException, InterruptedException {
    double[][] seconds = new double[NAMES.size()][cases.size()];
    MarkdownTable.head("Seconds", "Problem", NAMES.get(0), NAMES.get(1), NAMES.get(2));
    for (int index = 0; index < cases.size(); index++) {
      Case problem = cases.get(index);
      seconds[0][index] = time(problem, workspace, ScratchFolder.lpm(), "solve", problem.file());
      seconds[1][index] = time(problem, workspace, "highs", problem.file());
      seconds[2][index] = time(problem, workspace, "highs", problem.file(), "--solver", "ipm");
      seconds[3][index] = Math.min(seconds[1][index], seconds[2][index]);
      MarkdownTable.row(problem.name(), seconds[0][index], seconds[1][index], seconds[2][index]);
    }
    MarkdownTable.head("Shifted geometric means", "Solver", "Solved", "Seconds", "lpm / solver");
    double ours = Figures.shiftedGeometricMean(seconds[0], 1);
    for (int solver = 0; solver < seconds.length; solver++) {
      double mean = Figures.shiftedGeometricMean(seconds[solver], 1);
      long solved = Arrays.stream(seconds[solver]).filter(time -> time < LIMIT_SECONDS).count();
      MarkdownTable.row(NAMES.get(solver), solved, mean, ours / mean);
    }
  }

  /** A run that does not end with the right optimum is charged the limit. */
  private static double time(Case problem, ScratchFolder workspace, Object... command)
      throws IOException, InterruptedException {
    Measurement run = Measurement.of(workspace.folder(), LIMIT_SECONDS, command);
    Matcher optimum = OPTIMUM.matcher(run.output());
    boolean isRight =
        optimum.find() && Case.agree(Double.parseDouble(optimum.group(1)), problem.optimum());
    return isRight ? Math.min(LIMIT_SECONDS, run.wallSeconds()) : LIMIT_SECONDS;
  }
}
