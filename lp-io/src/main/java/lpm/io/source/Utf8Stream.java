package lpm.io.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.Place;

/**
 * Passes valid UTF-8 through, reads every other byte as Windows-1252, and refuses NUL.
 *
 * <p>The choice is made for each character and not for the file, as a stream cannot be read twice.
 * So a name is decoded the same way wherever it stands.
 */
final class Utf8Stream extends BlockStream {
  private static final int LONGEST_CHARACTER = 4;

  /**
   * A model may read hundreds of small files, so the buffer grows only once a file has filled it.
   */
  private static final int FIRST_BUFFER_BYTES = 1 << 12;

  private static final int BUFFER_BYTES = 1 << 16;

  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private final String name;
  private byte[] input = new byte[FIRST_BUFFER_BYTES];
  private ByteBuffer words = ByteBuffer.wrap(input);
  private int position;
  private int limit;
  private boolean ended;

  /** The rest of a character that did not fit in the caller's array. */
  private ByteBuffer pending = ByteBuffer.allocate(0);

  Utf8Stream(InputStream source, String name) {
    super(source);
    this.name = name;
  }

  @Override
  int readBlock(byte[] target, int offset, int length) throws IOException {
    if (!pending.hasRemaining()) {
      if (!hasCharacter()) {
        return -1;
      }
      int count = validRun(position + Math.min(length, limit - position)) - position;
      if (count > 0) {
        System.arraycopy(input, position, target, offset, count);
        position += count;
        return count;
      }
      pending = takeCharacter();
    }
    int count = Math.min(length, pending.remaining());
    pending.get(target, offset, count);
    return count;
  }

  /** Makes sure that the next character, if there is one, is in the buffer whole. */
  private boolean hasCharacter() throws IOException {
    while (!ended
        && (position == limit || (input[position] < 0 && limit - position < LONGEST_CHARACTER))) {
      if (limit == input.length && limit < BUFFER_BYTES) {
        input = Arrays.copyOf(input, BUFFER_BYTES);
        words = ByteBuffer.wrap(input);
      }
      limit -= position;
      System.arraycopy(input, position, input, 0, limit);
      position = 0;
      int count = source.read(input, limit, input.length - limit);
      ended = count < 0;
      limit += Math.max(count, 0);
    }
    return position < limit;
  }

  /** Returns where the valid characters from the position on end. */
  private int validRun(int end) {
    int at = position;
    while (at < end) {
      int length = at + Long.BYTES <= end && isAscii(words.getLong(at)) ? Long.BYTES : lengthAt(at);
      if (length == 0 || at + length > end) {
        break;
      }
      at += length;
    }
    return at;
  }

  /** Subtracting one sets the high bit of a NUL, so one test finds both kinds of odd byte. */
  private static boolean isAscii(long word) {
    return (((word - LOW_BITS) | word) & HIGH_BITS) == 0;
  }

  /** Returns the length of a well-formed character (Unicode, table 3-7) other than NUL, or 0. */
  private int lengthAt(int at) {
    int first = input[at] & 0xff;
    if (first < 0x80) {
      return first == 0 ? 0 : 1;
    }
    int length = first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
    if (first < 0xc2 || first > 0xf4 || at + length > limit) {
      return 0;
    }
    int low = first == 0xe0 ? 0xa0 : first == 0xf0 ? 0x90 : 0x80;
    int high = first == 0xed ? 0x9f : first == 0xf4 ? 0x8f : 0xbf;
    for (int index = 1; index < length; index++) {
      int next = input[at + index] & 0xff;
      if (next < low || next > high) {
        return 0;
      }
      low = 0x80;
      high = 0xbf;
    }
    return length;
  }

  private ByteBuffer takeCharacter() {
    if (input[position] == 0) {
      throw new InputException(Place.ofFile(name), "this is a binary file, not text");
    }
    int length = lengthAt(position);
    Charset charset = length > 0 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    String character = new String(input, position, Math.max(length, 1), charset);
    if (length == 0 && character.equals("\ufffd")) {
      // Five bytes have no meaning there. Windows reads them as Latin-1, which keeps them apart.
      character = new String(input, position, 1, StandardCharsets.ISO_8859_1);
    }
    position += Math.max(length, 1);
    return ByteBuffer.wrap(character.getBytes(StandardCharsets.UTF_8));
  }
}
