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
import lpm.core.model.Internal;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/**
 * The ways of packing a file. Input is told by its content, output by its name. Each library sits
 * in its constant's own class, so it is loaded only when needed.
 */
@Internal
public enum Compression {
  NONE(""),

  GZIP(".gz") {
    @Override
    InputStream expand(InputStream packed) throws IOException {
      return new GZIPInputStream(packed, BUFFER_BYTES);
    }

    @Override
    public OutputStream compress(OutputStream file) throws IOException {
      return new GZIPOutputStream(file, BUFFER_BYTES);
    }
  },

  BZIP2(".bz2") {
    @Override
    InputStream expand(InputStream packed) throws IOException {
      return new BZip2CompressorInputStream(new BufferedInputStream(packed), true);
    }

    @Override
    public OutputStream compress(OutputStream file) throws IOException {
      return new BZip2CompressorOutputStream(new BufferedOutputStream(file));
    }
  },

  XZ(".xz") {
    @Override
    InputStream expand(InputStream packed) throws IOException {
      return new XZInputStream(packed, XZ_MEMORY_KIB);
    }

    @Override
    public OutputStream compress(OutputStream file) throws IOException {
      return new XZOutputStream(file, new LZMA2Options(XZ_PRESET));
    }
  };

  private static final int BUFFER_BYTES = 1 << 16;

  /** Four times what the strongest preset needs. A header may ask for gigabytes. */
  private static final int XZ_MEMORY_KIB = 1 << 18;

  /** The strongest of the quick presets. */
  private static final int XZ_PRESET = 3;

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
    return packed;
  }

  /** Returns a stream that packs into the file. Closing it finishes and closes the file. */
  public OutputStream compress(OutputStream file) throws IOException {
    return file;
  }
}
