package lpm.lang.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RandomModelTest {
  @TempDir Path folder;

  @Test
  void thePlannerChangesNeitherTheMatrixNorTheErrors() throws IOException {
    int models = 300;
    int faulty = 0;
    for (long seed = 0; seed < models; seed++) {
      Path model = write(seed);
      Run plain = Run.compile(model, List.of(), false);
      assertThat(Run.compile(model, List.of(), true)).as(Files.readString(model)).isEqualTo(plain);
      faulty += plain.errors().isEmpty() ? 0 : 1;
    }
    assertThat(faulty).as("faulty models").isBetween(models / 20, models / 2);
  }

  @Tag("peers")
  @Test
  void glpsolGivesTheSameMatrixForTwoThousandModelsAndRefusesTheSameOthers() throws IOException {
    int compared = 0;
    int faultyInDroppedBounds = 0;
    for (long seed = 0; compared < 2000; seed++) {
      Path model = write(seed);
      var peer = CompletableFuture.supplyAsync(() -> Glpsol.run(model, List.of(), false));
      Run actual = Run.compile(model, List.of(), true);
      Run expected = peer.join();
      String context =
          "seed " + seed + "\n" + Files.readString(model) + expected.errors() + actual.errors();
      if (expected.errors().isEmpty()) {
        assertThat(actual.errors()).as(context).isEmpty();
        assertThat(actual.matrix()).as(context).isEqualTo(expected.matrix());
        assertThat(actual.printed()).as(context).isEqualTo(expected.printed());
        compared++;
      } else if (actual.errors().isEmpty()) {
        // glpsol also evaluates the bounds of a column that it then drops, and may fail on them.
        Files.writeString(model, Files.readString(model).replaceAll("(?m)^(var .*?}).*", "$1;"));
        assertThat(Glpsol.run(model, List.of(), false).errors()).as(context).isEmpty();
        assertThat(++faultyInDroppedBounds).as(context).isLessThan(20);
      }
      assertThat(seed).as("models needed").isLessThan(4000);
    }
  }

  private Path write(long seed) throws IOException {
    return Files.writeString(folder.resolve(seed + ".mod"), RandomModel.text(seed));
  }
}
