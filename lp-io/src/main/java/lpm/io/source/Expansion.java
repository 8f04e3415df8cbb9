package lpm.io.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.LimitException;
import lpm.io.diagnostic.Place;

/** Unpacks a compressed stream, and stops one that grows as no real file does. */
final class Expansion extends BlockStream {
  private static final int HEAD_BYTES = 6;

  /** Below this size nothing is called a bomb. */
  private static final long HARMLESS_BYTES = 128L << 20;

  /** Problem files shrink 5 to 100 times; a run of one byte shrinks 1,000 times or more. */
  private static final int LARGEST_RATIO = 400;

  private final Counter packed;
  private final Place place;
  private long expandedBytes;

  private Expansion(InputStream expanded, Counter packed, Place place) {
    super(expanded);
    this.packed = packed;
    this.place = place;
  }

  /** Returns the content of a stream, unpacked if it is compressed. */
  static InputStream of(InputStream raw, String name) throws IOException {
    Place place = Place.ofFile(name);
    PushbackInputStream stream = new PushbackInputStream(raw, HEAD_BYTES);
    byte[] head = stream.readNBytes(HEAD_BYTES);
    stream.unread(head);
    refuseOtherPacking(head, place);
    Compression compression = Compression.ofContent(head);
    if (compression == Compression.NONE) {
      return stream;
    }
    Counter packed = new Counter(stream);
    try {
      return new Expansion(compression.expand(packed), packed, place);
    } catch (IOException failure) {
      throw damaged(place, failure);
    }
  }

  private static void refuseOtherPacking(byte[] head, Place place) {
    boolean zip = Signatures.has(head, "PK\u0003\u0004");
    if (zip || Signatures.has(head, "(\u00b5/\u00fd")) {
      String message = "this is " + (zip ? "a zip archive" : "Zstandard data") + ", not text";
      throw new InputException(
          Diagnostic.error(place, message).withHelp("unpack it, or use gzip, bzip2 or xz"));
    }
  }

  @Override
  int readBlock(byte[] target, int offset, int length) {
    int count;
    try {
      count = source.read(target, offset, length);
    } catch (IOException failure) {
      throw damaged(place, failure);
    }
    expandedBytes += count;
    if (expandedBytes > HARMLESS_BYTES && expandedBytes / LARGEST_RATIO > packed.bytes) {
      String message =
          "the file expands to over " + LARGEST_RATIO + " times its size, like a compression bomb";
      throw new LimitException(
          Diagnostic.error(place, message).withHelp("if you trust it, unpack it first"));
    }
    return count;
  }

  private static InputException damaged(Place place, IOException failure) {
    return failure instanceof EOFException
        ? new InputException(place, "the compressed file is cut off")
        : new InputException(place, "the compressed file is damaged: " + failure.getMessage());
  }

  /** Counts the packed bytes. */
  private static final class Counter extends BlockStream {
    long bytes;

    Counter(InputStream source) {
      super(source);
    }

    @Override
    int readBlock(byte[] target, int offset, int length) throws IOException {
      int count = source.read(target, offset, length);
      bytes += Math.max(count, 0);
      return count;
    }

    /** Java's gzip drops the later members of a joined file if a pipe is empty for a moment. */
    @Override
    public int available() {
      return 1;
    }
  }
}
