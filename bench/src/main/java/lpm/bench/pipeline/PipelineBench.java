package lpm.bench.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lpm.bench.measure.MarkdownTable;
import lpm.bench.measure.Measurement;
import lpm.bench.measure.ScratchFolder;

/**
 * Times a model from source to answer: glpsol writing a file and HiGHS solving it, against {@code
 * lpm solve} with its own solver and with HiGHS. Only lpm also runs the model's own reports.
 *
 * <p>Each argument is a folder with a {@code model.mod} and a {@code data.dat}. If RELEASE names
 * the launcher of an earlier lpm, that is the peer instead, and the two take turns.
 */
public final class PipelineBench {
  private static final double LIMIT_SECONDS = 900;
  private static final int RUNS = 3;
  private static final List<List<String>> COMMANDS =
      List.of(List.of("solve"), List.of("solve", "--solver", "highs"));
  private static final Pattern HIGHS_OBJECTIVE = Pattern.compile("Objective value\\s*:\\s*(\\S+)");
  private static final Pattern LPM_OBJECTIVE = Pattern.compile("\"objective\":\\s*([^,\\s]+)");

  /** The cost of one way to the answer. Programs that run in turn need the larger one's memory. */
  private record Route(double seconds, double cpuSeconds, double megabytes, double objective) {}

  private PipelineBench() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length == 0) {
      throw new IllegalArgumentException("usage: bench/run pipeline FOLDER...");
    }
    MarkdownTable.head(
        "From source to answer",
        "Model",
        "Route",
        "Seconds",
        "CPU seconds",
        "Peak MB",
        "Time ratio",
        "Memory ratio",
        "Objective");
    for (String argument : arguments) {
      Path folder = Path.of(argument).toAbsolutePath();
      try (ScratchFolder workspace = new ScratchFolder()) {
        Files.createDirectory(workspace.file("results")); // OSeMOSYS writes its tables there.
        String release = System.getenv("RELEASE");
        if (release == null) {
          againstPeers(folder, workspace);
        } else {
          againstRelease(Path.of(release).toAbsolutePath(), folder, workspace);
        }
      }
    }
  }

  private static void againstPeers(Path folder, ScratchFolder workspace)
      throws IOException, InterruptedException {
    Route peers = peers(folder, workspace);
    print(folder, "glpsol, then highs", peers, peers);
    for (List<String> words : COMMANDS) {
      Measurement run = lpm(ScratchFolder.lpm(), words, folder, workspace);
      print(folder, "lpm " + String.join(" ", words), route(run), peers);
    }
  }

  private static void againstRelease(Path release, Path folder, ScratchFolder workspace)
      throws IOException, InterruptedException {
    for (List<String> words : COMMANDS) {
      List<Measurement> own = new ArrayList<>();
      List<Measurement> earlier = new ArrayList<>();
      for (int round = 0; round < RUNS; round++) {
        own.add(lpm(ScratchFolder.lpm(), words, folder, workspace));
        earlier.add(lpm(release, words, folder, workspace));
      }
      Route peer = route(Measurement.median(earlier));
      print(folder, "the release's " + String.join(" ", words), peer, peer);
      print(folder, "lpm " + String.join(" ", words), route(Measurement.median(own)), peer);
    }
  }

  private static Route peers(Path folder, ScratchFolder workspace)
      throws IOException, InterruptedException {
    Path model = folder.resolve("model.mod");
    Path data = folder.resolve("data.dat");
    Measurement writing =
        run(workspace, "glpsol", "--check", "-m", model, "-d", data, "--wfreemps", "model.mps");
    Measurement solving = run(workspace, "highs", "model.mps");
    Files.delete(workspace.file("model.mps"));
    return new Route(
        writing.wallSeconds() + solving.wallSeconds(),
        writing.cpuSeconds() + solving.cpuSeconds(),
        Math.max(writing.peakMegabytes(), solving.peakMegabytes()),
        solving.number(HIGHS_OBJECTIVE));
  }

  private static Measurement lpm(
      Path launcher, List<String> words, Path folder, ScratchFolder workspace)
      throws IOException, InterruptedException {
    List<Object> command = new ArrayList<>(List.of(launcher));
    command.addAll(words);
    command.addAll(List.of(folder.resolve("model.mod"), folder.resolve("data.dat")));
    command.addAll(List.of("--json", "--show", "TotalDiscountedCost*"));
    return run(workspace, command.toArray());
  }

  private static Route route(Measurement run) {
    return new Route(
        run.wallSeconds(), run.cpuSeconds(), run.peakMegabytes(), run.number(LPM_OBJECTIVE));
  }

  private static Measurement run(ScratchFolder workspace, Object... command)
      throws IOException, InterruptedException {
    return Measurement.of(workspace.folder(), LIMIT_SECONDS, command).requireSuccess();
  }

  private static void print(Path folder, String name, Route route, Route peers) {
    if (!(Math.abs(route.objective() - peers.objective()) <= 1e-6 * Math.abs(peers.objective()))) {
      throw new IllegalStateException(
          name + " gives " + route.objective() + ", not " + peers.objective());
    }
    MarkdownTable.row(
        folder.getFileName(),
        name,
        route.seconds(),
        route.cpuSeconds(),
        route.megabytes(),
        route.seconds() / peers.seconds(),
        route.megabytes() / peers.megabytes(),
        Float.toString((float) route.objective()));
  }
}
