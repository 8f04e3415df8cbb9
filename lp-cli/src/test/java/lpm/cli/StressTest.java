package lpm.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hostile surroundings. Each gets the right answer or one clear message, and damages no file. */
class StressTest {
  private static final Path TRANSPORT = Lpm.ROOT.resolve("examples/transport.lpm");
  private static final Path MEDIAN = Lpm.ROOT.resolve("bench/models/pmedian.mod");
  private static final String OLD = "what was there before";
  private static final int CAP_SECONDS = 120;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"solve", "check", "compile", "convert", "diff", "dual", "standard", "steps"})
  void aFolderABinaryFileOrAMissingOneIsRefused(String command) throws IOException {
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);
    List<Path> inputs = new ArrayList<>(List.of(folder, folder.resolve("absent.mps")));
    for (String name : List.of("a.lpm", "a.mps", "a.lp", "a")) {
      inputs.add(Files.write(folder.resolve(name), noise));
    }
    inputs.add(Files.createFile(folder.resolve("empty.mps")));
    inputs.add(Files.createFile(folder.resolve("empty.lp")));
    inputs.add(Files.createFile(folder.resolve("empty.lpm")));
    Path output = folder.resolve("out.mps");
    for (Path input : inputs) {
      Lpm.Run run =
          switch (command) {
            case "compile" -> Lpm.run(command, input, "-o", output);
            case "convert" -> Lpm.run(command, input, output);
            case "diff" -> Lpm.run(command, input, input);
            default -> Lpm.run(command, input);
          };
      assertOneError(run, 2, input.toString());
      assertThat(output).doesNotExist();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"d.dat", "d.csv", "d.xlsx", "d.sqlite"})
  void binaryDataIsRefused(String name) throws IOException {
    byte[] noise = new byte[5000];
    new Random(2).nextBytes(noise);
    for (String start : List.of("", "PK\3\4", "SQLite format 3\0")) {
      System.arraycopy(start.getBytes(UTF_8), 0, noise, 0, start.length());
      assertOneError(
          Lpm.run("solve", TRANSPORT, Files.write(folder.resolve(name), noise)), 2, name);
    }
  }

  @Test
  void anOutputThatIsAlsoAnInputIsRefused() throws IOException {
    Path model = Files.copy(TRANSPORT, folder.resolve("m.lpm"));
    Path problem =
        Files.copy(Lpm.ROOT.resolve("samples/textbook/tableau.lp"), folder.resolve("p.lp"));
    Path link = Files.createSymbolicLink(folder.resolve("link.lp"), model);
    assertOneError(Lpm.run("compile", model, "-o", link), 2, "also an input");
    assertOneError(Lpm.run("convert", problem, problem), 2, "also an input");
    assertOneError(Lpm.run("dual", problem, "-o", problem), 2, "also an input");
    assertOneError(Lpm.run("solve", model, "--report", model), 2, "also an input");
    assertThat(model).hasSameBinaryContentAs(TRANSPORT);
    assertThat(problem).hasSameBinaryContentAs(Lpm.ROOT.resolve("samples/textbook/tableau.lp"));
  }

  @Test
  void aNameThatTheSystemForbidsIsRefused() {
    assertOneError(Lpm.run("solve", "a\0b.lpm"), 2, "not a valid file name");
    assertOneError(Lpm.run("solve", TRANSPORT, "--report", "a\0b"), 2, "not a valid file name");
    Lpm.Run asGlpsol = Lpm.run("glpsol", "-m", "a\0b");
    assertThat(asGlpsol.out() + asGlpsol.err()).contains("not a valid file name");
    assertThat(asGlpsol.exit()).isEqualTo(1);
  }

  @Test
  void manyThreadsEachWithItsOwnSolverAgree() {
    Object[] solve = {
      "solve",
      Lpm.ROOT.resolve("bench/models/flow.mod"),
      Lpm.ROOT.resolve("bench/models/flow-small.dat"),
      "--json"
    };
    String alone = withoutTimes(Lpm.run(solve).out());
    List<CompletableFuture<String>> runs =
        IntStream.range(0, 12)
            .mapToObj(
                index ->
                    CompletableFuture.supplyAsync(
                        () -> Lpm.run(solve).out(), task -> new Thread(task).start()))
            .toList();
    assertThat(alone).contains("12017");
    assertThat(runs).allSatisfy(run -> assertThat(withoutTimes(run.join())).isEqualTo(alone));
  }

  @Tag("peers")
  @ParameterizedTest
  @CsvSource({"de,DE", "tr,TR"})
  void theLocaleChangesNothing(String language, String country) throws Exception {
    List<String> lpm =
        Lpm.processCommand("-Duser.language=" + language, "-Duser.country=" + country);
    Object[] solve = {"solve", TRANSPORT, "--ranges", "--method", "PRIMAL", "--json"};
    assertThat(withoutTimes(finish(start(lpm, solve)).out()))
        .isEqualTo(withoutTimes(Lpm.run(solve).out()));
    Object[] compile = {"compile", TRANSPORT, "-o", "-", "--to", "FIXED-MPS"};
    assertThat(finish(start(lpm, compile)).out())
        .isEqualTo(Lpm.run(compile).out())
        .contains("ENDATA");
  }

  @Tag("peers")
  @Test
  void accentedNamesSurviveAnAsciiLocale() throws Exception {
    Files.writeString(
        folder.resolve("m.lpm"), "var x{{'Malmö'}} >= 2; minimize z: x['Malmö']; end;");
    // The shell makes the name, since this test may itself run in an ASCII locale.
    String script =
        "name=$(printf 'caf\\303\\251.lpm'); cp m.lpm $name; LC_ALL=C \"$0\" solve $name; status=$?; rm $name; exit $status";
    Lpm.Run run = finish(start(List.of("sh", "-c", script), Lpm.ROOT.resolve("lpm")));
    assertThat(run.out()).as(run.err()).contains("Malmö");
    assertThat(run.exit()).isZero();
  }

  @Tag("peers")
  @Test
  void aFullDiskLeavesTheOldFile() throws Exception {
    Path output = Files.writeString(folder.resolve("out.mps"), OLD);
    // A cap on the size of files fails a write just as a full disk does, and needs no privilege.
    List<String> capped = new ArrayList<>(List.of("sh", "-c", "ulimit -f 64; exec \"$@\"", "-"));
    capped.addAll(Lpm.processCommand());
    assertOneError(
        finish(start(capped, "compile", MEDIAN, "--param", "N=100", "-o", output)), 3, "out.mps");
    assertThat(output).hasContent(OLD);
    assertThat(temporaryFiles()).isEmpty();

    Process full =
        builder(Lpm.processCommand(), "solve", TRANSPORT)
            .redirectOutput(new File("/dev/full"))
            .start();
    assertOneError(finish(full), 3, "No space left");
  }

  @Tag("peers")
  @Test
  void aClosedPipeEndsTheRun() throws Exception {
    Process process =
        builder(
                Lpm.processCommand(),
                "compile",
                MEDIAN,
                "--param",
                "N=300",
                "-o",
                "-",
                "--to",
                "mps")
            .redirectOutput(ProcessBuilder.Redirect.PIPE)
            .start();
    assertThat(process.getInputStream().readNBytes(100)).hasSize(100);
    process.getInputStream().close();
    assertOneError(finish(process), 2, "Broken pipe");
  }

  @Tag("peers")
  @ParameterizedTest
  @CsvSource({"INT,130", "TERM,143", "KILL,137"})
  void aSignalInMidWriteLeavesTheOldFile(String signal, int exit) throws Exception {
    Path output = Files.writeString(folder.resolve("out.mps.xz"), OLD);
    // A shell has background jobs ignore Ctrl-C, and a child would inherit that.
    List<String> lpm = new ArrayList<>(List.of("env", "--default-signal=INT"));
    lpm.addAll(Lpm.processCommand());
    Process process = start(lpm, "compile", MEDIAN, "--param", "N=500", "-o", output);
    while (process.isAlive() && temporaryFiles().isEmpty()) {
      Thread.sleep(5);
    }
    new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + process.pid()).start().waitFor();
    assertThat(finish(process)).isEqualTo(new Lpm.Run(exit, "", ""));
    assertThat(output).hasContent(OLD);
    assertThat(temporaryFiles()).hasSize(signal.equals("KILL") ? 1 : 0);
  }

  @Tag("peers")
  @ParameterizedTest
  @ValueSource(strings = {"bomb.mps.gz", "bomb.lp.gz", "bomb.lpm.gz"})
  void aCompressionBombMeetsALimit(String name) throws Exception {
    byte[] lines = new byte[1 << 20];
    Arrays.fill(lines, (byte) '\n');
    Path bomb = folder.resolve(name);
    try (OutputStream stream = new GZIPOutputStream(Files.newOutputStream(bomb))) {
      stream.write(lines);
    }
    // Members of a gzip file may follow each other: this is 4 GB.
    Files.write(
        bomb, new String(Files.readAllBytes(bomb), ISO_8859_1).repeat(4000).getBytes(ISO_8859_1));
    assertOneError(
        finish(start(Lpm.processCommand("-Xmx512m"), "solve", bomb)), 3, "compression bomb");
  }

  @Tag("peers")
  @Test
  void aModelTooBigForTheHeapMeetsALimit() throws Exception {
    Path output = Files.writeString(folder.resolve("out.mps"), OLD);
    Process process =
        start(Lpm.processCommand("-Xmx64m"), "compile", MEDIAN, "--param", "N=3000", "-o", output);
    assertOneError(finish(process), 3, "out of memory");
    assertThat(output).hasContent(OLD);
  }

  @Tag("peers")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{1..1e5, 1..1e5}",
        "setof{i in 1..1e5, j in 1..1e5: i <> j} (j, 0, i)",
        "1..1e4 cross 1..1e4 cross 1..2"
      })
  void aSetPastItsLimitIsRefusedBeforeItFillsTheHeap(String set) throws Exception {
    Path model = Files.writeString(folder.resolve("m.lpm"), "set S := " + set + "; display S;");
    Process process = start(Lpm.processCommand("-Xmx400m"), "solve", model);
    assertOneError(finish(process), 3, "this set has too many members");
  }

  private static void assertOneError(Lpm.Run run, int exit, String words) {
    assertThat(run.err()).contains(words).doesNotContain("\tat ", "Exception");
    assertThat(run.err().lines().filter(line -> line.contains("error: "))).as(run.err()).hasSize(1);
    assertThat(run.exit()).as(run.err()).isEqualTo(exit);
  }

  private static String withoutTimes(String json) {
    return json.replaceAll("\"seconds\": ?\\{[^}]*\\}", "");
  }

  private List<Path> temporaryFiles() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".tmp")).toList();
    }
  }

  private Process start(List<String> program, Object... arguments) throws IOException {
    return builder(program, arguments).start();
  }

  private ProcessBuilder builder(List<String> program, Object... arguments) throws IOException {
    List<String> command = new ArrayList<>(program);
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectOutput(Files.writeString(folder.resolve("stdout"), "").toFile())
        .redirectError(folder.resolve("stderr").toFile());
  }

  private Lpm.Run finish(Process process) throws Exception {
    boolean ended = process.waitFor(CAP_SECONDS, TimeUnit.SECONDS);
    process.destroyForcibly();
    assertThat(ended).as("the run ends").isTrue();
    return new Lpm.Run(
        process.exitValue(),
        Files.readString(folder.resolve("stdout")),
        Files.readString(folder.resolve("stderr")));
  }
}
