package lpm.io.bytes;

/**
 * Writes numbers as {@link Numbers#write} does, and remembers the text of recent ones. A generated
 * matrix repeats a few thousand coefficients, and finding 17 digits costs ten times a copy.
 */
final class RecentNumbers {
  private static final int PLACE_BITS = 10;

  private final double[] values = new double[1 << PLACE_BITS];
  private final byte[] lengths = new byte[values.length];
  private final byte[] texts = new byte[values.length * Numbers.LONGEST];

  /** Writes where there is room for {@link Numbers#LONGEST} bytes, and returns the end. */
  int write(double value, byte[] target, int offset) {
    int whole = (int) value;
    if (whole == value && whole > -10 && whole < 10) { // Among them 0, which marks an empty place.
      target[offset] = '-';
      int digit = whole < 0 ? offset + 1 : offset;
      target[digit] = (byte) ('0' + (whole < 0 ? -whole : whole));
      return digit + 1;
    }
    return recall(value, target, offset);
  }

  private int recall(double value, byte[] target, int offset) {
    if (value == (int) value) {
      return Numbers.write(value, target, offset);
    }
    long stirred = Double.doubleToRawLongBits(value) * 0x9E3779B97F4A7C15L;
    int place = (int) (stirred >>> (Long.SIZE - PLACE_BITS));
    int start = place * Numbers.LONGEST;
    if (values[place] != value) {
      values[place] = value;
      lengths[place] = (byte) (Numbers.write(value, texts, start) - start);
    }
    System.arraycopy(texts, start, target, offset, lengths[place]);
    return offset + lengths[place];
  }
}
