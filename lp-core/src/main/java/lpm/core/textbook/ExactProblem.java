package lpm.core.textbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lpm.core.analysis.Relation;
import lpm.core.analysis.Rewriting;
import lpm.core.model.Internal;
import lpm.core.model.LinearProgram;
import lpm.core.model.Sense;

/**
 * A small problem in fractions, as it would be written on a blackboard. Costs, coefficients and
 * points are lists in the order of {@code variables}.
 *
 * @param constraints the rows, a range as two of them, and then every finite bound
 */
public record ExactProblem(
    Sense sense,
    String objectiveName,
    List<String> variables,
    List<Rational> costs,
    Rational constant,
    List<Constraint> constraints) {
  @Internal
  public ExactProblem {
    variables = List.copyOf(variables);
    costs = List.copyOf(costs);
    constraints = List.copyOf(constraints);
  }

  /**
   * A row or a bound, with one right-hand side.
   *
   * @param name for a bound that has no row in the tableau, the name of its variable
   * @param origin the name of the row, or the variable, from which it comes
   */
  public record Constraint(
      String name,
      String origin,
      boolean isBound,
      List<Rational> coefficients,
      Relation relation,
      Rational rightSide) {
    @Internal
    public Constraint {
      coefficients = List.copyOf(coefficients);
    }

    /** The room that a point leaves: negative if it breaks an inequality. */
    public Rational slack(List<Rational> point) {
      Rational room = rightSide.minus(dot(coefficients, point));
      return relation == Relation.AT_LEAST ? room.negated() : room;
    }
  }

  /**
   * Takes each number as {@link Rational#of} does, and leaves out integrality.
   *
   * @throws IllegalArgumentException for a lower bound of +∞ or an upper bound of -∞
   */
  public static ExactProblem of(LinearProgram program) {
    return of(program, new Rewriting(program.relaxed(), false));
  }

  /** The first constraints are the rows of the plan, in its order. */
  static ExactProblem of(LinearProgram program, Rewriting plan) {
    List<String> variables = new ArrayList<>();
    List<Rational> costs = new ArrayList<>();
    List<Constraint> constraints = new ArrayList<>();
    for (Rewriting.Row row : plan.rows()) {
      constraints.add(constraint(program, row));
    }
    for (int column = 0; column < program.columnCount(); column++) {
      String name = program.columnName(column);
      variables.add(name);
      costs.add(Rational.of(program.cost(column)));
      boolean hasLower = Double.isFinite(program.columnLower(column));
      if (hasLower || Double.isFinite(program.columnUpper(column))) {
        Relation relation = hasLower ? Relation.AT_LEAST : Relation.AT_MOST;
        Rewriting.Row bound = new Rewriting.Row(name, column, true, relation, plan.offset(column));
        constraints.add(constraint(program, bound));
      }
    }
    return new ExactProblem(
        program.sense(),
        program.objectiveName(),
        variables,
        costs,
        Rational.of(program.objectiveConstant()),
        constraints);
  }

  /** The objective at a point. */
  public Rational objective(List<Rational> point) {
    return constant.plus(dot(costs, point));
  }

  /** Whether a point meets every constraint. */
  public boolean isFeasible(List<Rational> point) {
    return constraints.stream()
        .allMatch(
            constraint ->
                constraint.relation() == Relation.EQUAL
                    ? constraint.slack(point).isZero()
                    : constraint.slack(point).signum() >= 0);
  }

  static Rational dot(List<Rational> first, List<Rational> second) {
    Rational sum = Rational.ZERO;
    for (int index = 0; index < first.size(); index++) {
      sum = sum.plus(first.get(index).times(second.get(index)));
    }
    return sum;
  }

  private static Constraint constraint(LinearProgram program, Rewriting.Row row) {
    int source = row.source();
    return new Constraint(
        row.name(),
        row.isBound() ? program.columnName(source) : program.rowName(source),
        row.isBound(),
        coefficients(program, row),
        row.relation(),
        Rational.of(row.bound()));
  }

  private static List<Rational> coefficients(LinearProgram program, Rewriting.Row row) {
    List<Rational> dense =
        new ArrayList<>(Collections.nCopies(program.columnCount(), Rational.ZERO));
    if (row.isBound()) {
      dense.set(row.source(), Rational.ONE);
      return dense;
    }
    for (int column = 0; column < program.columnCount(); column++) {
      for (int entry = program.columnStart(column);
          entry < program.columnStart(column + 1);
          entry++) {
        if (program.entryRow(entry) == row.source()) {
          dense.set(column, Rational.of(program.entryValue(entry)));
        }
      }
    }
    return dense;
  }
}
