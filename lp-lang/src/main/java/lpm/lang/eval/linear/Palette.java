package lpm.lang.eval.linear;

import org.jspecify.annotations.Nullable;

/** Numbers of which at most 256 differ, at a byte each. Most rows repeat a few coefficients. */
final class Palette {
  private static final int MOST_VALUES = 1 << Byte.SIZE;
  private static final int SLOT_BITS = Byte.SIZE + 2;

  private final byte[] codes;
  private final double[] values;

  private Palette(byte[] codes, double[] values) {
    this.codes = codes;
    this.values = values;
  }

  /** The first so many of some numbers, or null if too many of them differ. */
  static @Nullable Palette of(double[] numbers, int count) {
    byte[] codes = new byte[count];
    double[] values = new double[MOST_VALUES];
    int[] slots = new int[1 << SLOT_BITS]; // Each holds a code plus 1.
    int distinct = 0;
    for (int index = 0; index < count; index++) {
      double number = numbers[index];
      long stirred = Double.doubleToRawLongBits(number) * 0x9E3779B97F4A7C15L;
      int slot = (int) (stirred >>> (Long.SIZE - SLOT_BITS));
      while (slots[slot] != 0 && values[slots[slot] - 1] != number) {
        slot = (slot + 1) & (slots.length - 1);
      }
      if (slots[slot] == 0) {
        if (distinct == MOST_VALUES) {
          return null;
        }
        values[distinct] = number;
        slots[slot] = ++distinct;
      }
      codes[index] = (byte) (slots[slot] - 1);
    }
    return new Palette(codes, values);
  }

  double get(int index) {
    return values[codes[index] & 0xff];
  }
}
