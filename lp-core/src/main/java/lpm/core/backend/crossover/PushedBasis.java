package lpm.core.backend.crossover;

import java.util.Arrays;
import java.util.function.IntPredicate;
import lpm.core.backend.Crew;
import lpm.core.backend.lu.BasisFactors;
import lpm.core.backend.lu.ColumnMatrix;
import lpm.core.backend.lu.IndependentColumns;
import lpm.core.backend.lu.MovableColumns;
import lpm.core.backend.lu.SparseVector;

/** The basis that the pushes change, and the rows and columns of its tableau, all by variable. */
final class PushedBasis {
  private static final int NONE = -1;

  /** A column must be this far from those chosen before it, to be in the first basis. */
  private static final double LEAST_FIRST_PIVOT = 1e-3;

  /** The relative gap allowed between two ways to compute a pivot. */
  private static final double PIVOT_GAP = 1e-6;

  // The work of a line of the tableau beside its solve, and of using one of its entries.
  private static final int WORK_OF_LINE = 1000;
  private static final int WORK_OF_ENTRY = 8;

  /** The last row and the last column that were asked for. */
  final SparseVector row;

  final SparseVector column;

  long pivots;

  private final ColumnMatrix matrix;
  private final int[] basic;
  private final int[] position;
  private final BasisFactors factors;
  private final Crew crew;
  private final SparseVector inverseRow;
  private final SparseVector rightSide;

  /** The nonbasic variables that rows are computed for. */
  private final MovableColumns listed;

  private final boolean[] isListed;

  /** The variables for whose exchange the factors are prepared. */
  private int rowOwner = NONE;

  private int columnOwner = NONE;

  /** Starts from as many of these variables as are clearly independent. */
  PushedBasis(ColumnMatrix matrix, int[] candidates, Crew crew) {
    this.matrix = matrix;
    this.crew = crew;
    int variableCount = matrix.logical(matrix.rowCount);
    basic = IndependentColumns.among(matrix, candidates, LEAST_FIRST_PIVOT, crew::spend);
    position = new int[variableCount];
    row = new SparseVector(variableCount);
    column = new SparseVector(matrix.rowCount);
    inverseRow = new SparseVector(matrix.rowCount);
    rightSide = new SparseVector(matrix.rowCount);
    listed = new MovableColumns(matrix);
    isListed = new boolean[variableCount];
    factors = new BasisFactors(matrix);
    refactorize();
  }

  boolean isBasic(int variable) {
    return position[variable] != NONE;
  }

  /** Lets rows have entries for just these of the nonbasic variables. */
  void listOnly(IntPredicate isWanted) {
    for (int variable = 0; variable < isListed.length; variable++) {
      setListed(variable, !isBasic(variable) && isWanted.test(variable));
    }
  }

  void setListed(int variable, boolean isWanted) {
    if (isWanted && !isListed[variable]) {
      listed.add(variable);
    } else if (!isWanted && isListed[variable]) {
      listed.remove(variable);
    }
    isListed[variable] = isWanted;
  }

  /** Computes a basic variable's row, unless its solve would take more than so many visits. */
  boolean solveRow(int variable, int mostVisits) {
    boolean isSolved =
        factors.endsWithin(mostVisits, () -> factors.solveLeaving(position[variable], inverseRow));
    rowOwner = isSolved ? variable : NONE;
    if (isSolved) {
      listed.multiply(inverseRow, row);
    }
    spend(inverseRow.count + (isSolved ? row.count : 0));
    return isSolved;
  }

  /** Computes a nonbasic variable's column, likewise. */
  boolean solveColumn(int variable, int mostVisits) {
    boolean isSolved =
        factors.endsWithin(mostVisits, () -> factors.solveEntering(variable, column));
    columnOwner = isSolved ? variable : NONE;
    finishColumn();
    return isSolved;
  }

  /** Computes the sum of the rows, with these weights by variable. */
  void combineRows(double[] weight) {
    rightSide.clear();
    for (int place = 0; place < basic.length; place++) {
      rightSide.add(place, weight[basic[place]]);
    }
    factors.solveTransposed(rightSide, inverseRow);
    listed.multiply(inverseRow, row);
    rowOwner = NONE;
    spend(row.count);
  }

  /** Computes the sum of the columns, with these weights by variable. */
  void combineColumns(double[] weight) {
    rightSide.clear();
    for (int variable = 0; variable < weight.length; variable++) {
      if (weight[variable] != 0) {
        matrix.appendTo(rightSide, variable, weight[variable]);
      }
    }
    factors.solve(rightSide, column);
    columnOwner = NONE;
    finishColumn();
  }

  /** Makes an exchange, unless its pivot is in doubt. Then the factors are renewed instead. */
  boolean exchange(int leaving, int entering, double pivot) {
    int place = position[leaving];
    if (place == NONE || isBasic(entering)) {
      return false; // A singular basis was repaired.
    }
    if (rowOwner != leaving) {
      factors.prepareLeaving(place);
    }
    if (columnOwner != entering) {
      factors.prepareEntering(entering);
    }
    rowOwner = NONE;
    columnOwner = NONE;
    if (!(Math.abs(factors.preparedPivot() - pivot) < PIVOT_GAP * Math.abs(pivot))) {
      if (factors.updateCount() > 0) {
        refactorize();
      }
      return false;
    }
    factors.update(place, pivot);
    position[leaving] = NONE;
    position[entering] = place;
    basic[place] = entering;
    setListed(entering, false);
    pivots++;
    if (factors.isWorn(position.length)) {
      refactorize();
    }
    return true;
  }

  private void finishColumn() {
    for (int entry = 0; entry < column.count; entry++) {
      column.index[entry] = basic[column.index[entry]];
    }
    spend(column.count);
  }

  private void spend(long entries) {
    crew.spend(
        (double) factors.takeWork() + listed.takeWork() + WORK_OF_LINE + WORK_OF_ENTRY * entries);
  }

  private void refactorize() {
    if (factors.factorize(basic, basic.length)) {
      factors.tightenPivoting();
    }
    Arrays.fill(position, NONE);
    for (int place = 0; place < basic.length; place++) {
      position[basic[place]] = place;
      setListed(basic[place], false);
    }
  }
}
