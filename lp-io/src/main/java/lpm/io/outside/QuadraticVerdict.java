package lpm.io.outside;

import java.util.function.Function;
import lpm.core.check.Certificates;
import lpm.core.check.Feasibility;
import lpm.core.check.Precision;
import lpm.core.check.Rejection;
import lpm.core.model.Solution;
import lpm.core.model.Status;
import lpm.core.problem.Feature;
import lpm.core.problem.Problem;
import lpm.core.problem.QuadraticTerms;
import lpm.core.problem.SideConstraint;

/** Tests a solver's word that a quadratic problem has no optimum, by solving linear ones. */
final class QuadraticVerdict {
  private QuadraticVerdict() {}

  static boolean isNeededFor(Problem problem) {
    return problem.features().contains(Feature.QUADRATIC_OBJECTIVE)
        || problem.features().contains(Feature.QUADRATIC_CONSTRAINT);
  }

  /**
   * Returns a proof where the linear parts give one. Otherwise infeasibility is the solver's word,
   * unless a feasible point refutes it.
   *
   * @throws Rejection if the problem is neither infeasible nor shown to be unbounded
   */
  static Solution of(Problem problem, boolean isSaidInfeasible, Function<Problem, Solution> solver)
      throws Rejection {
    Problem linear =
        problem
            .withQuadraticObjective(QuadraticTerms.NONE)
            .withSideConstraints(
                problem.sideConstraints().stream()
                    .filter(constraint -> !(constraint instanceof SideConstraint.Quadratic))
                    .toList());
    Solution any =
        solver.apply(linear.withProgram(problem.program().edit().costs(column -> 0).build()));
    if (any.status() == Status.INFEASIBLE) {
      return any;
    }
    boolean isFeasible =
        any.hasValues() && new Feasibility(problem, any.values(), Precision.WRITTEN).holds();
    if (isSaidInfeasible && !isFeasible) {
      return Solution.builder(Status.INFEASIBLE).build();
    }
    Solution flat =
        isFeasible
            ? solver.apply(linear.withProgram(Certificates.flatPart(problem, any.values())))
            : any;
    if (flat.status() == Status.LIMIT) {
      return Solution.builder(Status.LIMIT).build();
    }
    if (flat.status() != Status.UNBOUNDED) {
      throw new Rejection(
          isSaidInfeasible
              ? "it is said to be infeasible, but has a feasible point"
              : "it finds no optimum, but lpm finds no ray along which the objective is linear");
    }
    return Solution.builder(Status.UNBOUNDED)
        .values(problem.program(), flat.values())
        .ray(flat.ray().orElseThrow())
        .build();
  }
}
