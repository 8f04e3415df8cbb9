package lpm.core.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Names that are picked from a first set and from a list of added ones. One derived from another
 * refers to the same first set, so a long loop of edits never nests them deep.
 */
@Internal
public final class DerivedNames implements Names {
  private final Names first;
  private final int firstCount;
  private final List<String> added;

  /** Each name's place among the first and then the added ones; null if that is its index. */
  private final int @Nullable [] places;

  private DerivedNames(Names first, int firstCount, List<String> added, int @Nullable [] places) {
    this.first = first;
    this.firstCount = firstCount;
    this.added = added;
    this.places = places;
  }

  /** Returns {@code count} names followed by some more. */
  static Names extended(Names names, int count, List<String> more) {
    if (more.isEmpty()) {
      return names;
    }
    DerivedNames old = of(names, count);
    List<String> added = new ArrayList<>(old.added);
    added.addAll(more);
    int[] places = null;
    if (old.places != null) {
      places = new int[count + more.size()];
      System.arraycopy(old.places, 0, places, 0, count);
      for (int index = 0; index < more.size(); index++) {
        places[count + index] = old.firstCount + old.added.size() + index;
      }
    }
    return new DerivedNames(old.first, old.firstCount, added, places);
  }

  /** Returns the names at some indices among {@code count}. Added ones left out are let go. */
  public static Names selected(Names names, int count, int[] source) {
    DerivedNames old = of(names, count);
    List<String> added = new ArrayList<>();
    int[] places = new int[source.length];
    for (int index = 0; index < source.length; index++) {
      places[index] = old.place(source[index]);
      if (places[index] >= old.firstCount) {
        places[index] = old.firstCount + added.size();
        added.add(old.get(source[index]));
      }
    }
    return new DerivedNames(old.first, old.firstCount, added, places);
  }

  /** Names that were derived for a program of another size are taken as a first set. */
  private static DerivedNames of(Names names, int count) {
    return names instanceof DerivedNames derived && derived.count() == count
        ? derived
        : new DerivedNames(names, count, List.of(), null);
  }

  private int count() {
    return places == null ? firstCount + added.size() : places.length;
  }

  private int place(int index) {
    return places == null ? index : places[index];
  }

  @Override
  public String get(int index) {
    int place = place(index);
    return place < firstCount ? first.get(place) : added.get(place - firstCount);
  }

  @Override
  public int copyUtf8(int index, byte[] target, int offset) {
    int place = place(index);
    return place < firstCount
        ? first.copyUtf8(place, target, offset)
        : Names.super.copyUtf8(index, target, offset);
  }

  /** An added name might be one of a family's, and a selection breaks the families up. */
  @Override
  public List<Family> families() {
    if (places != null) {
      return List.of();
    }
    return first.families().stream()
        .filter(family -> added.stream().noneMatch(name -> name.startsWith(family.stem() + "[")))
        .toList();
  }

  @Override
  public Names respelt(Family family, byte[] replacement) {
    return first.respelt(family, replacement);
  }
}
