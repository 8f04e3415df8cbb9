package lpm.core.model;

/**
 * The state of a running solve. Objective values are in the problem's own sense, with its constant.
 *
 * @param seconds the time since the solve began
 * @param iterations the simplex iterations so far
 * @param objective the objective at the current basis or, in branch and bound, of the best integer
 *     solution; NaN while there is none, as in phase 1 of the dual simplex
 * @param infeasibility the sum by which the current basis violates bounds; 0 in branch and bound
 * @param nodes the branch-and-bound nodes solved; 0 for a linear program
 * @param bound the value that no integer solution can beat; NaN for a linear program
 */
public record Progress(
    double seconds,
    long iterations,
    double objective,
    double infeasibility,
    long nodes,
    double bound) {
  @Internal
  public Progress {}

  /** Returns the relative distance between objective and bound, as {@link Solution#gap} does. */
  public double gap() {
    return Solution.relativeGap(objective, bound);
  }
}
