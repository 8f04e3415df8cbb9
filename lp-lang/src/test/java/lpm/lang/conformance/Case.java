package lpm.lang.conformance;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One case from a text file of them. {@code ==== title} starts it and its model, {@code m.lpm}.
 * Each {@code ---- name} starts a further file, if the name has a point, or else an expected text.
 * The data are the {@code .dat} files, and the tables in {@code data/}.
 */
record Case(String title, Map<String, String> sections) {
  private static final String MODEL = "m.lpm";

  static List<Case> load(String resource) throws IOException {
    try (InputStream stream = Case.class.getResourceAsStream(resource)) {
      String[] texts =
          new String(stream.readAllBytes(), StandardCharsets.UTF_8).split("(?m)\n?^==== ", -1);
      List<Case> cases = new ArrayList<>();
      for (int index = 1; index < texts.length; index++) {
        cases.add(parse(texts[index]));
      }
      return cases;
    }
  }

  private static Case parse(String text) {
    Map<String, String> sections = new LinkedHashMap<>();
    for (String section : text.split("(?m)^---- ", -1)) {
      String[] parts = section.split("\n", 2);
      sections.put(sections.isEmpty() ? MODEL : parts[0], parts[1]);
    }
    return new Case(text.substring(0, text.indexOf('\n')), sections);
  }

  /**
   * Writes the files to a folder, and returns the model. {@code $DIR} in a file stands for the
   * folder.
   */
  Path writeTo(Path folder) throws IOException {
    for (Map.Entry<String, String> section : sections.entrySet()) {
      if (section.getKey().contains(".")) {
        Path file = folder.resolve(section.getKey());
        Files.createDirectories(file.getParent());
        Files.writeString(file, section.getValue().replace("$DIR", folder.toString()));
      }
    }
    return folder.resolve(MODEL);
  }

  List<Path> data(Path folder) {
    return sections.keySet().stream()
        .filter(name -> name.endsWith(".dat") || name.startsWith("data/"))
        .map(folder::resolve)
        .toList();
  }

  /** The expected text, which is empty where the case gives none. */
  String expected(String name) {
    return sections.getOrDefault(name, "");
  }

  @Override
  public String toString() {
    return title;
  }
}
