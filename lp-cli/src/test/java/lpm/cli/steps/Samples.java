package lpm.cli.steps;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lpm.cli.Lpm;

/** The problems from lecture notes, with their exact answers. */
final class Samples {
  private static final Path FOLDER = Lpm.ROOT.resolve("samples/textbook");

  /** A model whose names would be markup in every format. */
  static final String AWKWARD_NAMES =
      """
      set S := {'<script>alert(1)</script>', 'a_b|c*#$%&~^\\{}', 'Zürich α 東京'};
      var x{S} >= 0;
      maximize z: sum{s in S} x[s];
      s.t. cap{s in S}: x[s] <= 1/3;
      end;
      """;

  record Sample(Path file, String status, String objective) {}

  private Samples() {}

  static Path file(String name) {
    return FOLDER.resolve(name + ".lp");
  }

  static List<Sample> all() throws IOException {
    return Files.readAllLines(FOLDER.resolve("expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(cells -> new Sample(FOLDER.resolve(cells[0]), cells[1], cells[2]))
        .toList();
  }
}
