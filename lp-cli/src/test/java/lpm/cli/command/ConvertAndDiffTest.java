package lpm.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lpm.cli.Lpm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertAndDiffTest {
  private static final String PLAN = "max\n 3 x + y\nst\n a: x + 2 y <= 4\n b: x <= 3\nend\n";

  @TempDir Path folder;

  @Test
  void convertsStandardInputToStandardOutput() {
    Lpm.Run mps = Lpm.runWithInput(PLAN.getBytes(UTF_8), "convert", "-", "-", "--for", "glpk");
    assertThat(mps.err()).startsWith("warning: the objective is negated").hasLineCount(1);
    Lpm.Run lp = Lpm.runWithInput(mps.out().getBytes(UTF_8), "convert", "-", "-", "--to", "lp");
    assertThat(lp.out()).contains("Minimize\n obj: - 3 x - y\n");
    assertThat(lp.exit()).isZero();
  }

  @Test
  void aFaultLeavesTheOldOutputAlone() throws IOException {
    Path old = file("old.mps", "old");
    Lpm.Run run = Lpm.run("convert", file("cut.lp", PLAN.replace("end\n", "")), old);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("cut.lp:5: error");
    assertThat(old).hasContent("old");
  }

  @Test
  void refusesToReplaceItsInput() throws IOException {
    Path plan = file("plan.lp", PLAN);
    assertThat(Lpm.run("convert", plan, plan).exit()).isEqualTo(2);
    assertThat(Lpm.run("convert", plan, folder.resolve("a.mps"), "--names", plan).exit())
        .isEqualTo(2);
    assertThat(plan).hasContent(PLAN);
  }

  @Test
  void diffIgnoresOrderAndFormat() throws IOException {
    Path shuffled = file("b.lp", "max\n y + 3 x\nst\n b: x <= 3\n a: 2 y + x <= 4\nend\n");
    Lpm.run("convert", shuffled, folder.resolve("b.mps"));
    Lpm.Run run = Lpm.run("diff", file("a.lp", PLAN), folder.resolve("b.mps"));
    assertThat(run.out()).isEqualTo("The same problem: 2 rows, 2 columns, 3 nonzeros.\n");
    assertThat(run.exit()).isZero();
  }

  @Test
  void diffPutsEachDifferenceInWords() throws IOException {
    String other =
        "min\n 2 x + y + z + 1\nst\n a: x = 4\n b: x + y <= 3\n c: z > 0\nbin\n y\nend\n";
    Lpm.Run run = Lpm.run("diff", file("A", PLAN), file("B", other));
    assertThat(run.out().replace(folder + File.separator, ""))
        .isEqualTo(
            """
            the objective is maximised in A and minimised in B
            the objective's constant is 0 in A and 1 in B
            row c is only in B
            column z is only in B
            the lower bound of row a is -inf in A and 4 in B
            the cost of column x is 3 in A and 2 in B
            column y is continuous in A and integer in B
            the upper bound of column y is inf in A and 1 in B
            the coefficient of y in row a is 2 in A and 0 in B
            the coefficient of y in row b is 0 in A and 1 in B
            10 differences.
            """);
    assertThat(run.exit()).isOne();
  }

  @Test
  void diffCanPairByPositionAndAllowATolerance() throws IOException {
    Path plan = file("a.lp", PLAN);
    Path renamed = file("b.lp", PLAN.replace("y", "w").replace("4", "4.000001"));
    assertThat(Lpm.run("diff", plan, renamed, "--tolerance", "1e-6").out())
        .contains("--by-position");
    assertThat(Lpm.run("diff", plan, renamed, "--by-position").exit()).isOne();
    assertThat(Lpm.run("diff", plan, renamed, "--by-position", "--tolerance", "1e-6").exit())
        .isZero();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
