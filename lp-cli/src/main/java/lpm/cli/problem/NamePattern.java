package lpm.cli.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A pattern of {@code --show}. It picks a whole variable or constraint by its name, or members by
 * theirs, as in {@code ship[Oslo,*]}. A {@code *} stands for any text and a {@code ?} for one
 * character. Quotes and spaces do not count.
 */
public final class NamePattern {
  private final String text;
  private final String glob;

  private NamePattern(String text) {
    this.text = text;
    this.glob = bare(text);
  }

  /** Reads the values of an option, each of which may be a list with commas. */
  public static List<NamePattern> parse(List<String> values) {
    List<NamePattern> patterns = new ArrayList<>();
    for (String value : values) {
      int depth = 0;
      int start = 0;
      for (int at = 0; at < value.length(); at++) {
        char character = value.charAt(at);
        depth += "[(".indexOf(character) >= 0 ? 1 : "])".indexOf(character) >= 0 ? -1 : 0;
        if (character == ',' && depth == 0) {
          patterns.add(new NamePattern(value.substring(start, at)));
          start = at + 1;
        }
      }
      patterns.add(new NamePattern(value.substring(start)));
    }
    return patterns;
  }

  /** The visible rows or columns that match. */
  public BitSet select(Catalog catalog) {
    BitSet selected = new BitSet();
    for (Group group : catalog.groups()) {
      boolean whole = matches(group.name());
      if (whole || mayMatchWithin(group)) {
        for (int index : group.members()) {
          if (whole || matches(catalog.name(index))) {
            selected.set(index);
          }
        }
      }
    }
    return selected;
  }

  @Override
  public String toString() {
    return text;
  }

  /** Spares making millions of names where the group's own name rules them all out. */
  private boolean mayMatchWithin(Group group) {
    return group.span().isEmpty()
        || glob.startsWith(group.name())
        || matches(glob.substring(0, glob.indexOf('*') + 1), group.name())
        || glob.indexOf('?') >= 0;
  }

  private boolean matches(String name) {
    return matches(glob, bare(name));
  }

  /** Backtracks only to the latest star, which is enough, so no pattern takes exponential time. */
  private static boolean matches(String glob, String name) {
    int inGlob = 0;
    int afterStar = -1;
    int starEnd = 0;
    int inName = 0;
    while (inName < name.length()) {
      char wanted = inGlob < glob.length() ? glob.charAt(inGlob) : 0;
      if (wanted == '*') {
        afterStar = ++inGlob;
        starEnd = inName;
      } else if (wanted == '?' || wanted == name.charAt(inName)) {
        inGlob++;
        inName++;
      } else if (afterStar >= 0) {
        inGlob = afterStar;
        inName = ++starEnd;
      } else {
        return false;
      }
    }
    while (glob.startsWith("*", inGlob)) {
      inGlob++;
    }
    return inGlob == glob.length();
  }

  private static String bare(String name) {
    return name.replace("'", "").replace("\"", "").replace(" ", "");
  }
}
