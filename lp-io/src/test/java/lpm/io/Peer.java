package lpm.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The solvers on PATH, each run on a file to write a solution file. */
public enum Peer {
  HIGHS(Dialect.HIGHS),
  SCIP(Dialect.SCIP),
  CBC(Dialect.CBC),
  GLPSOL(Dialect.GLPK);

  static final String SOLUTION = "answer.sol";

  final Dialect dialect;

  Peer(Dialect dialect) {
    this.dialect = dialect;
  }

  /** Solves a file in a folder, writes {@link #SOLUTION} beside it, and returns the log. */
  String solve(Path folder, String file, Format format) throws IOException, InterruptedException {
    Files.deleteIfExists(folder.resolve(SOLUTION));
    String glpkFormat = format == Format.LP ? "--lp" : format == Format.MPS ? "--freemps" : "--mps";
    return switch (this) {
      case HIGHS -> run(folder, "highs", file, "--solution_file", SOLUTION);
      case SCIP ->
          run(folder, "scip", "-c", "read " + file + " opt write solution " + SOLUTION + " quit");
      case CBC -> run(folder, "cbc", file, "solve", "printingOptions", "all", "solution", SOLUTION);
      case GLPSOL -> run(folder, "glpsol", glpkFormat, file, "--nopresol", "--write", SOLUTION);
    };
  }

  /** Converts a free MPS file in a folder. The name of the target tells its format. */
  void convert(Path folder, String from, String to) throws IOException, InterruptedException {
    String glpkFormat = to.endsWith(".lp") ? "--wlp" : "--wfreemps";
    switch (this) {
      case HIGHS -> run(folder, "highs", from, "--write_model_file", to, "--time_limit=0");
      case SCIP -> run(folder, "scip", "-c", "read " + from + " write problem " + to + " quit");
      case CBC -> run(folder, "cbc", from, "presolve", "off", "export", to);
      case GLPSOL -> run(folder, "glpsol", "--check", "--freemps", from, glpkFormat, to);
    }
  }

  /** Runs a program in a folder, and returns all that it printed. */
  public static String run(Path folder, String... command)
      throws IOException, InterruptedException {
    Path log = folder.resolve("peer.log");
    ProcessBuilder builder = new ProcessBuilder(List.of(command)).directory(folder.toFile());
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    process.getOutputStream().close();
    if (!process.waitFor(60, TimeUnit.SECONDS)) {
      process.destroyForcibly();
      throw new IOException(command[0] + " did not finish");
    }
    return new String(Files.readAllBytes(log), UTF_8);
  }
}
