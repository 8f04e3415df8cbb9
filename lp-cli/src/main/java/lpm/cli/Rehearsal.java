package lpm.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import lpm.cli.terminal.Terminal;

/**
 * Runs the common commands once on a small model. The launcher records which classes that loads,
 * and keeps them in the archive that makes later starts quick.
 */
final class Rehearsal {
  /** It is long enough to be written on several threads. */
  private static final String TABLES =
      """
      table written {i in 1..2} OUT 'CSV' 'FILE': 'item' & i ~ item, i / 3 ~ price;
      printf 'more,1\\n' >> 'FILE';
      set ITEMS;
      param price{ITEMS};
      table given IN 'CSV' 'FILE': ITEMS <- [item], price;
      var buy{ITEMS, 1..30000} >= 0;
      minimize cost: sum{i in ITEMS} price[i] * buy[i, 1];
      s.t. meet{t in 1..30000}: sum{i in ITEMS} buy[i, t] >= 1;
      end;
      """;

  /** It is just hard enough for cuts, symmetry, heuristics and a tree. */
  private static final String INTEGERS =
      """
      var open{1..3} binary;
      var put{1..6, 1..3} binary;
      var spare{1..3} >= 0;
      minimize cost: sum{b in 1..3} (9.5 * open[b] - spare[b] / 7 - sum{i in 1..6} i * put[i, b]);
      s.t. once{i in 1..6}: sum{b in 1..3} put[i, b] <= 1;
      s.t. fits{b in 1..3}: sum{i in 1..6} (3 + 2 * i) * put[i, b] + spare[b] <= 29 * open[b];
      end;
      """;

  /** A long model is read on two threads. */
  private static final String LONG_COMMENT = "#".repeat(60_000) + "\n";

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Main.configureProcess();
    boolean hasSucceeded = run();
    Terminal terminal = Terminal.system();
    terminal.cancelOnCtrlC(() -> {});
    terminal.out().flush();
    System.exit(hasSucceeded ? 0 : 1);
  }

  /** Tells whether every command succeeded. */
  static boolean run() throws IOException {
    Path folder = Files.createTempDirectory("lpm");
    Path modelFile = folder.resolve("rehearsal.lpm");
    String model = modelFile.toString();
    String solution = folder.resolve("rehearsal.sol").toString();
    String report = folder.resolve("rehearsal.out").toString();
    String table = folder.resolve("rehearsal.csv").toString();
    String withTables = folder.resolve("tables.mod").toString();
    String integers = folder.resolve("integers.mod").toString();
    String mps = folder.resolve("rehearsal.mps").toString();
    String lp = folder.resolve("rehearsal.lp").toString();
    try (InputStream text = Rehearsal.class.getResourceAsStream("rehearsal.lpm")) {
      Files.copy(Objects.requireNonNull(text), modelFile);
      Files.writeString(
          Path.of(withTables), LONG_COMMENT + TABLES.replace("FILE", table.replace("'", "''")));
      Files.writeString(Path.of(integers), INTEGERS);
      return succeeds("solve", model)
          && succeeds("solve", integers)
          && succeeds("solve", model, "--relax")
          && succeeds("check", model)
          && succeeds("run", model)
          && succeeds("compile", model, "-o", mps)
          && succeeds("convert", mps, lp)
          && succeeds("solve", lp, "--relax", "--json")
          && succeeds("compile", withTables, "-o", lp)
          && succeeds("glpsol", "-m", withTables, "--check", "--wfreemps", mps, "--wlp", lp)
          && succeeds("glpsol", "-m", integers, "--check", "--wfreemps", mps)
          && succeeds("glpsol", "-m", model, "-w", solution, "-o", report)
          && succeeds("glpsol", "-m", model, "-r", solution);
    } finally {
      for (String file : List.of(model, mps, lp, solution, report, table, withTables, integers)) {
        Files.deleteIfExists(Path.of(file));
      }
      Files.delete(folder);
    }
  }

  private static boolean succeeds(String... arguments) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Terminal silent = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false, false);
    return Main.run(arguments, silent) == 0;
  }
}
