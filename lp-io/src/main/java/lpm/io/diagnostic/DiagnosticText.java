package lpm.io.diagnostic;

/**
 * Lays a diagnostic out for a terminal.
 *
 * <pre>
 * plan.lpm:4:17: error: `cots` is not declared
 *   4 | minimize total: cots * x;
 *     |                 ^^^^
 *     = help: did you mean `cost`?
 * </pre>
 */
final class DiagnosticText {
  /** A longer line is shown as a window of this width around the fault. */
  private static final int WIDTH = 120;

  private DiagnosticText() {}

  static String render(Diagnostic diagnostic) {
    Place place = diagnostic.place();
    StringBuilder text = new StringBuilder();
    if (!place.file().isEmpty()) {
      text.append(printable(place.toString())).append(": ");
    }
    text.append(diagnostic.severity() == Diagnostic.Severity.ERROR ? "error: " : "warning: ");
    text.append(printable(diagnostic.message()));
    boolean showsLine = !place.lineText().isBlank();
    String margin = " ".repeat(showsLine ? Long.toString(place.line()).length() + 3 : 2);
    if (showsLine) {
      appendLine(text, place, margin);
    }
    for (String note : diagnostic.notes()) {
      text.append('\n').append(margin).append("= ").append(printable(note));
    }
    return text.toString();
  }

  private static void appendLine(StringBuilder text, Place place, String margin) {
    String line = place.lineText();
    int fault = Math.min(Math.max(0, place.column() - 1), line.length());
    int from = line.length() <= WIDTH ? 0 : Math.max(0, fault - WIDTH / 2);
    int to = Math.min(line.length(), from + WIDTH);
    String cutBefore = from > 0 ? "..." : "";
    text.append("\n  ").append(place.line()).append(" | ").append(cutBefore);
    text.append(printable(line.substring(from, to)).stripTrailing());
    text.append(to < line.length() ? "..." : "");
    if (place.column() > 0) {
      int end = Math.min(to, fault + Math.max(0, place.length()));
      text.append('\n').append(margin).append("| ");
      text.append(" ".repeat(cutBefore.length() + line.codePointCount(from, fault)));
      text.append("^".repeat(Math.max(1, line.codePointCount(fault, end))));
    }
  }

  /** A file's control characters must not reach the terminal, where they could act as commands. */
  private static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int index = 0; index < characters.length; index++) {
      if (Character.isISOControl(characters[index])) {
        characters[index] = characters[index] == '\t' ? ' ' : '?';
      }
    }
    return new String(characters);
  }
}
