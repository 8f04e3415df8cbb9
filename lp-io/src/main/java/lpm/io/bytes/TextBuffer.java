package lpm.io.bytes;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lpm.core.model.Names;
import org.jspecify.annotations.Nullable;

/**
 * Output text as bytes. A full page goes to the stream if there is one, and else waits for {@link
 * #emptyInto}.
 */
public final class TextBuffer {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Page(byte[] bytes, int size) {}

  private static final int PAGE_BYTES = 1 << 17;

  private final @Nullable OutputStream stream;
  private final List<Page> fullPages = new ArrayList<>();
  private final Deque<byte[]> sparePages = new ArrayDeque<>();
  private final RecentNumbers numbers = new RecentNumbers();
  private byte[] bytes = new byte[PAGE_BYTES];
  private int size;

  /** Where the current line starts. It is negative once that page is left behind. */
  private int lineStart;

  TextBuffer(@Nullable OutputStream stream) {
    this.stream = stream;
  }

  /** Appends an ASCII character. */
  public TextBuffer add(char character) {
    if (size == bytes.length) {
      makeRoom(1);
    }
    bytes[size++] = (byte) character;
    return this;
  }

  /** Appends three ASCII characters, which is quicker than a string of them. */
  public TextBuffer add(char first, char second, char third) {
    reserve(3);
    byte[] text = bytes;
    int at = size;
    text[at] = (byte) first;
    text[at + 1] = (byte) second;
    text[at + 2] = (byte) third;
    size = at + 3;
    return this;
  }

  /** Appends a few ASCII characters. */
  @SuppressWarnings("deprecation") // It is deprecated for not encoding, which ASCII does not need.
  public TextBuffer add(String ascii) {
    int length = ascii.length();
    reserve(length);
    ascii.getBytes(0, length, bytes, size);
    size += length;
    return this;
  }

  /** Appends any text. */
  public TextBuffer addUtf8(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    reserve(encoded.length);
    System.arraycopy(encoded, 0, bytes, size, encoded.length);
    size += encoded.length;
    return this;
  }

  public TextBuffer addName(Names names, int index) {
    int end = names.copyUtf8(index, bytes, size);
    size = end >= 0 ? end : addLongName(names, index);
    return this;
  }

  private int addLongName(Names names, int index) {
    int end = -1;
    for (int room = 1 << 10; end < 0; room *= 2) {
      reserve(room);
      end = names.copyUtf8(index, bytes, size);
    }
    return end;
  }

  public TextBuffer addNumber(double value) {
    reserve(Numbers.LONGEST);
    size = numbers.write(value, bytes, size);
    return this;
  }

  /** Appends spaces up to a column, if the line is shorter. */
  public TextBuffer padTo(int column) {
    while (column() < column) {
      add(' ');
    }
    return this;
  }

  /** If the line is too long, moves what stands from a column on to a line of its own. */
  public TextBuffer wrap(int from, int width) {
    if (column() > width && from > 0) {
      int length = column() - from;
      add('\n');
      System.arraycopy(bytes, size - 1 - length, bytes, size - length, length);
      lineStart = size - length;
      bytes[lineStart - 1] = '\n';
    }
    return this;
  }

  /** Keeps the next bytes, up to a count, on one page, so that {@link #wrap} can move them. */
  public int hold(int count) {
    reserve(count);
    return column();
  }

  public void endLine() {
    add('\n');
    lineStart = size;
  }

  /** Returns the number of bytes in the current line. */
  public int column() {
    return size - lineStart;
  }

  private void reserve(int room) {
    if (room > bytes.length - size) {
      makeRoom(room);
    }
  }

  private void makeRoom(int room) {
    if (stream != null) {
      emptyInto(stream);
    } else {
      fullPages.add(new Page(bytes, size));
      bytes = sparePages.isEmpty() ? new byte[PAGE_BYTES] : sparePages.pop();
      lineStart -= size;
      size = 0;
    }
    if (room > bytes.length) {
      bytes = new byte[room];
    }
  }

  /** A failure is unchecked, to pass through the code that formats. */
  void emptyInto(OutputStream target) {
    try {
      for (Page page : fullPages) {
        target.write(page.bytes(), 0, page.size());
        sparePages.push(page.bytes());
      }
      fullPages.clear();
      target.write(bytes, 0, size);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    lineStart -= size;
    size = 0;
  }
}
