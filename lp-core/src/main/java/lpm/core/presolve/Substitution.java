package lpm.core.presolve;

import static lpm.core.presolve.LinkedLines.NONE;

import org.jspecify.annotations.Nullable;

/**
 * Solves an equation for one of its columns, and puts the result into the other rows and the
 * objective. The column's bounds are lost, so the caller must know that they will hold.
 *
 * @param pivot the entry of the equation and the column
 */
record Substitution(WorkingProblem problem, int pivot) implements Undo {
  /** A longer row is not searched for each of its integer columns, to keep the time linear. */
  private static final int LONGEST_INTEGER_ROW = 64;

  /** No entry in the pivot's row or column may be this many times larger or smaller. */
  private static final double LARGEST_FACTOR = 1e5;

  /** An entry with a larger relative error is not multiplied into others. */
  private static final double LARGEST_ERROR_SHARE = 1e-11;

  /** A longer image would fill in whatever is carried over by it. */
  private static final int LONGEST_IMAGE = 30;

  static void apply(WorkingProblem problem, int pivot) {
    LinkedLines columns = problem.columns;
    int row = problem.rows.of(pivot);
    int column = columns.of(pivot);
    problem.removeColumn(column);
    problem.removeRow(row);
    for (int entry = columns.first(column); entry != NONE; entry = columns.next(entry)) {
      if (entry != pivot) {
        subtract(problem, pivot, entry);
      }
    }
    moveCost(problem, pivot);
    problem.undos.add(new Substitution(problem, pivot));
  }

  /**
   * Tells whether {@link #moveCost} would keep the objective from being a difference of huge terms.
   */
  static boolean canMoveCost(WorkingProblem problem, int pivot) {
    return problem.cost[problem.columns.of(pivot)] == 0
        || problem.errors.largestInRow[problem.rows.of(pivot)]
            <= LARGEST_FACTOR * Math.abs(problem.value(pivot));
  }

  /** Spreads the cost of a removed column over the rest of the equation that defines it. */
  static void moveCost(WorkingProblem problem, int pivot) {
    LinkedLines rows = problem.rows;
    int row = rows.of(pivot);
    double factor = problem.cost[problem.columns.of(pivot)] / problem.value(pivot);
    if (factor != 0) {
      problem.addConstant(factor * problem.rowLower[row]);
      for (int entry = rows.first(row); entry != NONE; entry = rows.next(entry)) {
        problem.addCost(problem.columns.of(entry), -factor * problem.value(entry));
      }
    }
  }

  /**
   * Tells whether the other rows keep their meaning: the equation must not swamp their entries, and
   * their bounds must not be left with more error than digits.
   */
  static boolean isSafe(WorkingProblem problem, int pivot) {
    LinkedLines columns = problem.columns;
    int column = columns.of(pivot);
    if (columns.size(column) == 1) {
      return canMoveCost(problem, pivot);
    }
    int row = problem.rows.of(pivot);
    double size = Math.abs(problem.value(pivot));
    if (problem.errors.shareOfEntries[row] > LARGEST_ERROR_SHARE
        || !areComparable(problem, problem.rows, row, size)
        || !areComparable(problem, columns, column, size)) {
      return false;
    }
    Rounded offset = problem.rowBound(row, -1).over(problem.coefficient(pivot));
    for (int entry = columns.first(column); entry != NONE; entry = columns.next(entry)) {
      if (entry != pivot && !staysAccurate(problem, entry, offset)) {
        return false;
      }
    }
    return true;
  }

  private static boolean areComparable(
      WorkingProblem problem, LinkedLines lines, int line, double pivotSize) {
    for (int entry = lines.first(line); entry != NONE; entry = lines.next(entry)) {
      double size = Math.abs(problem.value(entry));
      if (size > LARGEST_FACTOR * pivotSize || pivotSize > LARGEST_FACTOR * size) {
        return false;
      }
    }
    return true;
  }

  private static boolean staysAccurate(WorkingProblem problem, int entry, Rounded offset) {
    Rounded coefficient = problem.coefficient(entry);
    if (coefficient.excess() > LARGEST_ERROR_SHARE * Math.abs(coefficient.value())) {
      return false;
    }
    if (offset.error() == 0) {
      return true;
    }
    int row = problem.rows.of(entry);
    Rounded amount = offset.times(coefficient);
    return Tolerance.isAccurate(problem.rowBound(row, -1).minus(amount), 1)
        && Tolerance.isAccurate(problem.rowBound(row, 1).minus(amount), 1);
  }

  /** Tells whether the pivot's column will be whole, if it must be, whenever the others are. */
  static boolean keepsIntegrality(WorkingProblem problem, int pivot, double rightHandSide) {
    if (!problem.isInteger(problem.columns.of(pivot))) {
      return true;
    }
    LinkedLines rows = problem.rows;
    if (rows.size(rows.of(pivot)) > LONGEST_INTEGER_ROW) {
      return false;
    }
    for (int entry = rows.first(rows.of(pivot)); entry != NONE; entry = rows.next(entry)) {
      if (!problem.isInteger(problem.columns.of(entry))
          || !Tolerance.isMultiple(problem.value(entry), problem.value(pivot))) {
        return false;
      }
    }
    return Tolerance.isMultiple(rightHandSide, problem.value(pivot));
  }

  /** Subtracts as much of the pivot's equation as cancels another entry of its column. */
  private static void subtract(WorkingProblem problem, int pivot, int cancelled) {
    LinkedLines rows = problem.rows;
    int equation = rows.of(pivot);
    int target = rows.of(cancelled);
    for (int entry = rows.first(equation); entry != NONE; entry = rows.next(entry)) {
      Rounded amount = scaled(problem, problem.coefficient(entry), pivot, cancelled);
      problem.addToEntry(target, problem.columns.of(entry), amount.negated());
    }
    Rounded side = scaled(problem, problem.rowBound(equation, -1), pivot, cancelled);
    problem.shiftRow(target, side.negated());
  }

  /** An integer's pivot divides all of its equation, so dividing that first loses no digits. */
  private static Rounded scaled(WorkingProblem problem, Rounded number, int pivot, int cancelled) {
    Rounded divisor = problem.coefficient(pivot);
    return problem.isInteger(problem.columns.of(pivot))
        ? problem.coefficient(cancelled).times(number.over(divisor))
        : problem.coefficient(cancelled).over(divisor).times(number);
  }

  /** The column is basic, and the equation's dual is the one that makes its reduced cost zero. */
  @Override
  public void undo(RestoredPoint point) {
    int row = problem.rows.of(pivot);
    int column = problem.columns.of(pivot);
    double coefficient = problem.value(pivot);
    double rightHandSide = problem.rowLower[row];
    point.restoreRow(problem, row);
    point.restoreColumn(
        problem, column, Tolerance.sum(rightHandSide, -point.activity[row]) / coefficient);
    point.addToActivities(problem, column, rightHandSide / coefficient);
    point.activity[row] = rightHandSide;
    point.bindEquation(row, point.reducedCost[column] / coefficient);
    point.makeColumnBasic(column);
  }

  /** Only small whole factors are followed, as those are exact. */
  @Override
  public void undo(@Nullable ColumnImage[] images) {
    LinkedLines rows = problem.rows;
    int row = rows.of(pivot);
    ColumnImage sum = ColumnImage.fixedAt(problem.rowLower[row] / problem.value(pivot));
    for (int entry = rows.first(row); entry != NONE; entry = rows.next(entry)) {
      ColumnImage other = images[problem.columns.of(entry)];
      double factor = -problem.value(entry) / problem.value(pivot);
      if (other == null || factor != Math.rint(factor) || sum.factors().size() >= LONGEST_IMAGE) {
        return;
      }
      sum = sum.plus(factor, other);
    }
    if (sum.factors().values().stream().allMatch(factor -> Math.abs(factor) <= LARGEST_FACTOR)) {
      images[problem.columns.of(pivot)] = sum;
    }
  }
}
