package lpm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    startAndAwait("Incumbent");
    assertThat(exitAfter("INT")).isEqualTo(3);
    Json json = Json.parse(Files.readString(folder.resolve("out")));
    assertThat(json.text("status")).isEqualTo("limit");
    assertThat(json.number("objective")).isGreaterThan(json.number("bound"));
    assertThat(json.at("variables").keys()).hasSize(67);
  }

  @ParameterizedTest
  @CsvSource({"INT, 3", "TERM, 143"})
  void aSignalLeavesNoSolverAndNoFile(String signal, int exit) throws Exception {
    startAndAwait("Running HiGHS", "--solver", "highs");
    List<ProcessHandle> solvers = process.descendants().toList();
    assertThat(exitAfter(signal)).isEqualTo(exit);
    assertThat(solvers).isNotEmpty().noneMatch(ProcessHandle::isAlive);
    assertThat(scratch).isEmptyDirectory();
  }

  @AfterEach
  void endTheProcess() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }

  private void startAndAwait(String logged, String... options) throws Exception {
    // A process started in the background inherits an ignored SIGINT, which Java then respects.
    List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
    command.addAll(Lpm.processCommand("-Dlpm.screens=2", "-Djava.io.tmpdir=" + scratch));
    command.addAll(List.of("solve", Models.ENDLESS.toString(), "--json", "--time-limit", "60"));
    command.addAll(List.of(options));
    process = new ProcessBuilder(command).redirectOutput(folder.resolve("out").toFile()).start();
    BufferedReader log = process.errorReader(StandardCharsets.UTF_8);
    assertThat(log.lines().anyMatch(line -> line.contains(logged))).isTrue();
  }

  private int exitAfter(String signal) throws Exception {
    new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid()).start().waitFor();
    return process.waitFor();
  }
}
