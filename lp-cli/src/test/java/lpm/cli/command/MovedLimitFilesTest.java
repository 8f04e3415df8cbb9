package lpm.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lpm.cli.Lpm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plan that needs limits to move must not pass for a solution of the model as it stands. */
class MovedLimitFilesTest extends PowerModel {
  private static Lpm.Run saveBent(Path output) {
    return power("solve", "--param", "cap[2040]=1", "--elastic", "carbon", "--quiet", "-o", output);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plan.csv | moved limit,carbon[2040],6",
        "plan.sol | # Moved limit: carbon[2040] from 1 to 6"
      })
  void aFileNamesTheMovesAndCanStillBeRead(String name, String mark) {
    Path file = folder.resolve(name);
    saveBent(file);
    assertThat(file).content().contains("\n" + mark + "\n");
    assertThat(power("verify", "--param", "cap[2040]=1", "--solution", file).exit()).isOne();
    assertThat(power("verify", "--param", "cap[2040]=6", "--solution", file).exit()).isZero();
    assertThat(Lpm.run("diff", file, file).out()).startsWith("The same answer");
  }

  @Test
  void aFolderHasATableOfMoves() {
    Lpm.Run run = saveBent(folder);
    assertThat(folder.resolve("Moves.csv")).hasContent("name,from,to\ncarbon[2040],1,6\n");
    assertThat(folder.resolve("make.csv")).content().contains("coal,2040,6");
    assertThat(run.err()).contains("Infeasible", "if this limit moves by 5");
  }

  @Test
  void aLaterPlanWithoutMovesDisownsThatTable() throws IOException {
    assertThat(saveBent(folder).err()).doesNotContain("Moves.csv");
    assertThat(power("solve", "-o", folder).err()).contains("Moves.csv", "not from this run");
    Files.writeString(folder.resolve("Moves.csv"), "piece,square\n");
    assertThat(power("solve", "-o", folder).err()).doesNotContain("Moves.csv");
  }
}
