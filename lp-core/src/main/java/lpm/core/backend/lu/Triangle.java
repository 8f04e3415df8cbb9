package lpm.core.backend.lu;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A triangular matrix with a unit diagonal, as one list for each slot: what a solve subtracts,
 * times that slot's value, from the slots still to come. L and U are each held twice, by column for
 * solves and by row for transposed solves.
 */
final class Triangle {
  private final SparseLists lists;

  /** A bit for each slot whose list is in use and may have entries. */
  private final long[] enabled;

  private final int[] length;

  Triangle(int slotCapacity) {
    lists = new SparseLists(slotCapacity);
    enabled = new long[SlotVector.wordsFor(slotCapacity)];
    length = new int[slotCapacity];
  }

  /** Becomes the matrix with these entries. */
  void load(int slotCount, int[] list, int[] index, double[] value, int entryCount) {
    Arrays.fill(length, 0, slotCount, 0);
    Arrays.fill(enabled, 0);
    for (int entry = 0; entry < entryCount; entry++) {
      length[list[entry]]++;
    }
    lists.clear();
    for (int slot = 0; slot < slotCount; slot++) {
      lists.open(slot, length[slot]);
      enabled[slot >>> 6] |= (long) (-length[slot] >>> 31) << slot;
    }
    for (int entry = 0; entry < entryCount; entry++) {
      lists.append(list[entry], index[entry], value[entry]);
    }
  }

  /** Adds a slot with an empty list. */
  void open(int slot, int room) {
    lists.open(slot, room);
    disable(slot);
  }

  /** Adds one entry to this matrix and to its transpose. */
  void appendToBoth(Triangle transpose, int slot, int other, double value) {
    lists.append(slot, other, value);
    enable(slot);
    transpose.lists.append(other, slot, value);
    transpose.enable(other);
  }

  /** Takes the newest slot's entries out of this matrix and its transpose, and counts them. */
  int removeFromBoth(Triangle transpose, int slot) {
    for (int entry = lists.start[slot]; entry < lists.end[slot]; entry++) {
      transpose.lists.end[lists.index[entry]]--;
    }
    disable(slot);
    return lists.length(slot);
  }

  void enable(int slot) {
    enabled[slot >>> 6] |= 1L << slot;
  }

  void disable(int slot) {
    enabled[slot >>> 6] &= ~(1L << slot);
  }

  /**
   * The first half of a solve, for a matrix whose lists point to later slots. It then erases the
   * retired slots, and copies the rest to {@code copy} if there is one.
   */
  void solveAscending(SlotVector vector, long[] retired, @Nullable SparseVector copy) {
    long[] marks = vector.marks;
    for (int word = 0; word < vector.wordCount; word++) {
      if (marks[word] == 0) {
        continue;
      }
      vector.giveUpMarkingIfDense(word, vector.wordCount);
      long pending = vector.isOverLimit() ? 0 : marks[word] & enabled[word];
      while (pending != 0) {
        int bit = Long.numberOfTrailingZeros(pending);
        eliminate(vector, word * Long.SIZE + bit);
        pending = marks[word] & enabled[word] & (-2L << bit);
      }
      vector.erase(word, retired[word]);
      if (copy != null) {
        vector.copy(word, copy);
      }
    }
  }

  /** The second half of a solve, for a matrix whose lists point to earlier slots. */
  void solveDescending(SlotVector vector) {
    long[] marks = vector.marks;
    vector.dense = false;
    for (int word = vector.wordCount - 1; word >= 0; word--) {
      if (marks[word] == 0) {
        continue;
      }
      vector.giveUpMarkingIfDense(0, word + 1);
      long pending = vector.isOverLimit() ? 0 : marks[word] & enabled[word];
      while (pending != 0) {
        int bit = Long.SIZE - 1 - Long.numberOfLeadingZeros(pending);
        eliminate(vector, word * Long.SIZE + bit);
        pending = marks[word] & enabled[word] & ((1L << bit) - 1);
      }
      vector.finish(word);
    }
  }

  private void eliminate(SlotVector vector, int slot) {
    double multiple = vector.value[slot];
    if (Math.abs(multiple) > SparseVector.NEGLIGIBLE) {
      vector.subtract(lists, slot, multiple);
    } else {
      vector.value[slot] = 0;
    }
  }
}
