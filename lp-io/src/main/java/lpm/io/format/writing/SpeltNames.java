package lpm.io.format.writing;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lpm.core.model.Names;
import lpm.io.bytes.NameIndex;
import lpm.io.bytes.NamePool;
import lpm.io.bytes.Workers;

/**
 * The names of all rows, or of all columns, as a file has them: allowed, and no two the same. Of
 * two that clash, one that needed no change keeps its name, or else the earlier.
 *
 * <p>Names go by blocks. A block that one of the {@link Families} fills is made on demand. The
 * others are spelt once, on several threads, and kept in a pool, where a name has a place.
 */
public final class SpeltNames implements Names {
  /**
   * The first {@code count} of some names.
   *
   * @param numbers for each index, the number that goes into a name that has to be made up
   */
  public record Originals(Names names, int count, boolean areRows, IntUnaryOperator numbers) {}

  private static final int BLOCK = NamePool.BLOCK;
  private static final int ON_DEMAND = -1;

  private final Originals originals;
  private final Spelling spelling;
  private final Families families;

  // Block b of the names is block pooledAs[b] of the pool, whose block p is pooledBlocks[p].
  private final int[] pooledAs;
  private final int[] pooledBlocks;
  private final NamePool pool;
  private final byte[] changes;
  private volatile boolean hasMimic;

  private SpeltNames(Originals originals, Spelling spelling, List<Family> known, Workers workers) {
    this.originals = originals;
    this.spelling = spelling;
    families = new Families(originals.names(), known, originals.count(), spelling);
    pooledAs = new int[(originals.count() + BLOCK - 1) / BLOCK];
    int[] blocks = new int[pooledAs.length];
    int pooled = 0;
    for (int block = 0; block < pooledAs.length; block++) {
      blocks[pooled] = block;
      pooledAs[block] = families.filling(block) != null ? ON_DEMAND : pooled++;
    }
    pooledBlocks = Arrays.copyOf(blocks, pooled);
    pool = new NamePool(originals.count() - (pooledAs.length - pooled) * BLOCK);
    changes = new byte[pool.size()];
    fillPool(workers);
  }

  public static SpeltNames of(Originals originals, Spelling spelling, Workers workers) {
    SpeltNames names = new SpeltNames(originals, spelling, originals.names().families(), workers);
    return names.hasMimic ? new SpeltNames(originals, spelling, List.of(), workers) : names;
  }

  private void fillPool(Workers workers) {
    NameIndex index = new NameIndex(pool);
    BitSet losers = new BitSet();
    Draft[] drafts = new Draft[workers.window()];
    for (int slot = 0; slot < drafts.length; slot++) {
      drafts[slot] = new Draft();
    }
    workers.run(
        pooledBlocks.length,
        block -> spellBlock(block, drafts[block % drafts.length]),
        block -> enterBlock(block, index, losers));
    renameLosers(index, losers);
  }

  private int sizeOf(int block) {
    return Math.min(BLOCK, pool.size() - block * BLOCK);
  }

  private int indexAt(int place) {
    return pooledBlocks[place / BLOCK] * BLOCK + place % BLOCK;
  }

  private void spellBlock(int block, Draft draft) {
    int[] starts = new int[sizeOf(block) + 1];
    draft.clear();
    for (int offset = 0; offset + 1 < starts.length; offset++) {
      int index = pooledBlocks[block] * BLOCK + offset;
      draft.append(originals.names(), index);
      int number = originals.numbers().applyAsInt(index);
      changes[block * BLOCK + offset] = (byte) spelling.respell(draft, originals.areRows(), number);
      starts[offset + 1] = draft.end;
      if (families.isMimicked(index, draft)) {
        hasMimic = true;
      }
    }
    pool.setBlock(block, draft.text, starts);
  }

  private void enterBlock(int block, NameIndex index, BitSet losers) {
    index.enterAll(
        block * BLOCK,
        block * BLOCK + sizeOf(block),
        (holder, newcomer) -> {
          if (changes[holder] != Spelling.KEPT && changes[newcomer] == Spelling.KEPT) {
            losers.set(holder);
          } else {
            losers.set(newcomer);
            index.enter(holder);
          }
        });
  }

  private void renameLosers(NameIndex index, BitSet losers) {
    int spareNumber = originals.count() + 1;
    for (int loser = losers.nextSetBit(0); loser >= 0; loser = losers.nextSetBit(loser + 1)) {
      int number = originals.numbers().applyAsInt(indexAt(loser));
      String name = pool.get(loser) + "~" + number;
      if (name.getBytes(StandardCharsets.UTF_8).length > spelling.longest()) {
        name = spelling.numbered(originals.areRows(), number);
      }
      while (index.find(name) != NameIndex.ABSENT) {
        name = spelling.numbered(originals.areRows(), spareNumber++);
      }
      pool.replace(loser, name);
      index.enter(loser);
      changes[loser] = Spelling.FORCED;
    }
  }

  @Override
  public int copyUtf8(int index, byte[] target, int offset) {
    Families.Spelt family = families.filling(index / BLOCK);
    return family != null
        ? family.names().copyUtf8(index - family.start(), target, offset)
        : pool.copyUtf8(placeOf(index), target, offset);
  }

  private int placeOf(int index) {
    return pooledAs[index / BLOCK] * BLOCK + index % BLOCK;
  }

  @Override
  public String get(int index) {
    Families.Spelt family = families.filling(index / BLOCK);
    return family != null ? family.names().get(index - family.start()) : pool.get(placeOf(index));
  }

  String original(int index) {
    return originals.names().get(index);
  }

  boolean isChanged(int index) {
    return pooledAs[index / BLOCK] == ON_DEMAND
        ? !get(index).equals(original(index))
        : changes[placeOf(index)] != Spelling.KEPT;
  }

  /** Returns, in order, the names that differ by more than glpsol's exchange of characters. */
  IntStream forced() {
    return IntStream.range(0, changes.length)
        .filter(place -> changes[place] == Spelling.FORCED)
        .map(this::indexAt);
  }
}
