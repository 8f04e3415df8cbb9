package lpm.core.backend.mip.heuristics;

import lpm.core.backend.mip.search.SavedBasis;
import lpm.core.model.LinearProgram;
import org.jspecify.annotations.Nullable;

/** Searches a restriction of a worker's problem, for the same incumbent. */
public interface SideSearch {
  /**
   * Returns whether the search came to its end within the limits.
   *
   * @param basis one of the worker's, to start from
   */
  boolean run(LinearProgram restricted, @Nullable SavedBasis basis, long nodeLimit, long workLimit);
}
