package lpm.core.backend.mip;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * How a search is set up.
 *
 * @param treeBytes the memory that waiting nodes may take
 * @param soloWork the work after which other threads join in
 */
record Techniques(Set<Technique> used, long treeBytes, long soloWork) {
  /**
   * Most problems are solved within this work, and never start a thread. Until then Java's compiler
   * needs a core too, and a helper that shared it would hold the lead up.
   */
  private static final long SOLO_WORK = 1_500_000_000;

  static Techniques of(Technique... used) {
    return new Techniques(Set.of(used), Runtime.getRuntime().maxMemory() / 2, SOLO_WORK);
  }

  static Techniques all() {
    return of(Technique.values());
  }

  boolean uses(Technique technique) {
    return used.contains(technique);
  }

  Techniques without(Technique... dropped) {
    Set<Technique> rest = EnumSet.noneOf(Technique.class);
    rest.addAll(used);
    rest.removeAll(List.of(dropped));
    return new Techniques(rest, treeBytes, soloWork);
  }
}
