package lpm.lang.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lpm.lang.SparseModels;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("peers")
class SparseModelTest {
  /** Terms that are skipped for their zero coefficient still have a say in the columns' order. */
  @Test
  void glpsolGivesTheSameColumnsInTheSameOrder(@TempDir Path folder) throws IOException {
    for (long seed = 0; seed < 400; seed++) {
      String text = SparseModels.text(seed) + "\nend;\n";
      Path model = Files.writeString(folder.resolve("m.mod"), text);
      Run expected = Glpsol.run(model, List.of(), false);
      Run actual = Run.compile(model, List.of(), true);
      assertThat(actual.errors().isEmpty()).as(text).isEqualTo(expected.errors().isEmpty());
      assertThat(actual.matrix()).as(text).isEqualTo(expected.matrix());
    }
  }
}
