package lpm.lang.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lpm.io.source.Diagnostic;
import lpm.io.source.InputException;
import lpm.io.table.Table;
import lpm.io.text.Numbers;
import lpm.lang.data.SetRecords;
import lpm.lang.data.SuppliedData;
import lpm.lang.tree.Declaration;
import lpm.lang.tree.Expr;
import lpm.lang.tree.Indexing;

/** Stores the members of sets: from a table named after one, or from the indices of parameters. */
final class SetLoader {
  private static final Pattern USUAL_HEADING =
      Pattern.compile(
          "(?i)(name|member|element|item|label|key|code|id|index|from|source|origin)s?");
  private static final Pattern NOT_A_MEMBER =
      Pattern.compile("(?i)(grand |sub)?(total|sum)s?:?|#\\h.*|(note|source)s?:.*");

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

  /**
   * Finds the columns of a set's own table: the subscripts of an array of sets, then the member.
   */
  Layout layoutOf(Table table, Declaration.SetDeclaration set) {
    List<Index> indices = new ArrayList<>(Index.ofDomain(set.domain(), data.model()));
    indices.addAll(Index.ofMembers(set, data.model()));
    String name = set.entity().name();
    Frame found =
        Frame.of(
            table,
            heading ->
                ModelNames.meansValue(heading)
                    || ModelNames.namesSet(heading, name)
                    || indices.stream().anyMatch(index -> index.isCalled(heading)));
    Frame frame = found.columns().size() > indices.size() ? found.withoutRowNumbers() : found;
    List<Integer> columns = frame.columns();
    if (columns.size() < indices.size()) {
      String message =
          "the set `"
              + name
              + "` needs "
              + indices.size()
              + " columns, but this table has "
              + columns.size();
      throw new InputException(table.place(frame.top(), columns.get(0)), message);
    }
    if (!hasHeadings(frame, name, indices)) {
      if (columns.size() > indices.size()) {
        String message =
            "this table has "
                + columns.size()
                + " columns, but the set `"
                + name
                + "` needs "
                + indices.size();
        throw new InputException(table.place(frame.top(), columns.get(indices.size())), message);
      }
      return new Layout(frame, false, columns, Map.of());
    }
    List<Integer> own =
        columns.stream()
            .filter(
                c ->
                    ModelNames.meansValue(frame.heading(c))
                        || ModelNames.namesSet(frame.heading(c), name))
            .toList();
    return new Layout(
        frame, true, frame.assign(indices, own.size() == indices.size() ? own : columns), Map.of());
  }

  /** A heading and a first member look alike, so where nothing tells them apart, a warning does. */
  private boolean hasHeadings(Frame frame, String set, List<Index> indices) {
    Table table = frame.table();
    List<String> top = frame.columns().stream().map(frame::heading).toList();
    if (table.origin() == Table.Origin.DATABASE
        || top.stream()
            .anyMatch(text -> ModelNames.meansValue(text) || ModelNames.namesSet(text, set))) {
      return true;
    }
    int first = frame.columns().get(0);
    if (top.stream().anyMatch(SetLoader::isNumber)
        || (!top.get(0).isEmpty() && indices.get(0).surelyHas(data.symbols().of(top.get(0)), data))
        || isUsedAsMember(top.get(0), frame)) {
      return false;
    }
    boolean isEvident =
        USUAL_HEADING.matcher(top.get(0)).matches()
            || top.stream()
                .anyMatch(text -> indices.stream().anyMatch(index -> index.isCalled(text)))
            || (table.rowCount() > frame.top() + 1
                && frame.columns().stream()
                    .anyMatch(c -> isNumber(table.cell(frame.top() + 1, c).content())));
    if (!isEvident) {
      warnings.accept(
          Diagnostic.warning(
                  table.place(frame.top(), first),
                  "`" + top.get(0) + "` is read as a heading, not as a member of `" + set + "`")
              .withHelp(
                  "put the heading VALUE or " + set + " in the first row, above all members"));
    }
    return true;
  }

  /** Headings are in the first row of a table; a text that occurs further down is a member. */
  private boolean isUsedAsMember(String text, Frame own) {
    return allTables.stream()
        .anyMatch(
            table ->
                IntStream.range(
                        table.rowCount() == 0
                            ? 0
                            : Frame.of(table, ModelNames::meansValue).top() + 1,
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
  void load(Declaration.SetDeclaration set, Layout layout) {
    Table table = layout.frame().table();
    int arity = set.entity().arity();
    if (layout.keys().size() != arity + set.dimension()) {
      String message =
          "the parameters in this table are not indexed like the set `"
              + set.entity().name()
              + "` that it is named after";
      throw new InputException(
          table.place(layout.frame().top(), layout.frame().columns().get(0)), message);
    }
    Cells cells = cellsOf(layout);
    Map<List<Integer>, SetRecords> blocks = new HashMap<>();
    if (arity == 0) {
      blocks.put(
          List.of(),
          data.open(
              set, new int[0], cells, Cells.position(layout.frame().top(), layout.keys().get(0))));
    }
    int[] tuple = new int[layout.keys().size()];
    for (int row = layout.firstRow(); row < table.rowCount(); row++) {
      cells.readTuple(row, layout.keys(), tuple);
      long position = Cells.position(row, layout.keys().get(arity));
      int[] subscripts = Arrays.copyOf(tuple, arity);
      blocks
          .computeIfAbsent(
              Arrays.stream(subscripts).boxed().toList(),
              key -> data.open(set, subscripts, cells, position))
          .add(Arrays.copyOfRange(tuple, arity, tuple.length), position);
      reportTotal(layout, set, row, layout.keys().get(0));
    }
  }

  /** Gives each set that indexes a table's parameters the table's indices, if nothing else has. */
  void imply(Layout layout) {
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
            && data.set(set.entity()) == null);
  }

  private void imply(Declaration.SetDeclaration set, Layout layout, List<Integer> columns) {
    Cells cells = cellsOf(layout);
    long header = Cells.position(layout.frame().top(), columns.get(0));
    SetRecords members =
        implied.computeIfAbsent(set.entity().id(), id -> data.open(set, new int[0], cells, header));
    int[] tuple = new int[columns.size()];
    for (int row = layout.firstRow(); row < layout.frame().table().rowCount(); row++) {
      cells.readTuple(row, columns, tuple);
      if (members.tuples().find(tuple) < 0) {
        members.continueFrom(cells, header);
        members.add(tuple, Cells.position(row, columns.get(0)));
        reportTotal(layout, set, row, columns.get(0));
      }
    }
    if (columns.size() == 1) {
      lookalikes
          .computeIfAbsent(set.entity().name(), name -> new Lookalikes(name, warnings))
          .review(layout, columns.get(0));
    }
  }

  /** Any text can be a member, so a total, a subtotal or a note would pass for one. */
  private void reportTotal(Layout layout, Declaration.SetDeclaration set, int row, int column) {
    Table table = layout.frame().table();
    String text = table.cell(row, column).content();
    boolean standsApart =
        row == table.rowCount() - 1
            && table.followsGap(row)
            && !layout.values().isEmpty()
            && layout.values().keySet().stream().allMatch(c -> table.cell(row, c).isBlank());
    if (row > layout.firstRow() && (standsApart || NOT_A_MEMBER.matcher(text).matches())) {
      warnings.accept(
          Diagnostic.warning(
                  table.place(row, column),
                  "`" + text + "` is read as a member of `" + set.entity().name() + "`")
              .withHelp("if this row is a total or a note, remove it"));
    }
  }

  private Cells cellsOf(Layout layout) {
    Frame frame = layout.frame();
    return new Cells(frame.table(), layout.firstRow(), frame.columns(), data.symbols());
  }
}
