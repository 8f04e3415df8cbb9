package lpm.io.solution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lpm.core.Solver;
import lpm.core.model.LinearProgram;
import lpm.core.model.Names;
import lpm.core.model.ProgramBuilder;
import lpm.io.Dialect;
import lpm.io.MatrixFiles;
import lpm.io.Peer;
import lpm.io.Problems;
import lpm.io.WriteOptions;
import lpm.io.diagnostic.Diagnostic;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasisFilesTest {
  private static final Path CLP = Problems.SAMPLES.resolve("solutions/clp.bas");

  @TempDir Path folder;
  private final List<Diagnostic> warnings = new ArrayList<>();

  @Test
  void readsWhatClpWroteAndWritesItBack() throws IOException {
    LinearProgram program = MatrixFiles.read(CLP.resolveSibling("problem.lp"));
    var basis = BasisFiles.read(CLP, null, program, warnings::add);
    assertThat(basis)
        .hasToString(
            "columns [BASIC, AT_UPPER, BASIC, AT_LOWER], rows [AT_UPPER, BASIC, AT_LOWER]");
    BasisFiles.write(folder.resolve("b.bas"), program, basis);
    assertThat(BasisFiles.read(folder.resolve("b.bas"), null, program, warnings::add))
        .isEqualTo(basis);
    assertThat(warnings).isEmpty();
  }

  @Test
  void matchesByNameAfterTheProblemHasChanged() throws IOException {
    var changed =
        Problems.read("max\n v + x + y\nst\n new: v<1\n a: x>1\nbounds\n v free\n y<1\nend");
    assertThat(BasisFiles.read(CLP, null, changed, warnings::add))
        .hasToString("columns [FREE, BASIC, AT_UPPER], rows [BASIC, AT_LOWER]");
    assertThat(warnings).singleElement().asString().contains(":4:5: warning: passed over 2 names");
  }

  @Test
  void takesNamesAsMpsSpellsThem() throws IOException {
    ProgramBuilder builder = LinearProgram.builder();
    builder.addColumn("a ]", 1, 0, 9);
    builder.addColumn("a )", -1, 0, 9);
    LinearProgram program = builder.build();
    var basis = new Solver(program).solve().basis().orElseThrow();
    BasisFiles.write(folder.resolve("b.bas"), program, basis);
    assertThat(BasisFiles.read(folder.resolve("b.bas"), null, program, warnings::add))
        .isEqualTo(basis);
  }

  @ParameterizedTest
  @CsvSource({"' XU x', expected XU or XL", "' XY x a', expected XU or XL", "' UL x', cut off"})
  void saysWhatIsWrong(String line, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("b.bas"), "NAME\n" + line + "\n");
    assertThatThrownBy(
            () -> BasisFiles.read(file, null, Problems.read("min\n x\nend"), warnings::add))
        .hasMessageContaining("b.bas:2: error")
        .hasMessageContaining(message);
  }

  /** These have ranged rows, upper bounds and free columns. An optimal basis needs no pivot. */
  @ParameterizedTest
  @Tag("peers")
  @CsvSource({"afiro,", "boeing2,", "capri,", "forplan,", "boeing2, x", "boeing2, a_long_name_"})
  @DisabledIfSystemProperty(named = "lpm.shared", matches = "none")
  void isExchangedWithClp(String name, String prefix) throws Exception {
    Path original = Path.of(System.getProperty("lpm.shared"), "corpus/netlib", name + ".mps.gz");
    LinearProgram program = MatrixFiles.read(original);
    if (prefix != null) {
      program =
          program
              .edit()
              .rowNames(Names.numbered(prefix))
              .columnNames(Names.numbered(prefix))
              .build();
    }
    var forClp = WriteOptions.defaults().withDialect(Dialect.CBC);
    MatrixFiles.write(program, folder.resolve("p.mps"), forClp);
    BasisFiles.write(
        folder.resolve("lpm.bas"), program, new Solver(program).solve().basis().orElseThrow());
    String log =
        Peer.run(folder, "clp", "p.mps", "-presolve", "off", "-basisI", "lpm.bas", "-dualS");
    assertThat(log).containsPattern("Optimal objective \\S+ - 0 iterations");

    Peer.run(
        folder,
        "clp",
        prefix == null ? original.toString() : "p.mps",
        "-dualS",
        "-basisO",
        "clp.bas");
    Solver solver = new Solver(program);
    solver.setBasis(BasisFiles.read(folder.resolve("clp.bas"), null, program, warnings::add));
    assertThat(solver.solve().iterations()).isZero();
    assertThat(warnings).isEmpty();
  }
}
