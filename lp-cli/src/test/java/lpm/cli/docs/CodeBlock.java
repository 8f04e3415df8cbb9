package lpm.cli.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A fenced block of a Markdown page: the words after the fence, and the lines inside. */
record CodeBlock(int line, List<String> words, List<String> lines) {
  static List<CodeBlock> findAll(List<String> page) {
    List<CodeBlock> blocks = new ArrayList<>();
    CodeBlock open = null;
    for (int index = 0; index < page.size(); index++) {
      String line = page.get(index);
      if (open == null && line.startsWith("```")) {
        open = new CodeBlock(index + 1, List.of(line.substring(3).split(" ")), new ArrayList<>());
        blocks.add(open);
      } else if (line.equals("```")) {
        open = null;
      } else if (open != null) {
        open.lines.add(line);
      }
    }
    return blocks;
  }

  boolean has(String word) {
    return words.contains(word);
  }

  /** The value of a word such as {@code file=plan.lpm}. */
  Optional<String> option(String name) {
    return words.stream()
        .filter(word -> word.startsWith(name + "="))
        .map(word -> word.substring(name.length() + 1))
        .findFirst();
  }

  String text() {
    return String.join("\n", lines) + "\n";
  }
}
