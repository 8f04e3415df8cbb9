package lpm.cli.answer.comparison;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lpm.cli.render.html.DataTable;
import lpm.cli.render.html.DataTable.Role;
import lpm.cli.render.html.Header;
import lpm.cli.render.html.Page;
import lpm.cli.render.html.Settings;
import lpm.cli.render.plain.NumberText;
import lpm.io.answer.AnswerComparison;
import lpm.io.answer.AnswerComparison.Bound;
import lpm.io.answer.AnswerComparison.Change;
import lpm.io.source.AtomicFile;

/** A comparison of answers as a page: for each kind of change, bars of the largest and a table. */
public final class ComparisonPage {
  private final AnswerComparison comparison;
  private final Page page;

  private ComparisonPage(AnswerComparison comparison, Page page) {
    this.comparison = comparison;
    this.page = page;
  }

  /** Writes the page of the answers that were read from two files. */
  public static void write(AnswerComparison comparison, Path before, Path after, Path file)
      throws IOException {
    // Two runs often leave files of one name, in folders that are named for their scenarios.
    int nameCount = shortName(before, 1).equals(shortName(after, 1)) ? 2 : 1;
    String first = shortName(before, nameCount);
    String second = shortName(after, nameCount);
    String title = "From " + first + " to " + second;
    Page page = new Page(title);
    ComparisonPage writer = new ComparisonPage(comparison, page);
    writer.addHeader(title, new Settings().add("Before", first).add("After", second));
    if (!comparison.isSame()) {
      writer.addSections();
    }
    AtomicFile.write(file, stream -> stream.write(page.toBytes()));
  }

  private static String shortName(Path file, int nameCount) {
    Path whole = file.toAbsolutePath().normalize();
    int end = whole.getNameCount();
    return whole.subpath(Math.max(0, end - nameCount), end).toString();
  }

  private void addHeader(String title, Settings settings) {
    Header header = new Header(title);
    if (comparison.before().hasValues() && comparison.after().hasValues()) {
      header.fact("Variables changed", NumberText.count(comparison.variables().size()));
      header.fact("Constraints changed", NumberText.count(comparison.constraints().size()));
    }
    if (!comparison.beganToBind().isEmpty() || !comparison.ceasedToBind().isEmpty()) {
      header.fact("Began to bind", NumberText.count(comparison.beganToBind().size()));
      header.fact("Ceased to bind", NumberText.count(comparison.ceasedToBind().size()));
    }
    header.addTo(page, ComparisonText.headline(comparison), settings);
  }

  private void addSections() throws IOException {
    List<String> notes = ComparisonText.notes(comparison);
    if (!notes.isEmpty()) {
      page.body().element("p", String.join(" ", notes), "class", "notice");
    }
    addChanges("parts", "What accounts for the objective", "Declaration", comparison.parts());
    addChanges("variables", "Variables", "Variable", comparison.variables());
    addBinding();
    addChanges("prices", "Shadow prices", "Constraint", comparison.prices());
    addChanges("activities", "Activities", "Constraint", comparison.constraints());
  }

  private void addChanges(String id, String heading, String noun, List<Change> changes)
      throws IOException {
    if (changes.isEmpty()) {
      return;
    }
    DataTable table = new DataTable(changes.size());
    table.words(noun, Role.INDEX, row -> changes.get(row).name());
    String data = withLevels(table, changes).storeIn(page);
    page.body().element("h2", heading);
    page.body().element("div", "", "class", "card changes", "id", id, "data-table", data);
    page.script(ComparisonPage.class, "comparison.js");
  }

  private void addBinding() throws IOException {
    List<Bound> limits = new ArrayList<>(comparison.beganToBind());
    int began = limits.size();
    limits.addAll(comparison.ceasedToBind());
    if (limits.isEmpty()) {
      return;
    }
    DataTable table = new DataTable(limits.size());
    table.words("Limit of", Role.INDEX, row -> limits.get(row).level().name());
    table.words("Binding", Role.LABEL, row -> row < began ? "began" : "ceased");
    table.words("Kind", Role.LABEL, row -> limits.get(row).isConstraint() ? "constraint" : "bound");
    page.body().element("h2", "Limits that began or ceased to bind");
    withLevels(table, limits.stream().map(Bound::level).toList()).addTo(page);
  }

  private static DataTable withLevels(DataTable table, List<Change> changes) {
    return table
        .numbers("Before", row -> NumberText.withoutNoise(changes.get(row).before()))
        .numbers("After", row -> NumberText.withoutNoise(changes.get(row).after()))
        .keyNumbers("Change", row -> changes.get(row).difference());
  }
}
