package lpm.cli.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lpm.core.model.Names;
import lpm.io.text.NamePattern;

/**
 * Recovers groups from the names in a matrix file, where {@code ship[a,b]} or {@code ship(a,b)} is
 * all that is left of a declaration.
 */
final class NameGroups {
  /** More groups than this mean that the brackets are not subscripts. */
  private static final int MOST_GROUPS = 500;

  private NameGroups() {}

  /** Groups all names. Those with no subscripts share one group, which has the given name. */
  static List<Group> of(Names names, int count, String plainName) {
    Map<String, IntStream.Builder> membersByShape = new LinkedHashMap<>();
    for (int index = 0; index < count; index++) {
      String name = names.get(index);
      int bracket = NamePattern.stem(name).length();
      String shape =
          bracket == name.length() ? "" : name.substring(0, bracket + 1) + subscripts(name).size();
      membersByShape.computeIfAbsent(shape, key -> IntStream.builder()).add(index);
      if (membersByShape.size() > MOST_GROUPS) {
        return List.of(plain(plainName, names, IntStream.range(0, count).toArray()));
      }
    }
    List<Group> groups = new ArrayList<>();
    for (Map.Entry<String, IntStream.Builder> shape : membersByShape.entrySet()) {
      int[] members = shape.getValue().build().toArray();
      groups.add(
          shape.getKey().isEmpty() ? plain(plainName, names, members) : indexed(names, members));
    }
    return groups;
  }

  /** A group whose only subscript is each member's whole name. */
  static Group plain(String name, Names names, int[] members) {
    return new Group(name, Group.BY_NAME, members, index -> List.of(names.get(index)));
  }

  private static Group indexed(Names names, int[] members) {
    String first = names.get(members[0]);
    List<String> headings =
        IntStream.rangeClosed(1, subscripts(first).size()).mapToObj(at -> "index" + at).toList();
    String stem = NamePattern.stem(first);
    return new Group(stem, headings, members, index -> subscripts(names.get(index)));
  }

  private static List<String> subscripts(String name) {
    return NamePattern.subscripts(name).stream().map(NameGroups::unquoted).toList();
  }

  private static String unquoted(String label) {
    return label.length() > 1 && label.startsWith("'") && label.endsWith("'")
        ? label.substring(1, label.length() - 1).replace("''", "'")
        : label;
  }
}
