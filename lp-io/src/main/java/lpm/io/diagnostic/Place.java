package lpm.io.diagnostic;

import lpm.core.model.Internal;

/**
 * Where in a file a message points.
 *
 * @param file the file's name, or an empty string if the message is about no file
 * @param line counted from 1, or 0 for the file as a whole
 * @param column counted from 1, or 0 for the line as a whole
 * @param length how many characters to underline
 * @param lineText the line itself, or an empty string if there is none to show
 */
public record Place(String file, long line, int column, int length, String lineText) {
  @Internal
  public Place {}

  /** The place of a message that is about no file, such as a fault in the command line. */
  @Internal public static final Place NOWHERE = ofFile("");

  /** Points at a whole file. */
  @Internal
  public static Place ofFile(String file) {
    return new Place(file, 0, 0, 0, "");
  }

  /** Points at a whole line. */
  @Internal
  public static Place ofLine(String file, long line, String lineText) {
    return new Place(file, line, 0, 0, lineText);
  }

  /** Returns {@code FILE:LINE:COLUMN}, as much of it as is known. */
  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
  }
}
