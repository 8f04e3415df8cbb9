package lpm.core.textbook;

import java.util.List;
import lpm.core.model.Internal;
import lpm.core.model.Method;

/**
 * A run of steps under one objective.
 *
 * @param goal the objective of its tableaux
 * @param method primal or dual
 * @param first the tableau before any step
 * @param steps what is done and noticed, in order
 * @param last the tableau after all steps
 */
public record Phase(Goal goal, Method method, Tableau first, List<Step> steps, Tableau last) {
  @Internal
  public Phase {
    steps = List.copyOf(steps);
  }

  /** The objective of a phase. */
  public enum Goal {
    /** Minimise the sum of the artificial variables. */
    ARTIFICIAL_SUM,
    /** The real objective, with a penalty of M on each artificial variable. */
    BIG_M,
    /** Maximise -x0. */
    ONE_ARTIFICIAL,
    /** Costs changed so that the dual method can start, and find a feasible vertex. */
    EASY_COSTS,
    /** The problem's own objective. */
    REAL_OBJECTIVE
  }

  /** 1 for a tableau of this phase that still seeks a start, and 2 for one that has it. */
  public int number(Tableau tableau) {
    if (goal == Goal.BIG_M) {
      return tableau.basis().stream().anyMatch(tableau::isArtificial) ? 1 : 2;
    }
    return goal == Goal.REAL_OBJECTIVE ? 2 : 1;
  }
}
