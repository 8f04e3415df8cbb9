package lpm.io.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.LimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  private static final String TEXT = "set S := Zürich “Köln” €;\r\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void dropsAByteOrderMark(String charset) throws IOException {
    String text = TEXT + "😀".repeat(20_000);
    assertThat(load(("\ufeff" + text).getBytes(Charset.forName(charset)))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void tellsAnEncodingWithoutAMark(String charset) throws IOException {
    assertThat(load(TEXT.getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
  }

  @Test
  void readsPlainAndGzipFilesWithNoLibrary() throws Exception {
    URL[] own = {TextFiles.class.getProtectionDomain().getCodeSource().getLocation()};
    try (var alone = new URLClassLoader(own, ClassLoader.getPlatformClassLoader())) {
      var bytes =
          alone.loadClass(TextFiles.class.getName()).getMethod("bytes", Path.class, Charset.class);
      for (Compression compression : List.of(Compression.NONE, Compression.GZIP)) {
        Path file = Files.write(folder.resolve("a"), pack(compression, TEXT.getBytes(UTF_8), 1));
        assertThat(bytes.invoke(null, file, null)).isEqualTo(TEXT.getBytes(UTF_8));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "BZIP2", "XZ"})
  void unpacksByContentAndRefusesACutFile(Compression compression) throws IOException {
    byte[] packed = pack(compression, TEXT.getBytes(UTF_8), 2);
    assertThat(load(packed)).isEqualTo(TEXT + TEXT);
    assertThatThrownBy(() -> load(Arrays.copyOf(packed, packed.length - 5)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the compressed file is");
  }

  @Test
  void stopsACompressionBomb() throws IOException {
    byte[] bomb = pack(Compression.GZIP, " ".repeat(1 << 20).getBytes(UTF_8), 1000);
    try (var text = TextFiles.open(new ByteArrayInputStream(bomb), "bomb.gz", null)) {
      assertThatThrownBy(() -> text.transferTo(OutputStream.nullOutputStream()))
          .isInstanceOf(LimitException.class)
          .hasMessageContaining("bomb.gz: error: the file expands to over 400 times");
    }
  }

  @Test
  void saysWhatIsNotText() {
    assertThatThrownBy(() -> TextFiles.load(folder)).hasMessageContaining("this is a folder");
    assertThatThrownBy(() -> load("\u007fELF\2\1\1\0\0".getBytes(ISO_8859_1)))
        .hasMessageContaining("this is a binary file");
    assertThatThrownBy(() -> load("PK\3\4rest".getBytes(ISO_8859_1)))
        .hasMessageContaining("this is a zip archive");
  }

  private String load(byte[] bytes) throws IOException {
    return TextFiles.load(Files.write(folder.resolve("file"), bytes)).text();
  }

  /** Packs once and joins the copies, which each format allows. */
  private static byte[] pack(Compression compression, byte[] bytes, int copies) throws IOException {
    var member = new ByteArrayOutputStream();
    try (OutputStream stream = compression.compress(member)) {
      stream.write(bytes);
    }
    return member.toString(ISO_8859_1).repeat(copies).getBytes(ISO_8859_1);
  }
}
