package lpm.core.rewrite.bounds;

import java.util.Arrays;
import java.util.List;
import lpm.core.model.LinearProgram;
import lpm.core.problem.Problem;
import lpm.core.problem.SideConstraint;
import lpm.core.problem.Terms;
import org.ejml.data.DMatrixSparseCSC;

/** The columns of each row of a problem, and the side constraints that each column is in. */
public final class Incidence {
  final Problem problem;
  final LinearProgram program;

  private final DMatrixSparseCSC byRow;
  private final int[] sideStart;
  private final int[] sides;

  public Incidence(Problem problem) {
    this.problem = problem;
    program = problem.program();
    byRow = program.transposedMatrix();
    List<SideConstraint> constraints = problem.sideConstraints();
    int[] start = new int[program.columnCount() + 1];
    for (SideConstraint constraint : constraints) {
      problem.forEachColumn(constraint, column -> start[column]++);
    }
    for (int column = 1; column < start.length; column++) {
      start[column] += start[column - 1];
    }
    int[] indices = new int[start[start.length - 1]];
    for (int index = constraints.size() - 1; index >= 0; index--) {
      int side = index;
      problem.forEachColumn(constraints.get(side), column -> indices[--start[column]] = side);
    }
    sideStart = start;
    sides = indices;
  }

  int length(int row) {
    return byRow.col_idx[row + 1] - byRow.col_idx[row];
  }

  Terms termsOf(int row) {
    int start = byRow.col_idx[row];
    int end = byRow.col_idx[row + 1];
    return Terms.sharing(
        Arrays.copyOfRange(byRow.nz_rows, start, end),
        Arrays.copyOfRange(byRow.nz_values, start, end));
  }

  /** Returns how often a column occurs in the side constraints. */
  int sideCount(int column) {
    return sideStart[column + 1] - sideStart[column];
  }

  /** Returns the index of the side constraint that holds one of a column's occurrences. */
  int sideIndex(int column, int occurrence) {
    return sides[sideStart[column] + occurrence];
  }

  SideConstraint side(int column, int occurrence) {
    return problem.sideConstraints().get(sideIndex(column, occurrence));
  }
}
