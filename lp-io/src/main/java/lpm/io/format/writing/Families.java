package lpm.io.format.writing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lpm.core.model.Names;
import lpm.io.bytes.NameIndex;
import lpm.io.bytes.NamePool;
import org.jspecify.annotations.Nullable;

/**
 * The names that need no checking, so that they can be made while writing and never stored.
 *
 * <p>A compiler vouches that the names of a family differ. If the spelling allows them all and maps
 * their alphabet one to one, they still differ afterwards. They could then clash only with a name
 * from outside that comes to start with the same stem and bracket.
 */
final class Families {
  /**
   * The names of a family as the file has them, counted from the one with the index {@code start}.
   */
  record Spelt(int start, Names names) {}

  private final BitSet members = new BitSet();
  private final NameIndex stems;
  private final @Nullable Spelt[] ofBlock;

  Families(Names names, List<Names.Family> families, int count, Spelling spelling) {
    ofBlock = new Spelt[count / NamePool.BLOCK + 1];
    List<String> trusted = new ArrayList<>();
    for (Names.Family family : families) {
      int firstBlock = (family.start() + NamePool.BLOCK - 1) / NamePool.BLOCK;
      int endBlock = family.end() / NamePool.BLOCK;
      if (firstBlock < endBlock && spelling.keepsApart(family)) {
        trusted.add(family.stem());
        members.set(family.start(), family.end());
        Spelt spelt = new Spelt(family.start(), spelling.respelt(names, family));
        Arrays.fill(ofBlock, firstBlock, endBlock, spelt);
      }
    }
    stems = NameIndex.of(Names.of(trusted), trusted.size());
  }

  /** Returns the trusted family that all names of a block belong to, if there is one. */
  @Nullable Spelt filling(int block) {
    return ofBlock[block];
  }

  /** Tells whether the last name of a draft, which has this index, looks like a family's own. */
  boolean isMimicked(int index, Draft draft) {
    if (members.isEmpty() || members.get(index)) {
      return false;
    }
    int bracket = draft.start;
    while (bracket < draft.end && draft.text[bracket] != '[' && draft.text[bracket] != '(') {
      bracket++;
    }
    return bracket < draft.end && stems.find(draft.text, draft.start, bracket) != NameIndex.ABSENT;
  }
}
