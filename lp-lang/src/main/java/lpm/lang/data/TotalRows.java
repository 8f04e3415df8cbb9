package lpm.lang.data;

import java.util.regex.Pattern;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.Place;

/** Any text can be a member of a set, so a table's total, subtotal or note would pass for one. */
public final class TotalRows {
  private static final Pattern LABEL =
      Pattern.compile("(?i)(grand |sub)?(total|sum)s?:?|#\\h.*|(note|source)s?:.*");

  /**
   * The last letters of the labels that have no colon. A test of those is quicker than the pattern.
   */
  private static final String ENDINGS = "lmsLMS";

  private TotalRows() {}

  public static boolean isLabel(String text) {
    return !text.isEmpty()
        && (text.charAt(0) == '#'
            || text.indexOf(':') >= 0
            || ENDINGS.indexOf(text.charAt(text.length() - 1)) >= 0)
        && LABEL.matcher(text).matches();
  }

  public static Diagnostic warning(Place place, String text, String set) {
    return Diagnostic.warning(place, "`" + text + "` is read as a member of `" + set + "`")
        .withHelp("if this row is a total or a note, remove it");
  }
}
