package lpm.cli.problem.listing;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import lpm.cli.render.plain.NumberText;
import lpm.cli.render.plain.TextTable;
import lpm.lang.Model;
import lpm.lang.Replacement;

/** Where a model's data is from, and what has replaced what, as text and as JSON. */
public final class DataListing {
  /** The lines that one name gets in a row, before the rest are counted. */
  private static final int MOST_LINES = 10;

  private DataListing() {}

  public static TextTable sources(Model model) {
    TextTable table = new TextTable(3).row("Data", "Given", "From");
    model.provenance().forEach(table::row);
    return table;
  }

  public static TextTable replacements(List<Replacement> all) {
    TextTable table = new TextTable(5).row("Replaced", "Was", "From", "Now", "From");
    for (int start = 0, end = 0; start < all.size(); start = end) {
      String declaration = all.get(start).declaration();
      while (end < all.size() && all.get(end).declaration().equals(declaration)) {
        end++;
      }
      addRows(all.subList(start, end), table);
    }
    return table;
  }

  /** An overlay may be a whole copy of the base with one cell changed, and that is the news. */
  private static void addRows(List<Replacement> ofOneName, TextTable table) {
    List<Replacement> changed =
        ofOneName.stream().filter(each -> !each.before().equals(each.after())).toList();
    for (Replacement each : changed.subList(0, Math.min(changed.size(), MOST_LINES))) {
      String before = each.before().isEmpty() ? "nothing" : each.before();
      table.row(each.name(), before, each.beforeSource(), each.after(), each.afterSource());
    }
    if (changed.size() > MOST_LINES) {
      table.row("and " + NumberText.count(changed.size() - MOST_LINES) + " more");
    }
    if (changed.size() < ofOneName.size()) {
      String count = NumberText.count(ofOneName.size() - changed.size());
      table.row(ofOneName.get(0).declaration(), "", "", count + " unchanged");
    }
  }

  public static void writeJson(Model model, List<Replacement> all, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart("data");
    for (List<String> source : model.provenance()) {
      writeObject(List.of("name", "given", "from"), source, json);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("replacements");
    for (Replacement each : all) {
      writeObject(
          List.of("name", "before", "beforeSource", "after", "afterSource"),
          List.of(
              each.name(), each.before(), each.beforeSource(), each.after(), each.afterSource()),
          json);
    }
    json.writeEndArray();
  }

  private static void writeObject(List<String> keys, List<String> values, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    for (int field = 0; field < keys.size(); field++) {
      json.writeStringField(keys.get(field), values.get(field));
    }
    json.writeEndObject();
  }
}
