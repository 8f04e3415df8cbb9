package lpm.lang.data.byname;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lpm.io.bytes.Numbers;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.table.reading.Table;
import lpm.lang.data.Origin;
import lpm.lang.data.SetRecords;
import lpm.lang.data.SuppliedData;
import lpm.lang.data.TotalRows;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Indexing;

/** Stores the members of sets: from a table named after one, or from the indices of parameters. */
final class SetLoader {
  private static final Pattern USUAL_HEADING =
      Pattern.compile(
          "(?i)(name|member|element|item|label|key|code|id|index|from|source|origin)s?");

  private final SuppliedData data;
  private final List<Table> allTables;
  private final Consumer<Diagnostic> warnings;

  /** The sets that no table or data file gives, by their id, as parameters' tables fill them. */
  private final Map<Integer, SetRecords> implied = new HashMap<>();

  private final Map<String, Lookalikes> lookalikes = new HashMap<>();

  SetLoader(SuppliedData data, List<Table> allTables, Consumer<Diagnostic> warnings) {
    this.data = data;
    this.allTables = allTables;
    this.warnings = warnings;
  }

  /** Takes a plain set's file as one column if its first row, a single field, heads the set. */
  Table asMeant(Table table, Declaration.SetDeclaration set) {
    String heading = table.cell(0, 0).content();
    String name = set.entity().name();
    if (set.entity().arity() + set.dimension() > 1
        || !isHeadingOf(name, heading)
        || table.rowCount() < 2
        || IntStream.range(0, table.width())
            .mapToObj(column -> table.cell(1, column).content())
            .anyMatch(below -> isHeadingOf(name, below))) {
      return table;
    }
    Table column = table.asOneColumn();
    if (column == null
        && table.origin() == Table.Origin.CSV
        && ModelNames.meansValue(heading)
        && table.fieldCount(0) == 1
        && !table.cell(1, 1).isBlank()) {
      throw ValueLoader.tooManyFields(table, table.place(1, 1));
    }
    if (column == null) {
      return table;
    }
    if (!ModelNames.meansValue(heading)
        && IntStream.range(1, table.rowCount())
            .allMatch(row -> table.fieldCount(row) == table.width())) {
      warnings.accept(
          Diagnostic.warning(
                  column.place(1, 0), "each line is read as one member of `" + name + "`")
              .withHelp("head the members VALUE or, if the first line is a title, delete it"));
    }
    return column;
  }

  private static boolean isHeadingOf(String set, String text) {
    return ModelNames.meansValue(text)
        || ModelNames.namesSet(text, set)
        || USUAL_HEADING.matcher(text).matches();
  }

  /**
   * Finds the columns of a set's own table: the subscripts of an array of sets, then the member.
   */
  TableLayout layoutOf(Table table, Declaration.SetDeclaration set) {
    List<Index> indices = new ArrayList<>(Index.ofDomain(set.domain(), data.model()));
    indices.addAll(Index.ofMembers(set, data.model()));
    String name = set.entity().name();
    Region found =
        Region.of(
            table,
            heading ->
                ModelNames.meansValue(heading)
                    || ModelNames.namesSet(heading, name)
                    || indices.stream().anyMatch(index -> index.isCalled(heading)));
    Region region = found.columns().size() > indices.size() ? found.withoutRowNumbers() : found;
    List<Integer> columns = region.columns();
    if (columns.size() < indices.size()) {
      String message =
          "the set `"
              + name
              + "` needs "
              + indices.size()
              + " columns, but this table has "
              + columns.size();
      throw new InputException(table.place(region.top(), columns.get(0)), message);
    }
    if (!hasHeadings(region, name, indices)) {
      if (columns.size() > indices.size()) {
        String message =
            "this table has "
                + columns.size()
                + " columns, but the set `"
                + name
                + "` needs "
                + indices.size();
        throw new InputException(table.place(region.top(), columns.get(indices.size())), message);
      }
      return new TableLayout(region, false, columns, Map.of());
    }
    List<Integer> own =
        columns.stream()
            .filter(
                c ->
                    ModelNames.meansValue(region.heading(c))
                        || ModelNames.namesSet(region.heading(c), name))
            .toList();
    return new TableLayout(
        region,
        true,
        region.assign(indices, own.size() == indices.size() ? own : columns),
        Map.of());
  }

  /** A heading and a first member look alike, so where nothing tells them apart, a warning does. */
  private boolean hasHeadings(Region region, String set, List<Index> indices) {
    Table table = region.table();
    List<String> top = region.columns().stream().map(region::heading).toList();
    if (table.origin() == Table.Origin.DATABASE
        || top.stream()
            .anyMatch(text -> ModelNames.meansValue(text) || ModelNames.namesSet(text, set))) {
      return true;
    }
    int first = region.columns().get(0);
    if (top.stream().anyMatch(SetLoader::isNumber)
        || (!top.get(0).isEmpty() && indices.get(0).surelyHas(data.symbols().of(top.get(0)), data))
        || isUsedAsMember(top.get(0), region)) {
      return false;
    }
    boolean isEvident =
        USUAL_HEADING.matcher(top.get(0)).matches()
            || top.stream()
                .anyMatch(text -> indices.stream().anyMatch(index -> index.isCalled(text)))
            || (table.rowCount() > region.top() + 1
                && region.columns().stream()
                    .anyMatch(c -> isNumber(table.cell(region.top() + 1, c).content())));
    if (!isEvident) {
      warnings.accept(
          Diagnostic.warning(
                  table.place(region.top(), first),
                  "`" + top.get(0) + "` is read as a heading, not as a member of `" + set + "`")
              .withHelp(
                  "put the heading VALUE or " + set + " in the first row, above all members"));
    }
    return true;
  }

  /** Headings are in the first row of a table; a text that occurs further down is a member. */
  private boolean isUsedAsMember(String text, Region own) {
    return allTables.stream()
        .anyMatch(
            table ->
                IntStream.range(
                        table.rowCount() == 0
                            ? 0
                            : Region.of(table, ModelNames::meansValue).top() + 1,
                        table.rowCount())
                    .filter(row -> !table.equals(own.table()) || row > own.top())
                    .anyMatch(
                        row ->
                            IntStream.range(0, table.width())
                                .anyMatch(c -> table.cell(row, c).content().equals(text))));
  }

  private static boolean isNumber(String text) {
    return !Double.isNaN(Numbers.parse(text.replace(',', '.')));
  }

  /** Stores the index columns of a table as the members of the set that it is named after. */
  void load(Declaration.SetDeclaration set, TableLayout layout) {
    Table table = layout.region().table();
    int arity = set.entity().arity();
    if (layout.keys().size() != arity + set.dimension()) {
      String message =
          "the parameters in this table are not indexed like the set `"
              + set.entity().name()
              + "` that it is named after";
      throw new InputException(
          table.place(layout.region().top(), layout.region().columns().get(0)), message);
    }
    Cells cells = cellsOf(layout);
    Map<List<Integer>, SetRecords> blocks = new HashMap<>();
    if (arity == 0) {
      blocks.put(
          List.of(),
          data.open(
              set, new int[0], cells, Origin.ofCell(layout.region().top(), layout.keys().get(0))));
    }
    int[] tuple = new int[layout.keys().size()];
    for (int row = layout.firstRow(); row < table.rowCount(); row++) {
      cells.readTuple(row, layout.keys(), tuple);
      long position = Origin.ofCell(row, layout.keys().get(arity));
      int[] subscripts = Arrays.copyOf(tuple, arity);
      blocks
          .computeIfAbsent(
              Arrays.stream(subscripts).boxed().toList(),
              key -> data.open(set, subscripts, cells, position))
          .add(Arrays.copyOfRange(tuple, arity, tuple.length), position);
      reportTotal(layout, set, row, layout.keys().get(0));
    }
    if (!layout.values().isEmpty()) {
      blocks.values().forEach(SetRecords::asKeys);
    }
  }

  /** Gives each set that indexes a table's parameters the table's indices, if nothing else has. */
  void imply(TableLayout layout) {
    for (Declaration.Parameter parameter : layout.values().values()) {
      int start = 0;
      for (Indexing.Entry entry : parameter.domain().entries()) {
        int width =
            (int) entry.positions().stream().filter(p -> !(p instanceof Indexing.Filter)).count();
        if (entry.set() instanceof Expr.SetRef named
            && data.model().declaration(named.entity()) instanceof Declaration.SetDeclaration set
            && width == set.dimension()
            && isOpen(set)) {
          imply(set, layout, layout.keys().subList(start, start + width));
        }
        start += width;
      }
    }
  }

  private boolean isOpen(Declaration.SetDeclaration set) {
    return implied.containsKey(set.entity().id())
        || (set.entity().arity() == 0
            && set.value() == null
            && set.defaultValue() == null
            && data.lacks(set.entity()));
  }

  private void imply(Declaration.SetDeclaration set, TableLayout layout, List<Integer> columns) {
    Cells cells = cellsOf(layout);
    long header = Origin.ofCell(layout.region().top(), columns.get(0));
    SetRecords members =
        implied.computeIfAbsent(set.entity().id(), id -> data.open(set, new int[0], cells, header));
    int[] tuple = new int[columns.size()];
    for (int row = layout.firstRow(); row < layout.region().table().rowCount(); row++) {
      cells.readTuple(row, columns, tuple);
      if (members.tuples().find(tuple) < 0) {
        members.continueFrom(cells, header);
        members.add(tuple, Origin.ofCell(row, columns.get(0)));
        reportTotal(layout, set, row, columns.get(0));
      }
    }
    if (columns.size() == 1) {
      lookalikes
          .computeIfAbsent(set.entity().name(), name -> new Lookalikes(name, warnings))
          .review(layout, columns.get(0));
    }
  }

  private void reportTotal(
      TableLayout layout, Declaration.SetDeclaration set, int row, int column) {
    Table table = layout.region().table();
    String text = table.cell(row, column).content();
    boolean standsApart =
        row == table.rowCount() - 1
            && table.followsGap(row)
            && !layout.values().isEmpty()
            && layout.values().keySet().stream().allMatch(c -> table.cell(row, c).isBlank());
    if (row > layout.firstRow() && (standsApart || TotalRows.isLabel(text))) {
      warnings.accept(TotalRows.warning(table.place(row, column), text, set.entity().name()));
    }
  }

  private Cells cellsOf(TableLayout layout) {
    Region region = layout.region();
    return new Cells(region.table(), layout.firstRow(), region.columns(), data.symbols());
  }
}
