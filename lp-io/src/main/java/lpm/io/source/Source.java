package lpm.io.source;

import lpm.io.diagnostic.Place;

/**
 * The whole text of an input file, under the name that messages give it.
 *
 * <p>Places in it are offsets. Lines are counted only when a message is made, which is rare.
 */
public final class Source {
  private final String name;
  private final String text;

  /** Makes a source from text that is already decoded. */
  public Source(String name, String text) {
    this.name = name;
    this.text = text;
  }

  /** Returns the file's name, as the user wrote it. */
  public String name() {
    return name;
  }

  /** Returns the file's text. */
  public String text() {
    return text;
  }

  /** Returns the characters from {@code start} up to, but not including, {@code end}. */
  public Span span(int start, int end) {
    return new Span(this, start, end);
  }

  /** Finds the line of a span, and the part of that line which the span covers. */
  Place place(int start, int end) {
    int offset = Math.max(0, Math.min(start, text.length()));
    int line = 1;
    int lineStart = 0;
    for (int index = 0; index < offset; index++) {
      char character = text.charAt(index);
      if (character == '\n' || (character == '\r' && !text.startsWith("\n", index + 1))) {
        line++;
        lineStart = index + 1;
      }
    }
    int lineEnd = lineStart;
    while (lineEnd < text.length()
        && text.charAt(lineEnd) != '\n'
        && text.charAt(lineEnd) != '\r') {
      lineEnd++;
    }
    String lineText = text.substring(lineStart, lineEnd);
    return new Place(name, line, offset - lineStart + 1, Math.min(end, lineEnd) - offset, lineText);
  }
}
