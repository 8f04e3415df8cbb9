package lpm.lang.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lpm.io.source.Diagnostic;
import lpm.io.source.InputException;
import lpm.io.source.Place;
import lpm.io.table.Table;
import lpm.lang.data.ParameterRecords;
import lpm.lang.data.SuppliedData;
import lpm.lang.tree.Declaration;

/** Stores the values of a table whose layout is known, and reports the cells that it leaves. */
final class ValueLoader {
  private final SuppliedData data;
  private final ModelNames names;
  private final Consumer<Diagnostic> warnings;

  ValueLoader(SuppliedData data, ModelNames names, Consumer<Diagnostic> warnings) {
    this.data = data;
    this.names = names;
    this.warnings = warnings;
  }

  void load(Layout layout) {
    Table table = layout.frame().table();
    int top = layout.frame().top();
    reportUnused(layout);
    Cells cells = new Cells(table, layout.firstRow(), layout.values().keySet(), data.symbols());
    Map<Integer, ParameterRecords> targets = new LinkedHashMap<>();
    layout
        .values()
        .forEach(
            (column, parameter) ->
                targets.put(column, data.extend(parameter, cells, Cells.position(top, column))));
    int[] subscripts = new int[layout.keys().size()];
    List<Diagnostic> errors = new ArrayList<>();
    for (int row = layout.firstRow();
        row < table.rowCount() && errors.size() < TableData.MOST_ERRORS;
        row++) {
      try {
        loadRow(layout, cells, targets, row, subscripts);
      } catch (InputException fault) {
        errors.addAll(fault.diagnostics());
      }
    }
    if (!errors.isEmpty()) {
      throw new InputException(errors.stream().distinct().toList());
    }
  }

  private void loadRow(
      Layout layout,
      Cells cells,
      Map<Integer, ParameterRecords> targets,
      int row,
      int[] subscripts) {
    int across = layout.keys().indexOf(Layout.ACROSS);
    boolean hasValue = false;
    for (Map.Entry<Integer, ParameterRecords> target : targets.entrySet()) {
      int column = target.getKey();
      if (cells.isAbsent(row, column)) {
        continue;
      }
      if (!hasValue) {
        cells.readTuple(row, layout.keys(), subscripts);
        hasValue = true;
      }
      if (across >= 0) {
        subscripts[across] = cells.symbol(layout.frame().top(), column);
      }
      ParameterRecords records = target.getValue();
      records.add(
          subscripts, cells.value(records.parameter(), row, column), Cells.position(row, column));
    }
    if (!hasValue && !targets.isEmpty()) {
      reportShortRow(layout, row);
    }
  }

  /** Loads a table with a row for each scalar: its name, then its value. False if it is not one. */
  boolean loadScalars(Table table) {
    Frame frame = Frame.of(table, ModelNames::meansValue);
    List<Integer> columns = frame.columns();
    if (columns.size() < 2) {
      return false;
    }
    int nameColumn = columns.get(0);
    int valueColumn =
        columns.stream()
            .skip(1)
            .filter(c -> ModelNames.meansValue(frame.heading(c)))
            .findFirst()
            .orElse(columns.get(1));
    int first = frame.top() + (isScalar(frame.heading(nameColumn)) ? 0 : 1);
    if (first == table.rowCount() || !isScalar(table.cell(first, nameColumn).content())) {
      return false;
    }
    Cells cells = new Cells(table, first, List.of(valueColumn), data.symbols());
    for (int row = first; row < table.rowCount(); row++) {
      String name = table.cell(row, nameColumn).content();
      Declaration.Parameter scalar = names.ofHeading(name);
      if (scalar == null || scalar.entity().arity() > 0) {
        warnings.accept(
            names.notRead(table.place(row, nameColumn), "this row", "no scalar parameter", name));
      } else if (!cells.isAbsent(row, valueColumn)) {
        long position = Cells.position(row, valueColumn);
        data.extend(scalar, cells, position)
            .add(new int[0], cells.value(scalar, row, valueColumn), position);
      }
    }
    return true;
  }

  /** Tells whether a table's rows, rather than its headings, name scalars. */
  boolean listsScalars(Layout layout) {
    Frame frame = layout.frame();
    return layout.keys().isEmpty()
        && layout.values().size() == 1
        && frame.columns().size() > 1
        && isScalar(frame.heading(frame.columns().get(0)))
        && (frame.table().rowCount() == frame.top() + 1
            || isScalar(frame.table().cell(frame.top() + 1, frame.columns().get(0)).content()));
  }

  private boolean isScalar(String name) {
    Declaration.Parameter parameter = names.ofHeading(name);
    return parameter != null && parameter.entity().arity() == 0;
  }

  void reportUnused(Layout layout) {
    Frame frame = layout.frame();
    Table table = frame.table();
    for (int column : layout.unusedColumns()) {
      int row = frame.top();
      while (table.cell(row, column).isBlank()) {
        row++;
      }
      Place place = table.place(row, column);
      if (row == frame.top()) {
        warnings.accept(names.notRead(place, "this column", "no parameter", frame.heading(column)));
      } else if (table.origin() == Table.Origin.CSV && column >= table.fieldCount(frame.top())) {
        throw new InputException(
            Diagnostic.error(place, "this row has more fields than the table has headings")
                .withHelp("put a field in quotes if it holds a `" + table.separator() + "`"));
      } else {
        warnings.accept(
            Diagnostic.warning(
                place, table.address(row, column) + " is not read: its column has no heading"));
      }
    }
  }

  /** A row that lacks an index has its value in the wrong column, where it would be lost. */
  private void reportShortRow(Layout layout, int row) {
    Table table = layout.frame().table();
    int fields = table.fieldCount(row);
    if (table.origin() == Table.Origin.CSV
        && fields > 1
        && layout.values().keySet().stream().allMatch(column -> column >= fields)) {
      warnings.accept(
          Diagnostic.warning(
              table.place(row, fields - 1), "this row ends before its value, so it gives none"));
    }
  }
}
