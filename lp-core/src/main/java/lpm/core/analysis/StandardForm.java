package lpm.core.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lpm.core.model.Internal;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramBuilder;
import lpm.core.model.Sense;

/**
 * A problem rewritten to be maximised over nonnegative variables, with the list of changes.
 *
 * <p>The optimum is that of the original, negated if that was minimised. Integer variables stay
 * integer. Time and memory are in proportion to the nonzeros.
 */
public final class StandardForm {
  /**
   * One rewriting.
   *
   * @param kind what is done
   * @param name the objective, row or variable to which it is done
   * @param amount the number that the kind mentions, or else 0
   * @param results the names of the rows or variables that it gives rise to
   */
  public record Change(Kind kind, String name, double amount, List<String> results) {
    @Internal
    public Change {
      results = List.copyOf(results);
    }
  }

  /** What a {@link Change} does. */
  public enum Kind {
    /** The objective to be minimised is multiplied by -1. */
    NEGATED_OBJECTIVE,
    /** A variable becomes its lower bound, the amount, plus the result. */
    SHIFTED_VARIABLE,
    /** A variable becomes its upper bound, the amount, minus the result. */
    NEGATED_VARIABLE,
    /** A free variable becomes the first result minus the second. */
    SPLIT_VARIABLE,
    /** The upper bound of a variable, the amount, becomes a row. */
    BOUND_AS_ROW,
    /** A range or an equation becomes a {@code <=} row and a {@code >=} row. */
    SPLIT_ROW,
    /** A row with no finite bound is left out. */
    DROPPED_ROW,
    /** A row is multiplied by -1. */
    NEGATED_ROW,
    /** A {@code <=} row gets a slack, the result. */
    ADDED_SLACK,
    /** A {@code >=} row loses a surplus, the result. */
    SUBTRACTED_SURPLUS
  }

  /** Doubles tell apart all decimals of so many digits. */
  private static final int TYPED_DIGITS = 15;

  private final LinearProgram original;
  private final boolean hasSlacks;
  private final Rewriting plan;
  private final ProgramBuilder builder = LinearProgram.builder();
  private final List<Change> changes = new ArrayList<>();
  private final LinearProgram program;

  private StandardForm(LinearProgram original, boolean hasSlacks) {
    this.original = original;
    this.hasSlacks = hasSlacks;
    plan = new Rewriting(original, !hasSlacks);
    addObjective();
    addColumns();
    addRows();
    addEntries();
    program = builder.build();
  }

  /**
   * Rewrites a problem so that every row is {@code <=}.
   *
   * @throws IllegalArgumentException for a lower bound of +∞ or an upper bound of -∞
   */
  public static StandardForm of(LinearProgram program) {
    return new StandardForm(program, false);
  }

  /** As {@link #of}, but every row is an equation, with a slack {@code s_row} where needed. */
  public static StandardForm withSlacks(LinearProgram program) {
    return new StandardForm(program, true);
  }

  /** The rewritten problem. */
  public LinearProgram program() {
    return program;
  }

  /** The changes, in an order in which they could be made by hand. */
  public List<Change> changes() {
    return List.copyOf(changes);
  }

  private void addObjective() {
    if (original.sense() == Sense.MINIMIZE) {
      changes.add(new Change(Kind.NEGATED_OBJECTIVE, original.objectiveName(), 0, List.of()));
    }
    changes.addAll(plan.changes());
    double constant = original.objectiveConstant();
    for (int column = 0; column < original.columnCount(); column++) {
      constant = plusProduct(constant, original.cost(column), plan.offset(column));
    }
    builder.name(original.name()).objectiveName(original.objectiveName()).sense(Sense.MAXIMIZE);
    builder.objectiveConstant(signed(constant, original.sense() == Sense.MINIMIZE));
  }

  private void addColumns() {
    for (Rewriting.Column column : plan.columns()) {
      boolean isNegated = column.isSubtracted() != (original.sense() == Sense.MINIMIZE);
      double cost = signed(original.cost(column.source()), isNegated);
      if (original.isInteger(column.source())) {
        builder.addIntegerColumn(column.name(), cost, 0, Double.POSITIVE_INFINITY);
      } else {
        builder.addColumn(column.name(), cost, 0, Double.POSITIVE_INFINITY);
      }
    }
  }

  private void addRows() {
    double[] activities = activitiesAtOffsets();
    for (Rewriting.Row row : plan.rows()) {
      double used = row.isBound() ? plan.offset(row.source()) : activities[row.source()];
      double bound = signed(plusProduct(row.bound(), -1, used), isNegated(row));
      int index = builder.addRow(row.name(), hasSlacks ? bound : Double.NEGATIVE_INFINITY, bound);
      if (isNegated(row)) {
        changes.add(new Change(Kind.NEGATED_ROW, row.name(), 0, List.of()));
      } else if (hasSlacks && row.relation() != Relation.EQUAL) {
        addSlack(index, row);
      }
    }
  }

  private void addSlack(int index, Rewriting.Row row) {
    boolean isSurplus = row.relation() == Relation.AT_LEAST;
    String name = plan.columnNames().claim("s_" + row.name());
    int slack = builder.addColumn(name, 0, 0, Double.POSITIVE_INFINITY);
    builder.addEntry(index, slack, signed(1, isSurplus));
    Kind kind = isSurplus ? Kind.SUBTRACTED_SURPLUS : Kind.ADDED_SLACK;
    changes.add(new Change(kind, row.name(), 0, List.of(name)));
  }

  private void addEntries() {
    int[] firstSide = Rewriting.firstSides(plan.rows(), original.rowCount());
    int nextBound = firstSide[original.rowCount()];
    for (int index = 0; index < plan.columns().size(); index++) {
      Rewriting.Column column = plan.columns().get(index);
      int end = original.columnStart(column.source() + 1);
      for (int entry = original.columnStart(column.source()); entry < end; entry++) {
        int row = original.entryRow(entry);
        for (int side = firstSide[row]; side < firstSide[row + 1]; side++) {
          boolean isNegated = column.isSubtracted() != isNegated(plan.rows().get(side));
          builder.addEntry(side, index, signed(original.entryValue(entry), isNegated));
        }
      }
      if (nextBound < plan.rows().size()
          && plan.rows().get(nextBound).source() == column.source()) {
        builder.addEntry(nextBound++, index, 1);
      }
    }
  }

  private double[] activitiesAtOffsets() {
    double[] activities = new double[original.rowCount()];
    for (int column = 0; column < original.columnCount(); column++) {
      for (int entry = original.columnStart(column);
          entry < original.columnStart(column + 1);
          entry++) {
        int row = original.entryRow(entry);
        activities[row] =
            plusProduct(activities[row], original.entryValue(entry), plan.offset(column));
      }
    }
    return activities;
  }

  private boolean isNegated(Rewriting.Row row) {
    return !hasSlacks && row.relation() == Relation.AT_LEAST;
  }

  /** Never gives -0. */
  private static double signed(double value, boolean isNegated) {
    return isNegated ? 0 - value : value;
  }

  /** Works in decimal on numbers that look typed, so that 0.3 - 0.1 * 3 is 0 and not -5.5e-17. */
  private static double plusProduct(double sum, double first, double second) {
    if (first == 0 || second == 0) {
      return sum;
    }
    BigDecimal[] decimals = {
      BigDecimal.valueOf(sum), BigDecimal.valueOf(first), BigDecimal.valueOf(second)
    };
    return Arrays.stream(decimals).allMatch(decimal -> decimal.precision() <= TYPED_DIGITS)
        ? decimals[0].add(decimals[1].multiply(decimals[2])).doubleValue()
        : sum + first * second;
  }
}
