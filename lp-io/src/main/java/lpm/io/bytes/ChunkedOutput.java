package lpm.io.bytes;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;

/**
 * A text file whose long parts are formatted on several threads.
 *
 * <p>A part is cut into chunks by its size alone, so the bytes do not depend on the number of
 * threads. A failure to write is an {@link java.io.UncheckedIOException}.
 */
public final class ChunkedOutput {
  /** Formats some consecutive items as whole lines. Several threads may call it at once. */
  public interface Part {
    void write(TextBuffer text, int from, int to);
  }

  /** Items and terms in a chunk: few enough that its text stays in the processor's cache. */
  private static final int CHUNK_WORK = 1 << 13;

  /** A chunk with one huge item goes straight to the stream, so that it needs no huge buffer. */
  private static final int HUGE_WORK = 1 << 15;

  private final OutputStream stream;
  private final Workers workers;
  private final TextBuffer direct;
  private final TextBuffer[] buffers;

  public ChunkedOutput(OutputStream stream, Workers workers) {
    this.stream = stream;
    this.workers = workers;
    direct = new TextBuffer(stream);
    buffers = new TextBuffer[workers.window()];
  }

  /** Returns the buffer for the lines between parts. */
  public TextBuffer text() {
    return direct;
  }

  public void line(String line) {
    direct.addUtf8(line).endLine();
  }

  /** Writes a header and the lines of each item that passes a test, or nothing if none does. */
  public void writeSection(
      String header, int count, IntPredicate hasLines, ObjIntConsumer<TextBuffer> lines) {
    int first = 0;
    while (first < count && !hasLines.test(first)) {
      first++;
    }
    if (first < count) {
      line(header);
      int skipped = first;
      write(
          count - skipped,
          (text, from, to) -> {
            for (int item = skipped + from; item < skipped + to; item++) {
              if (hasLines.test(item)) {
                lines.accept(text, item);
              }
            }
          });
    }
  }

  /** Writes items of about one line each. */
  public void write(int count, Part part) {
    write(count, item -> 0, part);
  }

  /** Writes items of uneven size, given how many terms come before each. */
  public void write(int count, IntUnaryOperator termsBefore, Part part) {
    int[] cuts = cuts(count, termsBefore);
    IntPredicate isHuge = chunk -> work(termsBefore, cuts[chunk], cuts[chunk + 1]) > HUGE_WORK;
    workers.run(
        cuts.length - 1,
        chunk -> {
          if (!isHuge.test(chunk)) {
            part.write(buffer(chunk), cuts[chunk], cuts[chunk + 1]);
          }
        },
        chunk -> {
          if (isHuge.test(chunk)) {
            part.write(direct, cuts[chunk], cuts[chunk + 1]);
          } else {
            flush();
            buffer(chunk).emptyInto(stream);
          }
        });
  }

  private TextBuffer buffer(int chunk) {
    int slot = chunk % buffers.length;
    if (buffers[slot] == null) {
      buffers[slot] = new TextBuffer(null);
    }
    return buffers[slot];
  }

  private static int[] cuts(int count, IntUnaryOperator termsBefore) {
    int[] cuts = new int[(int) (work(termsBefore, 0, count) / CHUNK_WORK) + 2];
    int chunks = 0;
    while (cuts[chunks] < count) {
      int from = cuts[chunks];
      // Bisect for the first end that gives a full chunk.
      int low = from + 1;
      int high = (int) Math.min(count, (long) from + CHUNK_WORK);
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (work(termsBefore, from, middle) < CHUNK_WORK) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      cuts[++chunks] = low;
    }
    return Arrays.copyOf(cuts, chunks + 1);
  }

  private static long work(IntUnaryOperator termsBefore, int from, int to) {
    return (long) to - from + termsBefore.applyAsInt(to) - termsBefore.applyAsInt(from);
  }

  /** Sends what is buffered to the stream. */
  public void flush() {
    direct.emptyInto(stream);
  }
}
