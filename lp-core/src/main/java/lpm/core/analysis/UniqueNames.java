package lpm.core.analysis;

import java.util.HashSet;
import java.util.Set;
import lpm.core.model.Internal;
import lpm.core.model.Names;

/** Hands out names, no two alike, for the rows or the columns of a derived problem. */
@Internal
public final class UniqueNames {
  private final Set<String> taken = new HashSet<>();

  /** Keeps the first {@code count} names for their present owners. */
  static UniqueNames besides(Names names, int count) {
    UniqueNames unique = new UniqueNames();
    for (int index = 0; index < count; index++) {
      unique.taken.add(names.get(index));
    }
    return unique;
  }

  /** The wanted name, with a number added if it is taken. */
  public String claim(String wanted) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = suffixed(wanted, "_" + number);
    }
    return name;
  }

  /** Whether the name has been handed out. */
  public boolean isTaken(String name) {
    return taken.contains(name);
  }

  /** Puts a suffix before any subscripts: {@code x[1]} becomes {@code x_pos[1]}. */
  static String suffixed(String name, String suffix) {
    int subscripts = name.indexOf('[');
    return subscripts <= 0
        ? name + suffix
        : name.substring(0, subscripts) + suffix + name.substring(subscripts);
  }
}
