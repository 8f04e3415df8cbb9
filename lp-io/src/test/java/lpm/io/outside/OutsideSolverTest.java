package lpm.io.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import lpm.core.Solver;
import lpm.core.model.Limit;
import lpm.core.model.Solution;
import lpm.core.model.SolverException;
import lpm.core.model.SolverOptions;
import lpm.core.model.Status;
import lpm.io.MatrixFiles;
import lpm.io.diagnostic.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Solvers that misbehave, played by shell scripts. Each first logs its folder. */
@DisabledOnOs(OS.WINDOWS)
class OutsideSolverTest {
  @TempDir Path bin;
  private final List<String> log = new CopyOnWriteArrayList<>();
  private Solver solver;
  private SolverOptions options = SolverOptions.defaults().withPresolve(false);

  @Test
  void aMissingSolverIsNamed() {
    assertThatThrownBy(() -> Executables.search(SolverProgram.CBC, bin.toString()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the solver `cbc` is not on PATH");
  }

  @Test
  void lpmIsNeverTakenForGlpsol() throws IOException {
    Path link = Files.createDirectory(bin.resolve("link")).resolve("glpsol");
    Path launcher = script(bin.resolve("lpm"), "exec java -jar \"$home/lib/lpm.jar\"");
    Files.createSymbolicLink(link, launcher);
    Path real = Files.createDirectory(bin.resolve("real")).resolve("glpsol");
    script(real, "exec /opt/lpm-tools/glpsol");
    String both = link.getParent() + ":" + real.getParent();
    assertThat(Executables.search(SolverProgram.GLPSOL, both)).isEqualTo(real);
    assertThatThrownBy(() -> Executables.search(SolverProgram.GLPSOL, link.getParent().toString()))
        .hasMessageContainingAll("not on PATH", "is lpm itself");
    Path wrapper = script(bin.resolve("wrapper"), "exec lpm glpsol \"$@\"");
    assertThatThrownBy(() -> OutsideSolver.at(SolverProgram.GLPSOL, wrapper))
        .hasMessageContaining("this is lpm itself");
  }

  @Test
  void aCrashGivesTheEndOfTheLogAndLeavesNoFile() {
    assertThatThrownBy(() -> solveWith("echo out of luck; kill -KILL $$"))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("scip ended with exit code 137", "out of luck");
    assertThat(Path.of(log.get(0))).doesNotExist();
  }

  @Test
  void aWrongSolutionIsNotBelieved() {
    assertThatThrownBy(() -> answerWith("optimal solution found\\nobjective value: 1600\\nC1 200"))
        .hasMessage("the solution of scip fails the check: `c1` is violated by 50");
    assertThatThrownBy(() -> answerWith("optimal solution found\\nobjective value: 1200\\nC1 150"))
        .hasMessageContaining("a better point exists");
  }

  @Test
  void aFalseInfeasibilityGivesWayToAnOptimumThatHolds() throws IOException {
    assertThat(answerWith("infeasible\\nno solution available").objective()).isEqualTo(2250);
    assertThat(log).last().asString().contains("scip finds no solution, but the built-in solver");
  }

  @Test
  void anAnswerThatFailsAfterPresolveIsSoughtAgainWithout() {
    options = options.withPresolve(true);
    assertThatThrownBy(() -> answerWith("optimal solution found\\nobjective value: 1"))
        .isInstanceOf(SolverException.class);
    assertThat(log).hasSize(2);
  }

  @Test
  void infeasibleIsNotBelievedOfASolverWhoseTimeRanOut() throws IOException {
    options = options.withTimeLimit(0);
    assertThat(answerWith("infeasible\\nno solution available").status()).isEqualTo(Status.LIMIT);
  }

  @Test
  void cancellingEndsTheSolverAndItsChildren() throws Exception {
    assertThat(solveWith("sleep 600 & echo child $!; wait").limit()).contains(Limit.CANCELLED);
    long child = Long.parseLong(log.get(1).substring("child ".length()));
    ProcessHandle.of(child).ifPresent(process -> assertThat(process.info().command()).isEmpty());
    assertThat(Path.of(log.get(0))).doesNotExist();
  }

  @Test
  void theSearchForAProofEndsAtTheTimeLimit() throws IOException {
    options = options.withTimeLimit(0);
    Solution unproved = answerWith("optimal solution found\\nobjective value: 1200\\nC1 150");
    assertThat(unproved.status()).isEqualTo(Status.LIMIT);
    assertThat(unproved.objective()).isEqualTo(1200);
  }

  private Solution answerWith(String status) throws IOException {
    return solveWith("printf 'solution status: " + status + "\\n' > solution.sol");
  }

  private Solution solveWith(String script) throws IOException {
    Path program = script(bin.resolve("scip"), "pwd\n" + script);
    Path tableau = Path.of(System.getProperty("lpm.root"), "samples/textbook/tableau.lp");
    solver =
        OutsideSolver.at(SolverProgram.SCIP, program)
            .withLog(this::listen)
            .solver(MatrixFiles.read(tableau), options);
    return solver.solve();
  }

  static Path script(Path file, String commands) throws IOException {
    Files.writeString(file, "#!/bin/sh\n" + commands + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  private void listen(String line) {
    log.add(line);
    if (line.startsWith("child")) {
      solver.cancel();
    }
  }
}
