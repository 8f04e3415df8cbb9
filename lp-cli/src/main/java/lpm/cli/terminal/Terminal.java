package lpm.cli.terminal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.Place;

/**
 * The three standard streams, always in UTF-8. Results go to standard output; progress, warnings
 * and errors go to standard error.
 *
 * <p>A failure to write a result, such as a full disk or a closed pipe, ends the command with an
 * {@link UncheckedIOException}. A plain {@link PrintWriter} would lose it in silence.
 */
public final class Terminal {
  private final InputStream in;
  private final OutputStream outBytes;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean outIsScreen;
  private final boolean errIsScreen;
  private final boolean ownsProcess;

  public Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean outIsScreen,
      boolean errIsScreen) {
    this(in, out, err, outIsScreen, errIsScreen, false);
  }

  private Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean outIsScreen,
      boolean errIsScreen,
      boolean ownsProcess) {
    this.in = in;
    this.outBytes = new ResultStream(out);
    this.out = new PrintWriter(utf8(outBytes), false);
    this.err = new PrintWriter(utf8(err), true);
    this.outIsScreen = outIsScreen;
    this.errIsScreen = errIsScreen;
    this.ownsProcess = ownsProcess;
  }

  /** The streams of this process. Java cannot ask about each one, so the launcher tells. */
  public static Terminal system() {
    String screens = System.getProperty("lpm.screens", "");
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        screens.contains("1"),
        screens.contains("2"),
        true);
  }

  private static BufferedWriter utf8(OutputStream stream) {
    return new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
  }

  public InputStream in() {
    return in;
  }

  /** Standard output as text. It is flushed when the command ends. */
  public PrintWriter out() {
    return out;
  }

  /** Standard output as bytes, after any text printed so far. Closing it does nothing. */
  public OutputStream outBytes() {
    out.flush();
    return outBytes;
  }

  /** Standard error, flushed by each {@code println}. */
  public PrintWriter err() {
    return err;
  }

  /** Tells whether a person is reading standard output, so that a summary suits better than all. */
  public boolean outIsScreen() {
    return outIsScreen;
  }

  /** Tells whether a person is watching standard error, so that progress is worth showing. */
  public boolean errIsScreen() {
    return errIsScreen;
  }

  /**
   * Makes the first Ctrl-C cancel some work, from now to the end of the process. So one that comes
   * just after the work has ended does not cost its result.
   */
  public void cancelOnCtrlC(Runnable cancel) {
    if (ownsProcess) {
      new CtrlC(cancel, this::offerSecondCtrlC);
    }
  }

  private void offerSecondCtrlC() {
    if (errIsScreen) {
      err.println("\nFinishing with what is known; press Ctrl-C again to end at once");
    }
  }

  /** Shows a warning or an error. */
  public void report(Diagnostic diagnostic) {
    err.println(diagnostic);
  }

  /** Shows a warning that is about no file. */
  public void warn(String message) {
    report(Diagnostic.warning(Place.NOWHERE, message));
  }

  /** Turns failures into unchecked ones, which pass through a {@link PrintWriter}. */
  private static final class ResultStream extends OutputStream {
    private final OutputStream target;

    ResultStream(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int oneByte) {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        target.write(bytes, offset, length);
      } catch (IOException failure) {
        String message = "cannot write to standard output: " + failure.getMessage();
        throw new UncheckedIOException(new IOException(message, failure));
      }
    }
  }
}
