package lpm.bench.answers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lpm.bench.measure.Measurement;
import lpm.bench.measure.Table;
import lpm.bench.measure.Workspace;

/**
 * Compares {@code lpm solve --solver highs}, which also runs the model's reporting statements, with
 * {@code glpsol} writing the problem and {@code highs} solving it, which does not.
 *
 * <p>Arguments: folders that each hold a {@code model.mod} and a {@code data.dat}. The MPS file of
 * glpsol has no sense and no constant, so the objectives agree only for a minimum without one.
 */
public final class AnswersBench {
  private static final double LIMIT_SECONDS = 900;
  private static final Pattern OBJECTIVE = Pattern.compile("Objective value *: *(\\S+)");

  private AnswersBench() {}

  public static void main(String[] folders) throws IOException, InterruptedException {
    Table.head(
        "From source to results with HiGHS, whole process",
        "Model",
        "lpm s",
        "glpsol + highs s",
        "Time ratio",
        "lpm MB",
        "glpsol + highs MB",
        "Memory ratio",
        "Same objective");
    for (String folder : folders) {
      try (Workspace workspace = new Workspace()) {
        compare(Path.of(folder).toAbsolutePath(), workspace.folder());
      }
    }
  }

  private static void compare(Path source, Path work) throws IOException, InterruptedException {
    Path model = source.resolve("model.mod");
    Path data = source.resolve("data.dat");
    Files.createDirectory(work.resolve("results")); // OSeMOSYS writes its tables there.
    Measurement lpm =
        run(work, Workspace.lpm(), "solve", model, data, "--solver", "highs", "--quiet");
    Measurement glpsol =
        run(work, "glpsol", "--check", "-m", model, "-d", data, "--wfreemps", "a.mps");
    Measurement highs = run(work, "highs", "a.mps", "--solution_file", "a.sol");
    double seconds = glpsol.wallSeconds() + highs.wallSeconds();
    double megabytes = Math.max(glpsol.peakMegabytes(), highs.peakMegabytes());
    Table.row(
        source.getFileName(),
        lpm.wallSeconds(),
        seconds,
        lpm.wallSeconds() / seconds,
        lpm.peakMegabytes(),
        megabytes,
        lpm.peakMegabytes() / megabytes,
        Math.abs(objective(lpm) / objective(highs) - 1) < 1e-6 ? "yes" : "NO");
  }

  private static Measurement run(Path work, Object... command)
      throws IOException, InterruptedException {
    return Measurement.of(work, LIMIT_SECONDS, command).requireSuccess();
  }

  /** The objective in the log of highs, which lpm passes through and has checked. */
  private static double objective(Measurement run) {
    Matcher matcher = OBJECTIVE.matcher(run.output());
    return matcher.find() ? Double.parseDouble(matcher.group(1)) : Double.NaN;
  }
}
