package lpm.io.write;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import lpm.core.model.Names;
import lpm.io.text.NameIndex;
import lpm.io.text.NamePool;
import lpm.io.text.Workers;

/**
 * The names of all rows, or of all columns, as a file has them: allowed, and no two the same.
 *
 * <p>Of two that clash, one that needed no change keeps its name, or else the earlier. Each name is
 * asked for once, on some thread, since a compiler makes its names on demand.
 */
public final class SpeltNames {
  private final Spelling spelling;
  private final Names originals;
  private final boolean areRows;
  private final IntUnaryOperator numbers;
  private final NamePool pool;
  private final byte[] changes;

  /**
   * Spells the first {@code count} names.
   *
   * @param numbers for each index, the number that goes into a name that has to be made up
   */
  public SpeltNames(
      Spelling spelling,
      Names originals,
      int count,
      boolean areRows,
      IntUnaryOperator numbers,
      Workers workers) {
    this.spelling = spelling;
    this.originals = originals;
    this.areRows = areRows;
    this.numbers = numbers;
    pool = new NamePool(count);
    changes = new byte[count];
    spellAll(workers);
  }

  private void spellAll(Workers workers) {
    NameIndex index = new NameIndex(pool);
    BitSet losers = new BitSet();
    Draft[] drafts = new Draft[workers.window()];
    for (int slot = 0; slot < drafts.length; slot++) {
      drafts[slot] = new Draft();
    }
    workers.run(
        (pool.size() + NamePool.BLOCK - 1) / NamePool.BLOCK,
        block -> spellBlock(block, drafts[block % drafts.length]),
        block -> enterBlock(block, index, losers));
    int spareNumber = pool.size() + 1;
    for (int loser = losers.nextSetBit(0); loser >= 0; loser = losers.nextSetBit(loser + 1)) {
      String name = pool.get(loser) + "~" + numbers.applyAsInt(loser);
      if (name.getBytes(StandardCharsets.UTF_8).length > spelling.longest()) {
        name = spelling.numbered(areRows, numbers.applyAsInt(loser));
      }
      while (index.find(name) != NameIndex.ABSENT) {
        name = spelling.numbered(areRows, spareNumber++);
      }
      pool.replace(loser, name);
      index.enter(loser);
      changes[loser] = Spelling.FORCED;
    }
  }

  private int sizeOf(int block) {
    return Math.min(NamePool.BLOCK, pool.size() - block * NamePool.BLOCK);
  }

  private void spellBlock(int block, Draft draft) {
    int first = block * NamePool.BLOCK;
    int[] starts = new int[sizeOf(block) + 1];
    draft.clear();
    for (int place = 1; place < starts.length; place++) {
      int index = first + place - 1;
      draft.append(originals, index);
      changes[index] = (byte) spelling.respell(draft, areRows, numbers.applyAsInt(index));
      starts[place] = draft.end;
    }
    pool.setBlock(block, draft.text, starts);
  }

  private void enterBlock(int block, NameIndex index, BitSet losers) {
    int first = block * NamePool.BLOCK;
    for (int newcomer = first, end = first + sizeOf(block); newcomer < end; newcomer++) {
      int holder = index.enter(newcomer);
      if (holder == NameIndex.ABSENT) {
        continue;
      }
      if (isChanged(holder) && !isChanged(newcomer)) {
        losers.set(holder);
      } else {
        losers.set(newcomer);
        index.enter(holder);
      }
    }
  }

  public NamePool pool() {
    return pool;
  }

  String original(int index) {
    return originals.get(index);
  }

  public boolean isChanged(int index) {
    return changes[index] != Spelling.KEPT;
  }

  /** Tells whether the name differs by more than glpsol's exchange of characters. */
  boolean isForced(int index) {
    return changes[index] == Spelling.FORCED;
  }
}
