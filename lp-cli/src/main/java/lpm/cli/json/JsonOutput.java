package lpm.cli.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import lpm.io.text.Numbers;

/** Writes JSON the way every command does. */
public final class JsonOutput {
  /** Jackson's own 8 KB would mean a system call for every hundred variables. */
  private static final int BUFFER_BYTES = 1 << 16;

  private JsonOutput() {}

  /** Starts a document. Closing it leaves the stream open, and an unfinished one unfinished. */
  public static JsonGenerator open(OutputStream stream) throws IOException {
    return new JsonFactory()
        .createGenerator(new BufferedOutputStream(stream, BUFFER_BYTES))
        .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
        .disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT)
        .setPrettyPrinter(new LinePerMember());
  }

  /** Writes a number exactly. JSON has no infinity and no NaN, so those are null. */
  public static void writeNumber(JsonGenerator json, String key, double number) throws IOException {
    json.writeFieldName(key);
    if (Double.isFinite(number)) {
      json.writeNumber(Numbers.toText(number + 0.0));
    } else {
      json.writeNull();
    }
  }
}
