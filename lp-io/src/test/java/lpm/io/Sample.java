package lpm.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A line of samples/formats/expected.tsv. */
record Sample(String file, String status, String objective, String line, boolean warns) {
  private static final Path FOLDER = Problems.SAMPLES.resolve("formats");

  static List<Sample> all() throws IOException {
    return Files.readAllLines(FOLDER.resolve("expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(cells -> new Sample(cells[0], cells[1], cells[2], cells[3], cells[4].equals("yes")))
        .toList();
  }

  static List<Sample> readable() throws IOException {
    return all().stream().filter(sample -> !sample.isFaulty()).toList();
  }

  Path path() {
    return FOLDER.resolve(file);
  }

  boolean isFaulty() {
    return status.equals("error");
  }

  double value() {
    return Double.parseDouble(objective);
  }

  double tolerance() {
    return 1e-6 * Math.max(1, Math.abs(value()));
  }

  @Override
  public String toString() {
    return file;
  }
}
