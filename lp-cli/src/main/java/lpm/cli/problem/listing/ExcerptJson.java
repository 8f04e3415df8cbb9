package lpm.cli.problem.listing;

import static lpm.cli.render.json.JsonOutput.writeNumber;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import lpm.cli.render.json.JsonOutput;
import lpm.io.Excerpt;

/** An excerpt as JSON, with exact numbers. */
public final class ExcerptJson {
  private ExcerptJson() {}

  public static void write(Excerpt excerpt, OutputStream stream) throws IOException {
    JsonOutput.write(
        stream,
        json -> {
          writeObjectives(excerpt.objectives(), json);
          writeRows(excerpt.rows(), json);
          json.writeObjectFieldStart("sideConstraints");
          for (Excerpt.Condition condition : excerpt.conditions()) {
            json.writeStringField(condition.name(), condition.text());
          }
          json.writeEndObject();
          writeColumns(excerpt.columns(), json);
        });
  }

  private static void writeObjectives(List<Excerpt.Objective> objectives, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart("objectives");
    for (Excerpt.Objective objective : objectives) {
      json.writeObjectFieldStart(objective.name());
      json.writeStringField("sense", objective.sense().name().toLowerCase(Locale.ROOT));
      writeNumber(json, "constant", objective.constant());
      writeTerms(objective.terms(), json);
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void writeRows(List<Excerpt.Row> rows, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("constraints");
    for (Excerpt.Row row : rows) {
      json.writeObjectFieldStart(row.name());
      writeNumber(json, "lower", row.lower());
      writeNumber(json, "upper", row.upper());
      writeTerms(row.terms(), json);
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void writeColumns(List<Excerpt.Column> columns, JsonGenerator json)
      throws IOException {
    json.writeObjectFieldStart("variables");
    for (Excerpt.Column column : columns) {
      json.writeObjectFieldStart(column.name());
      writeNumber(json, "lower", column.lower());
      writeNumber(json, "upper", column.upper());
      json.writeBooleanField("integer", column.isInteger());
      writeTerms(column.entries(), json);
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void writeTerms(List<Excerpt.Term> terms, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("coefficients");
    for (Excerpt.Term term : terms) {
      writeNumber(json, term.name(), term.coefficient());
    }
    json.writeEndObject();
  }
}
