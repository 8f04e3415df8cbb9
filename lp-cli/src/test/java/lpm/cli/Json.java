package lpm.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A parsed JSON value for tests: a map, list, string, double, boolean or null. */
public record Json(Object value) {
  /** Parses strictly, and fails on anything after the value. */
  public static Json parse(String text) {
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION).nextToken();
      Json json = new Json(read(parser));
      if (parser.nextToken() != null) {
        throw new AssertionError("text follows the JSON: " + text);
      }
      return json;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The member at a path of keys, which must exist. */
  public Json at(String... keys) {
    Json json = this;
    for (String key : keys) {
      if (!json.keys().contains(key)) {
        throw new AssertionError("no " + key + " among " + json.keys());
      }
      json = new Json(((Map<?, ?>) json.value).get(key));
    }
    return json;
  }

  public List<String> keys() {
    return ((Map<?, ?>) value).keySet().stream().map(String.class::cast).toList();
  }

  public List<Object> list(String... keys) {
    return new ArrayList<>((List<?>) at(keys).value);
  }

  public double number(String... keys) {
    return (Double) at(keys).value;
  }

  public String text(String... keys) {
    return (String) at(keys).value;
  }

  private static Object read(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, Object> members = new LinkedHashMap<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
          parser.nextToken();
          members.put(key, read(parser));
        }
        yield members;
      }
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(read(parser));
        }
        yield items;
      }
      case VALUE_STRING -> parser.getText();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      default -> parser.getDoubleValue();
    };
  }
}
