package lpm.cli.steps;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A name as a typesetter sees it: {@code x1} is an x with a subscript, {@code labor} a word. */
record Subscripted(String stem, String subscript) {
  private static final Pattern LETTER_AND_INDEX =
      Pattern.compile("([A-Za-z])([0-9]+|_[A-Za-z][A-Za-z0-9]*)");

  static Subscripted of(String name) {
    Matcher matcher = LETTER_AND_INDEX.matcher(name);
    return matcher.matches()
        ? new Subscripted(matcher.group(1), matcher.group(2).replace("_", ""))
        : new Subscripted(name, "");
  }
}
