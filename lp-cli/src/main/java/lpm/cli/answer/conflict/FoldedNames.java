package lpm.cli.answer.conflict;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lpm.cli.problem.Catalog;
import lpm.io.text.NamePattern;

/** Stands for many names in a few characters. */
final class FoldedNames {
  private static final int MOST_LISTED = 4;

  private FoldedNames() {}

  /**
   * Sorts rows or columns by declaration. Names in a matrix file that have no subscripts share one.
   */
  static Collection<List<Integer>> byDeclaration(Catalog catalog, Collection<Integer> indices) {
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int index : indices) {
      String name = catalog.name(index);
      String stem = NamePattern.stem(name);
      boolean isPlain = stem.equals(name) && catalog.span(index).isEmpty();
      groups.computeIfAbsent(isPlain ? "" : stem, key -> new ArrayList<>()).add(index);
    }
    return groups.values();
  }

  /** Members of one declaration, with a star for each subscript in which they differ. */
  static String of(Catalog catalog, List<Integer> members) {
    String first = catalog.name(members.get(0));
    String stem = NamePattern.stem(first);
    if (stem.equals(first) || members.size() == 1) {
      String listed =
          members.stream().limit(MOST_LISTED).map(catalog::name).collect(Collectors.joining(", "));
      return listed + (members.size() > MOST_LISTED ? ", ..." : "");
    }
    List<String> shared = new ArrayList<>(NamePattern.subscripts(first));
    for (int member : members) {
      List<String> subscripts = NamePattern.subscripts(catalog.name(member));
      for (int position = 0; position < shared.size(); position++) {
        if (position >= subscripts.size()
            || !subscripts.get(position).equals(shared.get(position))) {
          shared.set(position, "*");
        }
      }
    }
    return first.substring(0, stem.length() + 1)
        + String.join(",", shared)
        + first.charAt(first.length() - 1);
  }
}
