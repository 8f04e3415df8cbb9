package lpm.lang.data;

import lpm.io.diagnostic.Place;

/** Where records came from. Each record keeps one long, whose meaning is the origin's own. */
public interface Origin {
  /** The file's name, with the sheet or table if it holds several. */
  default String file() {
    return place(0).file();
  }

  Place place(long position);

  /** The position of a table's cell. */
  static long ofCell(int row, int column) {
    return (long) row << Integer.SIZE | column;
  }

  static int rowOf(long cell) {
    return (int) (cell >> Integer.SIZE);
  }

  static int columnOf(long cell) {
    return (int) cell;
  }

  /** Where a record gets one of its subscripts from, which in a table is not beside its value. */
  default Place placeOfLabel(long header, long position, int code) {
    return place(position);
  }
}
