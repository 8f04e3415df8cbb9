package lpm.cli.answer.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lpm.cli.answer.Field;
import lpm.cli.answer.Labels;
import lpm.cli.answer.Listing;
import lpm.cli.problem.Group;
import lpm.cli.render.html.DataTable;
import lpm.cli.render.html.Html;
import lpm.cli.render.html.Page;
import lpm.cli.render.html.Settings;
import lpm.cli.render.plain.NumberText;

/** A card for each variable, or each constraint, which {@code card.js} fills when it is opened. */
final class ListingSection {
  private static final int MOST_OPEN = 12;
  private static final int MOST_WITH_ZEROS = 10_000;

  private final Page page;
  private final Listing listing;
  private final Settings settings;
  private final List<Group> groups;

  ListingSection(Page page, Listing listing, Settings settings) {
    this.page = page;
    this.listing = listing;
    this.settings = settings;
    this.groups = listing.catalog().families();
  }

  /** Adds the section, unless it would be empty. That of the variables has the page's search. */
  void add() throws IOException {
    if (groups.isEmpty()) {
      return;
    }
    Html body = page.body().open("section").element("h2", listing.title() + "s");
    if (!listing.holdsRows()) {
      body.open("div", "class", "tools find").open("label");
      body.element("span", "Find a variable or constraint");
      body.empty("input", "type", "search", "id", "find", "placeholder", example());
      body.close().element("output", "", "id", "found", "class", "muted").close();
    }
    for (Group group : groups) {
      addCard(group);
    }
    body.close();
  }

  private String example() {
    return "such as " + listing.catalog().name(groups.get(groups.size() - 1).members()[0]);
  }

  private void addCard(Group group) throws IOException {
    int[] all = group.members();
    int[] nonzeros =
        IntStream.range(0, all.length).filter(at -> !listing.isZero(all[at])).toArray();
    boolean omitsZeros = all.length > MOST_WITH_ZEROS && nonzeros.length < all.length;
    int[] listed = omitsZeros ? nonzeros : IntStream.range(0, all.length).toArray();
    List<Labels> axes = Labels.of(group, all);
    boolean isFew = groups.size() <= MOST_OPEN;
    boolean isOpen = isFew && (!listing.holdsRows() || groups.size() == 1);
    List<String> attributes =
        new ArrayList<>(
            List.of("class", "card", "data-table", table(group, axes, listed).storeIn(page)));
    addFlag(attributes, "open", isOpen);
    addFlag(attributes, "data-always-printed", isFew);
    addFlag(attributes, "data-lists-names", group.listsNames());
    addFlag(
        attributes, "data-charted", !listing.holdsRows() && nonzeros.length > 0 && all.length > 1);
    addFlag(attributes, "data-lacks-only-zeros", omitsZeros && isFullGrid(axes, all.length));
    Html body = page.body().open("details", attributes.toArray(String[]::new));
    body.open("summary").element("b", group.name());
    body.element("span", size(all, nonzeros.length), "class", "muted");
    group
        .span()
        .map(span -> settings.withoutFolders(span.fileAndLine()))
        .ifPresent(line -> body.element("span", line, "class", "place muted"));
    body.close();
    if (omitsZeros) {
      body.note("Zeros are left out of a table this large.");
    }
    body.close();
  }

  private static void addFlag(List<String> attributes, String name, boolean isSet) {
    if (isSet) {
      attributes.addAll(List.of(name, ""));
    }
  }

  private String size(int[] members, int nonzeros) {
    String active =
        listing.holdsRows()
            ? NumberText.count(Arrays.stream(members).filter(listing::isBinding).count())
                + " binding"
            : NumberText.count(nonzeros) + " nonzero";
    return NumberText.count(members.length, "member") + ", " + active;
  }

  /** Whether there is a member for every combination of labels. */
  private static boolean isFullGrid(List<Labels> axes, int memberCount) {
    return axes.stream().mapToDouble(axis -> axis.distinct().size()).reduce(1, (a, b) -> a * b)
        == memberCount;
  }

  /** The table of the members at these places in the group. */
  private DataTable table(Group group, List<Labels> axes, int[] listed) {
    int[] members = group.members();
    DataTable table = new DataTable(listed.length);
    for (int position = 0; position < axes.size(); position++) {
      Labels axis = axes.get(position);
      String title = group.indexNames().get(position);
      table.labels(title, DataTable.Role.INDEX, axis.distinct(), row -> axis.code(listed[row]));
    }
    Field key = listing.holdsRows() && listing.price() != null ? listing.price() : listing.level();
    for (Field field : listing.fieldsAndBounds()) {
      if (field.equals(key)) {
        table.keyNumbers(field.title(), row -> field.shown(members[listed[row]]));
      } else {
        table.numbers(field.title(), row -> field.shown(members[listed[row]]));
      }
    }
    return table;
  }
}
