package lpm.bench.solve;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import lpm.bench.measure.MarkdownTable;
import lpm.bench.measure.Measurement;
import lpm.bench.measure.ScratchFolder;

/**
 * lpm from a folder's {@code model.mod} and {@code data.dat} to a checked optimum, beside HiGHS's
 * two methods on the file that lpm has presolved. Only the faster of those counts, so the second is
 * stopped at the time of the first.
 */
final class ModelRace {
  private static final double LIMIT_SECONDS = 1200;
  private static final String PRESOLVED = "presolved.mps";

  private ModelRace() {}

  static void run(Path folder, ScratchFolder workspace) throws IOException, InterruptedException {
    Path model = withoutReports(folder.resolve("model.mod"), workspace);
    Path data = folder.resolve("data.dat");
    Path here = workspace.folder();
    Object lpm = ScratchFolder.lpm();
    Measurement.of(here, LIMIT_SECONDS, lpm, "compile", model, data, "--presolve", "-o", PRESOLVED)
        .requireSuccess();
    Measurement own =
        Measurement.of(here, LIMIT_SECONDS, lpm, "solve", model, data).requireSuccess();
    MarkdownTable.head(
        "To the optimum", "Solver", "Finished", "Seconds", "Peak MB", "lpm / solver");
    MarkdownTable.row("lpm, from source", "yes", own.wallSeconds(), own.peakMegabytes(), 1);
    double optimum = own.number(HardRace.OPTIMUM);
    double limit = LIMIT_SECONDS;
    for (String method : new String[] {"ipm", "simplex"}) {
      Measurement peer = Measurement.of(here, limit, "highs", PRESOLVED, "--solver", method);
      if (!peer.timedOut() && !Case.agree(peer.number(HardRace.OPTIMUM), optimum)) {
        throw new IllegalStateException("lpm gives " + optimum + ", but HiGHS:\n" + peer.output());
      }
      limit = Math.min(limit, peer.wallSeconds());
      MarkdownTable.row(
          "HiGHS " + method,
          peer.timedOut() ? "no" : "yes",
          limit,
          peer.peakMegabytes(),
          own.wallSeconds() / limit);
    }
  }

  /** HiGHS runs no statement after {@code solve}, so a copy of the model ends there. */
  private static Path withoutReports(Path model, ScratchFolder workspace) throws IOException {
    String text = Files.readString(model, StandardCharsets.ISO_8859_1);
    String cut = text.replaceFirst("(?ms)^[ \\t]*solve\\s*;.*", "solve;\nend;\n");
    return Files.writeString(workspace.file("model.mod"), cut, StandardCharsets.ISO_8859_1);
  }
}
