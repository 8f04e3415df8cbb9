package lpm.lang.eval.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Some consecutive rows, with their entries end to end. Chunks let rows pile up without a copy.
 *
 * <p>An entry with the coefficient 0 holds the complement of its id, which is negative.
 */
final class RowChunk {
  private static final double[] NO_NUMBERS = {};
  private static final int[] NO_ENDS = {};

  final int[] ids;
  int entries;
  int rows;
  @Nullable RowChunk next;

  private double[] coefficients;
  private @Nullable Palette packed;

  /** Where each row but the last ends. */
  private final int[] ends;

  // Bounds take no array for as long as they are those of the first row.
  private double firstLower;
  private double firstUpper;
  private double[] lower = NO_NUMBERS;
  private double[] upper = NO_NUMBERS;

  RowChunk(int mostRows, int[] ids, double[] coefficients) {
    this.ids = ids;
    this.coefficients = coefficients;
    ends = mostRows == 1 ? NO_ENDS : new int[mostRows - 1];
  }

  /** A copy whose ids can be overwritten. */
  RowChunk(RowChunk original) {
    ids = Arrays.copyOf(original.ids, original.entries);
    entries = original.entries;
    rows = original.rows;
    coefficients = original.coefficients;
    packed = original.packed;
    ends = original.ends;
    firstLower = original.firstLower;
    firstUpper = original.firstUpper;
    lower = original.lower;
    upper = original.upper;
  }

  boolean hasRoomFor(int length) {
    return rows <= ends.length && length <= ids.length - entries;
  }

  /** The array that new entries go to. */
  double[] coefficients() {
    return coefficients;
  }

  double coefficient(int entry) {
    return packed == null ? coefficients[entry] : packed.get(entry);
  }

  /** Makes a row of the entries that have been written since the last. */
  void endRow(int end, double least, double most) {
    if (rows == 0) {
      firstLower = least;
      firstUpper = most;
    } else {
      ends[rows - 1] = entries;
      if (least != firstLower || lower.length > 0) {
        lower = with(lower, firstLower, least);
      }
      if (most != firstUpper || upper.length > 0) {
        upper = with(upper, firstUpper, most);
      }
    }
    entries = end;
    rows++;
  }

  private double[] with(double[] bounds, double first, double bound) {
    double[] all = bounds;
    if (all.length == 0) {
      all = new double[ends.length + 1];
      Arrays.fill(all, 0, rows, first);
    }
    all[rows] = bound;
    return all;
  }

  /** Shrinks a full chunk if it can, and returns the array that this frees, or an empty one. */
  double[] pack() {
    packed = Palette.of(coefficients, entries);
    if (packed == null) {
      return NO_NUMBERS;
    }
    double[] freed = coefficients;
    coefficients = NO_NUMBERS;
    return freed;
  }

  int start(int row) {
    return row == 0 ? 0 : ends[row - 1];
  }

  int end(int row) {
    return row == rows - 1 ? entries : ends[row];
  }

  double lower(int row) {
    return lower.length > 0 ? lower[row] : firstLower;
  }

  double upper(int row) {
    return upper.length > 0 ? upper[row] : firstUpper;
  }

  /** Copies the bounds of the rows from one on to arrays of zeros. */
  void copyBounds(int firstRow, double[] allLower, double[] allUpper, int offset) {
    copy(lower, firstLower, firstRow, allLower, offset);
    copy(upper, firstUpper, firstRow, allUpper, offset);
  }

  private void copy(double[] bounds, double first, int firstRow, double[] target, int offset) {
    if (bounds.length > 0) {
      System.arraycopy(bounds, firstRow, target, offset, rows - firstRow);
    } else if (Double.doubleToRawLongBits(first) != 0) {
      Arrays.fill(target, offset, offset + rows - firstRow, first);
    }
  }
}
