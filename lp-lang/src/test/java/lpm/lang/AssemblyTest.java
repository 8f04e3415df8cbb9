package lpm.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lpm.core.model.LinearProgram;
import lpm.io.MatrixFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models that are large enough for packed rows, two threads and names made of pieces. */
class AssemblyTest {
  private static final int ROWS = 60_000;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"7, 1", "255, 2", "300, 2"})
  void everyEntryAndBoundHasItsFormulasValue(int distinct, int threads) {
    String text =
        """
        var x{0..%d};
        s.t. c{i in 1..%d}: (i mod %d) * x[i] - x[i - 1] <= i div 40000;
        """;
    Model model = new Texts(folder).read(text.formatted(ROWS, ROWS, distinct));
    LinearProgram program = model.compile(CompileOptions.defaults().withThreads(threads)).program();
    assertThat(program.nonzeroCount()).isEqualTo(2 * ROWS - ROWS / distinct);
    int wrong = 0;
    for (int column = 0; column < program.columnCount(); column++) {
      String name = program.columnName(column);
      int member = Integer.parseInt(name, 2, name.length() - 1, 10);
      for (int entry = program.columnStart(column);
          entry < program.columnStart(column + 1);
          entry++) {
        int i = program.entryRow(entry) + 1;
        double expected = member == i ? i % distinct : member == i - 1 ? -1 : Double.NaN;
        int bound = i / 40_000;
        wrong += program.entryValue(entry) == expected && program.rowUpper(i - 1) == bound ? 0 : 1;
      }
    }
    assertThat(wrong).isZero();
  }

  @Test
  void membersOfHugeDomainsKeepTheirNames() {
    String text =
        """
        var x{1..100000, 1..100000};
        s.t. c{i in {1, 99999, 5}}: x[i, 7] >= 1;
        """;
    LinearProgram program = new Texts(folder).compile(text).program();
    assertThat(program.variables().stream().map(variable -> variable.name()))
        .containsExactly("x[1,7]", "x[99999,7]", "x[5,7]");
  }

  @Test
  void namesOfLargeDeclarationsAreRespeltInAnLpFile() throws IOException {
    String text =
        """
        var x{{'a-b', 'c'}, 1..5000};
        s.t. c{k in {'c', 'a-b'}, i in 1..5000}: x[k, 5001 - i] >= 1;
        """;
    Path file = folder.resolve("a.lp");
    MatrixFiles.write(new Texts(folder).compile(text).program(), file);
    assertThat(Files.readAllLines(file))
        .contains(" c(c,1): x(c,5000) >= 1", " c(a~b,2000): x(a~b,3001) >= 1");
  }
}
