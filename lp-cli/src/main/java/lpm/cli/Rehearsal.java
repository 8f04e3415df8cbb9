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
  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Main.configureProcess();
    Terminal.system().out().flush();
    System.exit(run() ? 0 : 1);
  }

  /** Tells whether every command succeeded. */
  static boolean run() throws IOException {
    Path folder = Files.createTempDirectory("lpm");
    Path modelFile = folder.resolve("rehearsal.lpm");
    String model = modelFile.toString();
    String mps = folder.resolve("rehearsal.mps").toString();
    String lp = folder.resolve("rehearsal.lp").toString();
    try (InputStream text = Rehearsal.class.getResourceAsStream("rehearsal.lpm")) {
      Files.copy(Objects.requireNonNull(text), modelFile);
      return succeeds("solve", model)
          && succeeds("solve", model, "--relax")
          && succeeds("check", model)
          && succeeds("compile", model, "-o", mps)
          && succeeds("convert", mps, lp)
          && succeeds("solve", lp, "--relax", "--json");
    } finally {
      for (String file : List.of(model, mps, lp)) {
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
