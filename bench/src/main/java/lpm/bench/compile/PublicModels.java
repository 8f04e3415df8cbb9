package lpm.bench.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lpm.bench.measure.Figures;
import lpm.bench.measure.MarkdownTable;
import lpm.bench.measure.Measurement;
import lpm.bench.measure.ScratchFolder;

/**
 * Whether someone who switches from glpsol waits longer, beyond the start of a JVM. Both programs
 * get the same command line.
 *
 * <p>A folder has a {@code model.mod} and perhaps a {@code data.dat}, or is a working folder of
 * FlexTool. Some of glpsol's runs would take all the memory, so it is stopped once it has lost.
 */
final class PublicModels {
  private static final int RUNS = 5;
  private static final double LIMIT_SECONDS = 900;
  private static final double HOPELESS_FACTOR = 3;

  /** A run that takes longer is no close race, and is not repeated. */
  private static final double SHORT_SECONDS = 1.5;

  private final ScratchFolder workspace;
  private final double start;

  private PublicModels(ScratchFolder workspace) throws IOException, InterruptedException {
    this.workspace = workspace;
    this.start = CompileJob.oneStart(workspace).wallSeconds();
  }

  static void race(List<Path> folders, ScratchFolder workspace)
      throws IOException, InterruptedException {
    PublicModels race = new PublicModels(workspace);
    MarkdownTable.head(
        "Other people's models; one start takes " + Figures.round(race.start) + " s",
        "Model",
        "lpm s",
        "glpsol s",
        "Share of the allowance");
    for (Path folder : folders) {
      if (Files.exists(folder.resolve("flextool.mod"))) {
        race.flexTool(folder);
      } else {
        race.model(folder);
      }
    }
  }

  /** The allowance is glpsol's time and one start. */
  private void model(Path folder) throws IOException, InterruptedException {
    List<Object> arguments = new ArrayList<>(List.of("--check", "-m", "model.mod"));
    if (Files.exists(folder.resolve("data.dat"))) {
      arguments.addAll(List.of("-d", "data.dat"));
    }
    arguments.addAll(List.of("--wfreemps", workspace.file("a.mps")));
    double own = ownSeconds(folder, arguments);
    Measurement peer =
        typical(folder, HOPELESS_FACTOR * own, command(List.of("glpsol"), arguments));
    double theirs = peer.wallSeconds();
    MarkdownTable.row(
        folder.getFileName(),
        own,
        (peer.timedOut() ? "over " : "") + Figures.round(theirs),
        (peer.timedOut() ? "under " : "") + Figures.round(own / (theirs + start)));
  }

  /**
   * It writes a file, and reads HiGHS's answer. The allowance is thrice glpsol's time and two
   * starts.
   */
  private void flexTool(Path folder) throws IOException, InterruptedException {
    Path problem = workspace.file("flextool.mps");
    Path answer = workspace.file("flextool.sol");
    List<Object> model = List.of("--model", "flextool.mod", "-d", "flextool_base.dat");
    List<Object> writing = List.of(command(model, List.of("--check", "--wfreemps", problem)));
    List<Object> reading = List.of(command(model, List.of("-r", answer)));
    double own = ownSeconds(folder, writing);
    double theirs = medianSeconds(folder, List.of("glpsol"), writing);
    Path options = Files.writeString(workspace.file("highs.opt"), "write_solution_style=2\n");
    Measurement.of(
            workspace.folder(),
            LIMIT_SECONDS,
            "highs",
            problem,
            "--options_file",
            options,
            "--solution_file",
            answer)
        .requireSuccess();
    own += ownSeconds(folder, reading);
    theirs += medianSeconds(folder, List.of("glpsol"), reading);
    MarkdownTable.row("FlexTool's two steps", own, theirs, own / (3 * theirs + 2 * start));
  }

  private static double ownSeconds(Path folder, List<Object> arguments)
      throws IOException, InterruptedException {
    return medianSeconds(folder, List.of(ScratchFolder.lpm(), "glpsol"), arguments);
  }

  private static double medianSeconds(Path folder, List<Object> program, List<Object> arguments)
      throws IOException, InterruptedException {
    return typical(folder, LIMIT_SECONDS, command(program, arguments))
        .requireSuccess()
        .wallSeconds();
  }

  /** The median of several short runs, or one that was long or was stopped. */
  private static Measurement typical(Path folder, double limitSeconds, Object[] command)
      throws IOException, InterruptedException {
    Measurement first = Measurement.of(folder, limitSeconds, command);
    return first.timedOut() || first.requireSuccess().wallSeconds() > SHORT_SECONDS
        ? first
        : Measurement.median(RUNS, folder, LIMIT_SECONDS, command);
  }

  private static Object[] command(List<Object> first, List<Object> rest) {
    List<Object> words = new ArrayList<>(first);
    words.addAll(rest);
    return words.toArray();
  }
}
