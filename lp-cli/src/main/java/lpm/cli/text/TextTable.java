package lpm.cli.text;

import java.util.ArrayList;
import java.util.List;

/** A table of plain text, each column as wide as its widest cell. Rows may be short. */
public final class TextTable {
  private static final int GAP = 2;

  private final List<List<String>> rows = new ArrayList<>();
  private final int leftColumns;

  /**
   * Starts an empty table. A heading is a row like any other.
   *
   * @param leftColumns how many leading columns hold names; the rest are aligned to the right
   */
  public TextTable(int leftColumns) {
    this.leftColumns = leftColumns;
  }

  /** Adds a row. */
  public TextTable row(String... cells) {
    return row(List.of(cells));
  }

  /** Adds a row. */
  public TextTable row(List<String> cells) {
    List<String> printable = new ArrayList<>(cells.size());
    for (String cell : cells) {
      printable.add(printable(cell));
    }
    rows.add(printable);
    return this;
  }

  /** The length of the longest line. */
  public int width() {
    int total = 0;
    for (int width : columnWidths()) {
      total += width + GAP;
    }
    return Math.max(0, total - GAP);
  }

  /** The lines, each ended by a line feed and with no trailing space. */
  @Override
  public String toString() {
    int[] widths = columnWidths();
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - widthOf(cell));
        line.append(column < leftColumns ? cell + padding : padding + cell).append(" ".repeat(GAP));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** Replaces control characters, with which a name in a file could command the terminal. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int at = 0; at < characters.length; at++) {
      if (Character.isISOControl(characters[at])) {
        characters[at] = '?';
      }
    }
    return new String(characters);
  }

  private int[] columnWidths() {
    int columns = 0;
    for (List<String> row : rows) {
      columns = Math.max(columns, row.size());
    }
    int[] widths = new int[columns];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], widthOf(row.get(column)));
      }
    }
    return widths;
  }

  /** Terminal cells: none for a combining accent, two for an East Asian character. */
  private static int widthOf(String cell) {
    int width = 0;
    for (int at = 0; at < cell.length(); at = cell.offsetByCodePoints(at, 1)) {
      int character = cell.codePointAt(at);
      if (Character.getType(character) != Character.NON_SPACING_MARK) {
        width += isWide(character) ? 2 : 1;
      }
    }
    return width;
  }

  private static boolean isWide(int character) {
    return (character >= 0x2E80 && character <= 0xD7A3) || Character.isIdeographic(character);
  }
}
