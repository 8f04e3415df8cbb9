package lpm.core.backend.lu;

import java.util.Arrays;

/**
 * The vector that a solve works on, indexed by slot: the place of a pivot in the order of
 * elimination.
 *
 * <p>Invariant: each nonzero has its bit set in {@code marks}, and between solves all is zero. As
 * slots are in the order of the triangles, walking the bits visits just the entries that a sparse
 * result needs, in a valid order, and skips 64 zeros at a step. That gives the hyper-sparse solves
 * of Hall and McKinnon (2005) without their depth-first search.
 */
final class SlotVector {
  final double[] value;
  final long[] marks;

  /** The words of {@code marks} that cover the slots in use. */
  int wordCount;

  /** Whether all marks are set, so that a solve need not set more. */
  boolean dense;

  /** The entries of the factors that the current solve has visited. */
  int work;

  /** A solve that has visited more than this only walks to its end, and its result is void. */
  int mostWork = Integer.MAX_VALUE;

  private final int[] finished;
  private int finishedCount;

  SlotVector(int slotCapacity) {
    marks = new long[wordsFor(slotCapacity)];
    finished = new int[marks.length];
    value = new double[marks.length * Long.SIZE];
  }

  static int wordsFor(int slotCount) {
    return (slotCount + Long.SIZE - 1) / Long.SIZE;
  }

  void begin(int slotCount) {
    wordCount = wordsFor(slotCount);
    dense = false;
    work = 0;
    finishedCount = 0;
  }

  boolean isOverLimit() {
    return work > mostWork;
  }

  void add(int slot, double amount) {
    value[slot] += amount;
    marks[slot >>> 6] |= 1L << slot;
  }

  /** Subtracts a multiple of one of the lists. */
  void subtract(SparseLists lists, int list, double multiple) {
    int[] index = lists.index;
    double[] entries = lists.value;
    int start = lists.start[list];
    int end = lists.end[list];
    if (dense) {
      for (int entry = start; entry < end; entry++) {
        value[index[entry]] -= multiple * entries[entry];
      }
    } else {
      for (int entry = start; entry < end; entry++) {
        add(index[entry], -multiple * entries[entry]);
      }
    }
    work += end - start;
  }

  /** Marks these words whole, once marking entry by entry has cost more than a scan would. */
  void giveUpMarkingIfDense(int fromWord, int toWord) {
    if (!dense && work > 2 * wordCount * Long.SIZE) {
      dense = true;
      Arrays.fill(marks, fromWord, toWord, -1L);
    }
  }

  /** Zeroes the slots of one word that are in the mask. */
  void erase(int word, long mask) {
    for (long bits = marks[word] & mask; bits != 0; bits &= bits - 1) {
      value[word * Long.SIZE + Long.numberOfTrailingZeros(bits)] = 0;
    }
    marks[word] &= ~mask;
  }

  /** Appends the nonzeros of one word to a list. */
  void copy(int word, SparseVector list) {
    int count = list.count;
    for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
      int slot = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      list.index[count] = slot;
      list.value[count] = value[slot];
      count += SparseVector.keeps(value[slot]);
    }
    list.count = count;
  }

  /** Notes a word that holds part of the result, so that the others need no second look. */
  void finish(int word) {
    finished[finishedCount++] = word;
  }

  /** Moves the nonzeros to a result, each renumbered and multiplied as its slot says. */
  void unload(int[] indexOfSlot, double[] factorOfSlot, SparseVector result) {
    int[] resultIndex = result.index;
    double[] resultValue = result.value;
    int count = 0;
    for (int place = 0; place < finishedCount; place++) {
      int word = finished[place];
      for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
        int slot = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        double amount = value[slot] * factorOfSlot[slot];
        value[slot] = 0;
        resultIndex[count] = indexOfSlot[slot];
        resultValue[count] = amount;
        count += SparseVector.keeps(amount);
      }
      marks[word] = 0;
    }
    result.count = count;
  }

  /** Discards a solve that has gone halfway. */
  void clearAll() {
    for (int word = 0; word < wordCount; word++) {
      if (marks[word] != 0) {
        finish(word);
      }
    }
    clear();
  }

  /** Discards the result. */
  void clear() {
    for (int place = 0; place < finishedCount; place++) {
      int word = finished[place];
      if (Long.bitCount(marks[word]) > Long.SIZE / 4) {
        Arrays.fill(value, word * Long.SIZE, (word + 1) * Long.SIZE, 0);
        marks[word] = 0;
      } else {
        erase(word, -1L);
      }
    }
  }
}
