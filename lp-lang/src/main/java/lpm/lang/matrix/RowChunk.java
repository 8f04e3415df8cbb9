package lpm.lang.matrix;

/** Some consecutive rows, with their entries end to end. Chunks let rows pile up without a copy. */
final class RowChunk {
  final int[] ids;
  final double[] coefficients;
  final int[] rowEnd;
  final double[] lower;
  final double[] upper;
  int entries;
  int rows;

  RowChunk(int mostRows, int mostEntries) {
    ids = new int[mostEntries];
    coefficients = new double[mostEntries];
    rowEnd = new int[mostRows];
    lower = new double[mostRows];
    upper = new double[mostRows];
  }

  boolean hasRoomFor(int length) {
    return rows < rowEnd.length && length <= ids.length - entries;
  }
}
