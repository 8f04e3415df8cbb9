package lpm.io.source;

import java.io.IOException;
import java.io.InputStream;

/** A stream over another, for which a subclass writes only the reading of a block. */
abstract class BlockStream extends InputStream {
  final InputStream source;

  BlockStream(InputStream source) {
    this.source = source;
  }

  /** Reads at least one byte, or returns -1 at the end. The length is positive. */
  abstract int readBlock(byte[] target, int offset, int length) throws IOException;

  @Override
  public final int read(byte[] target, int offset, int length) throws IOException {
    return length == 0 ? 0 : readBlock(target, offset, length);
  }

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readBlock(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public final void close() throws IOException {
    source.close();
  }
}
