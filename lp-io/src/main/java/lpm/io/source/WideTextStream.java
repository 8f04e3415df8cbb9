package lpm.io.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns UTF-16 or UTF-32 into UTF-8. */
final class WideTextStream extends BlockStream {
  private final Reader reader;
  private final char[] characters = new char[1 << 14];
  private ByteBuffer encoded = ByteBuffer.allocate(0);

  WideTextStream(InputStream source, Charset charset) {
    super(source);
    reader = new InputStreamReader(source, charset);
  }

  @Override
  int readBlock(byte[] target, int offset, int length) throws IOException {
    if (!encoded.hasRemaining()) {
      int count = reader.read(characters, 0, characters.length - 1);
      if (count < 0) {
        return -1;
      }
      if (Character.isHighSurrogate(characters[count - 1])) {
        count += Math.max(0, reader.read(characters, count, 1)); // Keep the pair together.
      }
      encoded = StandardCharsets.UTF_8.encode(CharBuffer.wrap(characters, 0, count));
    }
    int count = Math.min(length, encoded.remaining());
    encoded.get(target, offset, count);
    return count;
  }
}
