package lpm.io.format.mps;

import java.util.concurrent.atomic.LongAdder;
import lpm.core.model.Names;
import lpm.io.bytes.Numbers;
import lpm.io.bytes.TextBuffer;

/**
 * Lays out the lines of an MPS file: one space between fields, or the fixed columns. The fields are
 * a type, a name, and two pairs of a name and a number.
 */
public final class Cards {
  /** What every solver takes for infinite, where a number must stand. */
  static final double INFINITY = 1e30;

  private static final int NUMBER_WIDTH = 12;

  private final boolean isFixed;
  private final boolean alignsRight;
  private final LongAdder rounded = new LongAdder();

  public Cards(boolean isFixed) {
    this(isFixed, false);
  }

  /** Lets a fixed number stand at the right of its field, as glpsol puts it. */
  Cards(boolean isFixed, boolean alignsRight) {
    this.isFixed = isFixed;
    this.alignsRight = alignsRight;
  }

  /** Moves to a field, counted from 0 for the type. */
  public TextBuffer field(TextBuffer text, int field) {
    return isFixed ? fixedField(text, field) : text.add(' ');
  }

  private static TextBuffer fixedField(TextBuffer text, int field) {
    return text.add(' ').padTo(Fields.fixedStart(field));
  }

  /** Starts a line with its type and first name. */
  public void open(TextBuffer text, String type, Names names, int name) {
    field(text, 0).add(type);
    field(text, 1).addName(names, name);
  }

  /**
   * Adds a row and a number to the line of a column or set, which is started or ended as needed.
   */
  void pair(TextBuffer text, Names owners, int owner, Names rows, int row, double value) {
    boolean isFirst = text.column() == 0;
    if (isFirst) {
      field(text, 1).addName(owners, owner);
    }
    field(text, isFirst ? 2 : 4).addName(rows, row);
    number(text, isFirst ? 3 : 5, value);
    if (!isFirst) {
      text.endLine();
    }
  }

  /** Ends a line that has only its first pair. */
  void closePairs(TextBuffer text) {
    if (text.column() > 0) {
      text.endLine();
    }
  }

  void number(TextBuffer text, int field, double value) {
    if (isFixed) {
      fixedNumber(text, field, value);
    } else {
      text.add(' ').addNumber(value);
    }
  }

  private void fixedNumber(TextBuffer text, int field, double value) {
    String digits = Numbers.toText(value, NUMBER_WIDTH);
    if (Numbers.parse(digits) != value) {
      rounded.increment();
    }
    field(text, field)
        .padTo(alignsRight ? text.column() + NUMBER_WIDTH - digits.length() : 0)
        .add(digits);
  }

  /** Returns how many numbers did not fit their field. */
  long roundedNumbers() {
    return rounded.sum();
  }
}
