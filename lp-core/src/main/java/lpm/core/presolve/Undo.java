package lpm.core.presolve;

import org.jspecify.annotations.Nullable;

/** One step back from a reduction. Steps are undone in the reverse of their order. */
interface Undo {
  /** Turns a point of the problem after the reduction into one of the problem before it. */
  void undo(RestoredPoint point);

  /**
   * Turns the images of the columns after the reduction into those before it. A column that is no
   * linear function of the remaining ones keeps null.
   */
  default void undo(@Nullable ColumnImage[] images) {}
}
