package lpm.io.source;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/**
 * The ways of packing a file. Input is told by its content, output by its name. Each library is
 * named only in a nested class, since merely verifying a class loads the streams that it returns.
 */
public enum Compression {
  NONE(""),
  GZIP(".gz"),
  BZIP2(".bz2"),
  XZ(".xz");

  private static final int BUFFER_BYTES = 1 << 16;

  private final String extension;

  Compression(String extension) {
    this.extension = extension;
  }

  /** Returns the compression that a file's name asks for. */
  public static Compression ofName(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    for (Compression compression : values()) {
      if (compression != NONE && name.endsWith(compression.extension)) {
        return compression;
      }
    }
    return NONE;
  }

  /** Returns a file's name in lower case, less the extension of its compression. */
  public static String plainName(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    return name.substring(0, name.length() - ofName(path).extension.length());
  }

  static Compression ofContent(byte[] head) {
    if (Signatures.has(head, "\u001f\u008b")) {
      return GZIP;
    }
    // "BZh" could start a text, so ask for the first byte of the block or end mark too.
    if (Signatures.has(head, "BZh") && head.length > 4 && (head[4] == '1' || head[4] == 0x17)) {
      return BZIP2;
    }
    return Signatures.has(head, "\u00fd7zXZ") ? XZ : NONE;
  }

  InputStream expand(InputStream packed) throws IOException {
    return switch (this) {
      case NONE -> packed;
      case GZIP -> new GZIPInputStream(packed, BUFFER_BYTES);
      case BZIP2 -> Bzip2.expand(packed);
      case XZ -> Xz.expand(packed);
    };
  }

  /** Returns a stream that packs into the file. Closing it finishes and closes the file. */
  public OutputStream compress(OutputStream file) throws IOException {
    return switch (this) {
      case NONE -> file;
      case GZIP -> new GZIPOutputStream(file, BUFFER_BYTES);
      case BZIP2 -> Bzip2.compress(file);
      case XZ -> Xz.compress(file);
    };
  }

  private static final class Bzip2 {
    static InputStream expand(InputStream packed) throws IOException {
      return new BZip2CompressorInputStream(new BufferedInputStream(packed), true);
    }

    static OutputStream compress(OutputStream file) throws IOException {
      return new BZip2CompressorOutputStream(new BufferedOutputStream(file));
    }
  }

  private static final class Xz {
    /** Four times what the strongest preset needs. A header may ask for gigabytes. */
    private static final int MEMORY_KIB = 1 << 18;

    /** The strongest of the quick presets. */
    private static final int PRESET = 3;

    static InputStream expand(InputStream packed) throws IOException {
      return new XZInputStream(packed, MEMORY_KIB);
    }

    static OutputStream compress(OutputStream file) throws IOException {
      return new XZOutputStream(file, new LZMA2Options(PRESET));
    }
  }
}
