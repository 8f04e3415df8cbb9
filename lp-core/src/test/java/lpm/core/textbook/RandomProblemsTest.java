package lpm.core.textbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import lpm.core.Solver;
import lpm.core.analysis.Relation;
import lpm.core.model.LinearProgram;
import lpm.core.model.Method;
import lpm.core.model.Solution;
import lpm.core.model.Status;
import lpm.core.textbook.ExactProblem.Constraint;
import lpm.core.textbook.Outcome.Weight;
import lpm.core.textbook.TextbookOptions.Rule;
import lpm.core.textbook.TextbookOptions.Start;
import org.junit.jupiter.api.Test;

/** Every rule and start must agree with the revised simplex, and prove its answer exactly. */
class RandomProblemsTest {
  private static final int PROBLEMS = Integer.getInteger("lpm.problems", 60);

  @Test
  void everyRuleAndStartAgreesWithTheRevisedSimplex() {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int seed = 0; seed < PROBLEMS; seed++) {
      LinearProgram program = Problems.random(seed);
      Solution expected = new Solver(program).solve();
      seen.add(expected.status());
      for (Rule rule : Rule.values()) {
        TextbookOptions options = TextbookOptions.defaults().withRule(rule).withSeed(seed);
        String label = "seed " + seed + ", " + rule;
        check(Walkthrough.of(program, options.withMethod(Method.DUAL)), expected, label + ", dual");
        for (Start start : Start.values()) {
          check(Walkthrough.of(program, options.withStart(start)), expected, label + ", " + start);
        }
      }
    }
    assertThat(seen).containsExactly(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
  }

  private static void check(Walkthrough walk, Solution expected, String label) {
    ExactProblem problem = walk.problem();
    if (walk.outcome() instanceof Outcome.Optimal optimal) {
      assertThat(expected.status()).as(label).isEqualTo(Status.OPTIMAL);
      assertThat(optimal.objective().doubleValue())
          .as(label)
          .isCloseTo(expected.objective(), within(1e-7));
      checkOptimum(problem, optimal, label);
    } else if (walk.outcome() instanceof Outcome.Unbounded ray) {
      assertThat(expected.status()).as(label).isEqualTo(Status.UNBOUNDED);
      checkRay(problem, ray, label);
    } else {
      assertThat(expected.status()).as(label).isEqualTo(Status.INFEASIBLE);
      List<Weight> weights = ((Outcome.Infeasible) walk.outcome()).weights();
      List<Rational> zeros = Collections.nCopies(problem.variables().size(), Rational.ZERO);
      assertThat(boundProvedBy(weights, zeros, 1, label).signum()).as(label).isNegative();
    }
  }

  private static void checkOptimum(ExactProblem problem, Outcome.Optimal optimal, String label) {
    List<List<Rational>> points = new ArrayList<>(List.of(optimal.point()));
    optimal.otherOptimum().ifPresent(points::add);
    assertThat(points).as(label).doesNotHaveDuplicates();
    for (List<Rational> point : points) {
      assertThat(problem.isFeasible(point)).as(label).isTrue();
      assertThat(problem.objective(point)).as(label).isEqualTo(optimal.objective());
    }
    Rational bound =
        boundProvedBy(optimal.duals(), problem.costs(), -problem.sense().sign(), label);
    assertThat(bound.plus(problem.constant())).as(label).isEqualTo(optimal.objective());
  }

  private static void checkRay(ExactProblem problem, Outcome.Unbounded ray, String label) {
    List<Rational> far = new ArrayList<>();
    for (int column = 0; column < ray.point().size(); column++) {
      far.add(ray.point().get(column).plus(ray.direction().get(column).times(Rational.of(1e30))));
    }
    assertThat(problem.isFeasible(ray.point()) && problem.isFeasible(far)).as(label).isTrue();
    assertThat(ExactProblem.dot(problem.costs(), ray.direction()).signum())
        .as(label)
        .isEqualTo(-problem.sense().sign());
  }

  /**
   * Checks that the weights have the right signs and add up to the target; gives the right side.
   */
  private static Rational boundProvedBy(
      List<Weight> weights, List<Rational> target, int signOfAtMost, String label) {
    List<Rational> sum = new ArrayList<>(Collections.nCopies(target.size(), Rational.ZERO));
    Rational bound = Rational.ZERO;
    for (Weight weight : weights) {
      Constraint constraint = weight.constraint();
      int sign = weight.value().signum() * signOfAtMost;
      Relation forbidden = sign > 0 ? Relation.AT_LEAST : Relation.AT_MOST;
      assertThat(sign == 0 || constraint.relation() != forbidden).as(label).isTrue();
      for (int column = 0; column < sum.size(); column++) {
        Rational term = weight.value().times(constraint.coefficients().get(column));
        sum.set(column, sum.get(column).plus(term));
      }
      bound = bound.plus(weight.value().times(constraint.rightSide()));
    }
    assertThat(sum).as(label).isEqualTo(target);
    return bound;
  }
}
