package lpm.io.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextBufferTest {
  private static final int WIDTH = 70;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void wrapsWordsAcrossPagesAsPlainStringsDo(boolean hasStream) {
    var written = new ByteArrayOutputStream();
    var text = new TextBuffer(hasStream ? written : null);
    var expected = new StringBuilder();
    var random = new Random(1);
    int column = 0;
    for (int count = 1; count <= 60_000; count++) {
      int length = count % 25_000 == 0 ? 300_000 : 1 + random.nextInt(40);
      String word = " " + String.valueOf((char) ('a' + count % 26)).repeat(length);
      int start = text.hold(word.length() + 1);
      text.addName(index -> word, 0).wrap(start, WIDTH);
      if (column > 0 && column + word.length() > WIDTH) {
        expected.append('\n');
        column = 0;
      }
      expected.append(word);
      column += word.length();
      if (count % 20_000 == 0) {
        text.emptyInto(written);
      }
    }
    assertThat(written.toString(UTF_8)).isEqualTo(expected.toString());
  }
}
