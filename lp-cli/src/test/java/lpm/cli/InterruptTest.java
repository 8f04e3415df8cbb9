package lpm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Signals to a real lpm process. */
@Tag("peers")
class InterruptTest {
  @TempDir Path scratch;
  @TempDir Path folder;
  private Process process;

  @Test
  void ctrlCGivesTheBestSolutionSoFar() throws Exception {
    startAndAwait(Models.ENDLESS, "Incumbent");
    assertThat(exitAfter("INT")).isEqualTo(3);
    Json json = Json.parse(Files.readString(folder.resolve("out")));
    assertThat(json.text("status")).isEqualTo("limit");
    assertThat(json.number("objective")).isGreaterThan(json.number("bound"));
    assertThat(json.at("variables").keys()).hasSize(67);
  }

  @Test
  void ctrlCInTheSearchForAConflictKeepsTheAnswer() throws Exception {
    startAndAwait(Models.SLOW_CONFLICT, "smallest conflict", "--conflict-time", "60");
    assertThat(exitAfter("INT")).isEqualTo(1);
    assertThat(Files.readString(folder.resolve("out")))
        .contains("infeasible", "\"minimal\": false");
  }

  @Test
  void ctrlCAfterTheSolveLetsTheAnswerBePrinted() throws Exception {
    startAndAwaitTheAnswer();
    signal("INT");
    assertTheWholeAnswerFollows();
  }

  @Test
  void oneCtrlCThatArrivesTwiceCountsOnce() throws Exception {
    startAndAwaitTheAnswer();
    shell("kill -INT %1$d; sleep 0.02; kill -INT %1$d".formatted(process.pid()));
    assertTheWholeAnswerFollows();
  }

  @Test
  void aSecondCtrlCEndsTheProcess() throws Exception {
    startAndAwaitTheAnswer();
    signal("INT");
    awaitInTheLog("Ctrl-C again");
    assertThat(exitAfter("INT")).isEqualTo(130);
  }

  @Test
  void theTimeLimitEndsTheSearchForAConflict() {
    Lpm.Run run =
        Lpm.run("solve", Models.SLOW_CONFLICT, "--conflict-time", "1e6", "--time-limit", "5");
    assertThat(run.out()).startsWith("Infeasible").contains("may not be minimal");
  }

  @ParameterizedTest
  @CsvSource({"INT, 3", "TERM, 143"})
  void aSignalLeavesNoSolverAndNoFile(String signal, int exit) throws Exception {
    startAndAwait(Models.ENDLESS, "Running HiGHS", "--solver", "highs");
    List<ProcessHandle> solvers = process.descendants().toList();
    assertThat(exitAfter(signal)).isEqualTo(exit);
    assertThat(solvers).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    assertThat(scratch).isEmptyDirectory();
  }

  @AfterEach
  void endTheProcess() {
    if (process != null) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private void startAndAwait(Path model, String logged, String... options) throws Exception {
    process = solving(model, options).redirectOutput(folder.resolve("out").toFile()).start();
    awaitInTheLog(logged);
  }

  /** Leaves lpm in the middle of printing, where it waits for this test to empty the pipe. */
  private void startAndAwaitTheAnswer() throws Exception {
    process = solving(Models.WIDE, "--param", "n=200").start();
    assertThat(process.getInputStream().read()).isEqualTo('{');
  }

  private void assertTheWholeAnswerFollows() throws Exception {
    awaitInTheLog("Ctrl-C again");
    String rest = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    assertThat(Json.parse("{" + rest).at("variables").keys()).hasSize(200 * 200 + 200);
  }

  private ProcessBuilder solving(Path model, String... options) {
    // A process started in the background inherits an ignored SIGINT, which Java then respects.
    List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
    command.addAll(Lpm.processCommand("-Dlpm.screens=2", "-Djava.io.tmpdir=" + scratch));
    command.addAll(List.of("solve", model.toString(), "--json", "--time-limit", "60"));
    command.addAll(List.of(options));
    return new ProcessBuilder(command);
  }

  private void awaitInTheLog(String logged) {
    Scanner log = new Scanner(process.getErrorStream(), StandardCharsets.UTF_8);
    assertThat(log.findWithinHorizon(logged, 0)).isNotNull();
  }

  private int exitAfter(String signal) throws Exception {
    signal(signal);
    return process.waitFor();
  }

  private void signal(String name) throws Exception {
    shell("kill -" + name + " " + process.pid());
  }

  private static void shell(String line) throws Exception {
    new ProcessBuilder("sh", "-c", line).start().waitFor();
  }
}
