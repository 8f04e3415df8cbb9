package lpm.core.presolve;

import static lpm.core.model.BasisStatus.AT_LOWER;
import static lpm.core.model.BasisStatus.AT_UPPER;
import static lpm.core.model.BasisStatus.BASIC;
import static lpm.core.presolve.LinkedLines.NONE;

import lpm.core.model.BasisStatus;
import lpm.core.model.StatusArray;

/**
 * A solution on its way back through the reductions, as of a minimisation.
 *
 * <p>Invariant, for the problem as it stood at that step: {@code activity = Ax} and {@code
 * reducedCost = costWeight·c - Aᵀy}; as many members are basic as there are rows; and a nonbasic
 * member names the bound that its dual presses on, even where both bounds are equal. An undo finds
 * values from values alone, so they are right also where there are no duals and no basis.
 */
final class RestoredPoint {
  /** One for a solution. Zero for a Farkas vector, which is a dual solution for no costs. */
  final double costWeight;

  final double[] value;
  final double[] reducedCost;
  final StatusArray columnStatus;
  final double[] activity;
  final double[] dual;
  final StatusArray rowStatus;

  /** Starts with zeros, and every row basic. */
  RestoredPoint(int rowCount, int columnCount, double costWeight) {
    this.costWeight = costWeight;
    value = new double[columnCount];
    reducedCost = new double[columnCount];
    columnStatus = new StatusArray(columnCount, AT_LOWER);
    activity = new double[rowCount];
    dual = new double[rowCount];
    rowStatus = new StatusArray(rowCount, BASIC);
  }

  /** Returns the bound that a dual or a reduced cost presses on. */
  static BasisStatus pressedBy(double dual) {
    return dual >= 0 ? AT_LOWER : AT_UPPER;
  }

  /** Returns the bound of {@code factor·x} that goes with a bound of x. */
  static BasisStatus scaled(BasisStatus bound, double factor) {
    return (bound == AT_LOWER) == (factor > 0) ? AT_LOWER : AT_UPPER;
  }

  /** Brings a removed row back, as basic. */
  void restoreRow(WorkingProblem problem, int row) {
    LinkedLines rows = problem.rows;
    double sum = 0;
    for (int entry = rows.first(row); entry != NONE; entry = rows.next(entry)) {
      sum += problem.value(entry) * value[problem.columns.of(entry)];
    }
    activity[row] = sum;
  }

  /** Gives a removed column its value and its reduced cost. Activities are left to the caller. */
  void restoreColumn(WorkingProblem problem, int column, double newValue) {
    LinkedLines columns = problem.columns;
    double sum = costWeight * problem.cost[column];
    for (int entry = columns.first(column); entry != NONE; entry = columns.next(entry)) {
      sum = Tolerance.sum(sum, -problem.value(entry) * dual[problem.rows.of(entry)]);
    }
    value[column] = newValue;
    reducedCost[column] = sum;
  }

  /** Adds a multiple of a removed column to the activities. */
  void addToActivities(WorkingProblem problem, int column, double factor) {
    LinkedLines columns = problem.columns;
    for (int entry = columns.first(column); entry != NONE; entry = columns.next(entry)) {
      activity[problem.rows.of(entry)] += factor * problem.value(entry);
    }
  }

  void makeColumnBasic(int column) {
    columnStatus.set(column, BASIC);
    reducedCost[column] = 0;
  }

  /** Makes an equation nonbasic, with more dual. Reduced costs are left to the caller. */
  void bindEquation(int row, double moreDual) {
    dual[row] = Tolerance.sum(dual[row], moreDual);
    rowStatus.set(row, pressedBy(dual[row]));
  }
}
