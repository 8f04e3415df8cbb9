package lpm.io.format.writing;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import lpm.core.model.Names;
import lpm.io.bytes.Ascii;
import lpm.io.bytes.UnicodeSpaces;

/**
 * How one format, for one solver, spells a name. A name stays as it is if it can. Otherwise some
 * characters are exchanged, or it gets an underscore in front, or it gives way to a numbered name.
 *
 * <p>Where glpsol has a habit, this follows it, because people's scripts parse those names.
 */
public abstract class Spelling {
  /** The most bytes by which {@link #respell} lengthens a name. */
  static final int GROWTH = 24;

  // What became of a name. The bitwise or of two changes is the larger.
  static final int KEPT = 0;
  static final int AS_GLPSOL = 1;
  static final int FORCED = 3;

  private static final int NUMBERED = 4;
  private static final int WIDE = 8;

  /** Shorter limits leave too little of a name to be worth cutting it. */
  private static final int SHORTEST_CUT = 32;

  private final byte[] replacement = new byte[256];
  private final byte[] effect = new byte[256];
  private final int longest;
  private String[][] reservedByLength = {};

  /** Starts with no character allowed. */
  protected Spelling(int longest) {
    this.longest = longest;
    Arrays.fill(effect, (byte) NUMBERED);
  }

  /** Returns the name for a row or column that cannot keep its own. */
  protected abstract String numbered(boolean isRow, int number);

  /** Tells whether a reader would take the start of the name for something else. */
  protected abstract boolean startsBadly(byte[] text, int from, int to);

  protected final void allow(char first, char last) {
    for (int character = first; character <= last; character++) {
      replacement[character] = (byte) character;
      effect[character] = (byte) (character < 128 ? KEPT : WIDE);
    }
  }

  /** Has a character replaced, by glpsol's habit or because a solver would misread it. */
  protected final void exchange(char character, char other, boolean asGlpsol) {
    replacement[character] = (byte) other;
    effect[character] = (byte) (asGlpsol ? AS_GLPSOL : FORCED);
  }

  /** Forbids a word, in any case. */
  protected final void reserve(String word) {
    int length = word.length();
    if (length >= reservedByLength.length) {
      int old = reservedByLength.length;
      reservedByLength = Arrays.copyOf(reservedByLength, length + 1);
      Arrays.fill(reservedByLength, old, length + 1, new String[0]);
    }
    String[] words = Arrays.copyOf(reservedByLength[length], reservedByLength[length].length + 1);
    words[words.length - 1] = word;
    reservedByLength[length] = words;
  }

  int longest() {
    return longest;
  }

  /** Respells, in place, the last name of a draft, and returns what became of it. */
  final int respell(Draft draft, boolean isRow, int number) {
    int change = exchangeCharacters(draft);
    if ((change & WIDE) != 0) {
      change = (change & ~WIDE) | flattenSpaces(draft);
    }
    if ((change & NUMBERED) != 0 || draft.length() == 0) {
      draft.replace(numbered(isRow, number));
      return FORCED;
    }
    if (isReserved(draft) || startsBadly(draft.text, draft.start, draft.end)) {
      draft.prefix('_');
      change = FORCED;
    }
    if (draft.length() <= longest) {
      return change;
    }
    if (longest < SHORTEST_CUT) {
      draft.replace(numbered(isRow, number));
    } else {
      draft.cut(longest);
    }
    return FORCED;
  }

  /** Replaces characters in place, and returns the sum of their effects. */
  private int exchangeCharacters(byte[] text, int from, int to) {
    int change = KEPT;
    for (int at = from; at < to; at++) {
      int character = text[at] & 0xff;
      change |= effect[character];
      text[at] = replacement[character];
    }
    return change;
  }

  private int exchangeCharacters(Draft draft) {
    return exchangeCharacters(draft.text, draft.start, draft.end);
  }

  /** Returns the members of a family that {@link #keepsApart} has passed, as the file has them. */
  final Names respelt(Names names, Names.Family family) {
    return names.respelt(family, replacement);
  }

  /** Tells whether a family needs only glpsol's exchanges, and no two of its letters become one. */
  final boolean keepsApart(Names.Family family) {
    Draft draft = new Draft();
    draft.append(index -> family.stem() + "[" + family.alphabet() + "]", 0);
    int length = draft.length();
    if (family.longest() > longest
        || respell(draft, false, 0) == FORCED
        || draft.length() != length) {
      return false;
    }
    int first = family.stem().length() + 1;
    String letters = new String(draft.text, first, length - 1 - first, StandardCharsets.UTF_8);
    return letters.codePoints().distinct().count() == family.alphabet().codePoints().count();
  }

  private int flattenSpaces(Draft draft) {
    int end = draft.end;
    draft.end = UnicodeSpaces.flatten(draft.text, draft.start, end);
    return draft.end == end ? KEPT : FORCED | (exchangeCharacters(draft) & ~WIDE);
  }

  private boolean isReserved(Draft draft) {
    if (draft.length() < reservedByLength.length) {
      for (String word : reservedByLength[draft.length()]) {
        if (Ascii.startsWith(draft.text, draft.start, draft.end, word)) {
          return true;
        }
      }
    }
    return false;
  }
}
