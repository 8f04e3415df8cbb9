package lpm.lang.data.byname;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import lpm.io.bytes.Numbers;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.Place;
import lpm.io.table.reading.Cell;
import lpm.io.table.reading.CellNumbers;
import lpm.io.table.reading.Table;
import lpm.lang.data.Origin;
import lpm.lang.data.Symbols;
import lpm.lang.front.tree.Declaration;

/**
 * Reads a table's cells as symbols and values. A cell that looks like a number is one, in quotes or
 * not and whatever its stored type, because the programs that save tables differ in just that.
 */
final class Cells implements Origin {
  private final Table table;
  private final Symbols symbols;
  private final CellNumbers numbers;

  Cells(Table table, int firstRow, Collection<Integer> valueColumns, Symbols symbols) {
    this.table = table;
    this.symbols = symbols;
    numbers =
        new CellNumbers(
            table, firstRow, valueColumns.stream().mapToInt(column -> column).toArray());
  }

  @Override
  public Place place(long position) {
    return table.place(Origin.rowOf(position), Origin.columnOf(position));
  }

  /** The label is beside the value or, in a grid, above it. */
  @Override
  public Place placeOfLabel(long header, long position, int code) {
    int row = Origin.rowOf(position);
    int top = Origin.rowOf(header);
    String label = symbols.text(code);
    for (int column = 0; column < table.width(); column++) {
      if (column != Origin.columnOf(position) && table.cell(row, column).content().equals(label)) {
        return table.place(row, column);
      }
    }
    boolean isAbove = table.cell(top, Origin.columnOf(position)).content().equals(label);
    return table.place(isAbove ? top : row, Origin.columnOf(position));
  }

  /** An empty cell means the default, and so does a point, as in a data section. */
  boolean isAbsent(int row, int column) {
    Cell cell = table.cell(row, column);
    return cell.isBlank() || cell.content().equals(".");
  }

  /** Reads subscripts or a member into {@code tuple}. */
  void readTuple(int row, List<Integer> columns, int[] tuple) {
    for (int position = 0; position < tuple.length; position++) {
      if (columns.get(position) != TableLayout.ACROSS) {
        tuple[position] = symbol(row, columns.get(position));
      }
    }
  }

  int symbol(int row, int column) {
    String text = content(row, column);
    if (text.isEmpty()) {
      throw new InputException(
          error(row, column, "is empty, but an index belongs here")
              .withHelp("fill it in, also where it repeats the row above"));
    }
    double number = Numbers.parse(text);
    // Only where commas separate no fields can a label such as 0,5 be a number.
    if (table.separator() != ',' && table.origin() == Table.Origin.CSV && isDecimalComma(text)) {
      number = numbers.at(row, column);
    }
    // A no-break space, as pasted from a page, looks like any other.
    return Double.isFinite(number) ? symbols.of(number) : symbols.of(text.replace('\u00a0', ' '));
  }

  private static boolean isDecimalComma(String text) {
    return text.indexOf(',') > 0 && text.matches("-?\\d+,\\d+");
  }

  double value(Declaration.Parameter parameter, int row, int column) {
    if (parameter.values() == Declaration.Values.SYMBOLIC) {
      return symbol(row, column);
    }
    String text = content(row, column);
    double number = number(row, column);
    if (Double.isInfinite(number)) {
      throw new InputException(error(row, column, "holds `" + text + "`, which is too large"));
    }
    if (Double.isNaN(number)) {
      String name = parameter.entity().name();
      throw new InputException(
          error(row, column, "holds `" + text + "`, but `" + name + "` needs a number")
              .withHelp(
                  text.matches("-?\\d+(:\\d\\d)+")
                      ? "write a time as a plain number, in the unit that the model uses"
                      : "leave a cell empty to give it the default"));
    }
    return number;
  }

  /** The number in a cell, or NaN. MathProg's Infinity is the largest double. */
  double number(int row, int column) {
    double number = numbers.at(row, column);
    if (!Double.isNaN(number)) {
      return number;
    }
    return switch (table.cell(row, column).content().toLowerCase(Locale.ROOT)) {
      case "true" -> 1;
      case "false" -> 0;
      case "inf", "+inf", "infinity", "+infinity" -> Double.MAX_VALUE;
      case "-inf", "-infinity" -> -Double.MAX_VALUE;
      default -> Double.NaN;
    };
  }

  /** The text of a cell. It is an InputException if it has no value. */
  String content(int row, int column) {
    Cell cell = table.cell(row, column);
    if (cell.kind() == Cell.Kind.FAULT) {
      throw new InputException(
          error(row, column, cell.text())
              .withHelp("give it a value; a formula gets one when a spreadsheet program saves it"));
    }
    return cell.content();
  }

  Diagnostic error(int row, int column, String predicate) {
    return Diagnostic.error(table.place(row, column), table.address(row, column) + " " + predicate);
  }
}
