package lpm.core.pipeline;

import java.util.Optional;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramEditor;
import lpm.core.model.Solution;
import lpm.core.model.Status;

/**
 * Bounds such as 1e15, which are written to mean "no limit". A solver may rest on one where that
 * costs nothing, and the ordinary numbers of the problem then round away beside it. The check
 * cannot see this, since it forgives each sum the rounding of its terms.
 *
 * <p>To leave these bounds out only adds points. So an optimum found without them is an optimum of
 * the problem itself, if it keeps them.
 */
public final class FarBounds {
  /** Beside a smaller bound, rounding stays near the tolerance of a row. */
  private static final double FAR = 1e10;

  /** The rounding of numbers this many times the objective can show in its eighth digit. */
  private static final double SWAMPING = 1e8;

  /** Beside this, a whole unit is lost in a few sums, and a search cuts off the wrong nodes. */
  private static final double TOO_FAR_FOR_A_SEARCH = 1e15;

  private FarBounds() {}

  /** Tells whether a program has any. */
  public static boolean occur(LinearProgram program) {
    return occur(program, FAR);
  }

  /** Tells whether an answer passed its check, but may still be wrong because of a far bound. */
  static boolean mayHaveSpoilt(LinearProgram program, Solution answer) {
    boolean isUnproved =
        answer.status() == Status.OPTIMAL
            ? liesFarOut(program, answer)
            : answer.status() == Status.INFEASIBLE && answer.farkas().isEmpty();
    return isUnproved && occur(program);
  }

  /** Tells whether an answer has a point within all far bounds. The check would forgive units. */
  static boolean areKept(LinearProgram program, Solution answer) {
    boolean areKept = answer.hasValues();
    for (int column = 0; areKept && column < program.columnCount(); column++) {
      areKept =
          keeps(answer.value(column), program.columnLower(column), program.columnUpper(column));
    }
    for (int row = 0; areKept && row < program.rowCount(); row++) {
      areKept = keeps(answer.activity(row), program.rowLower(row), program.rowUpper(row));
    }
    return areKept;
  }

  static LinearProgram removedFrom(LinearProgram program) {
    return removedFrom(program, FAR);
  }

  /** Returns the program without the bounds that would mislead a search, if it has any. */
  static Optional<LinearProgram> fitForSearch(LinearProgram program) {
    return occur(program, TOO_FAR_FOR_A_SEARCH)
        ? Optional.of(removedFrom(program, TOO_FAR_FOR_A_SEARCH))
        : Optional.empty();
  }

  private static LinearProgram removedFrom(LinearProgram program, double far) {
    ProgramEditor editor = program.edit();
    for (int column = 0; column < program.columnCount(); column++) {
      editor.columnBounds(
          column,
          opened(program.columnLower(column), -far),
          opened(program.columnUpper(column), far));
    }
    for (int row = 0; row < program.rowCount(); row++) {
      editor.rowBounds(
          row, opened(program.rowLower(row), -far), opened(program.rowUpper(row), far));
    }
    return editor.build();
  }

  private static boolean liesFarOut(LinearProgram program, Solution optimum) {
    double largest = 0;
    for (int column = 0; column < program.columnCount(); column++) {
      double weight = Math.max(1, Math.abs(program.cost(column)));
      largest = Math.max(largest, weight * Math.abs(optimum.value(column)));
    }
    return largest > SWAMPING * (1 + Math.abs(optimum.objective() - program.objectiveConstant()));
  }

  private static boolean occur(LinearProgram program, double far) {
    boolean occur = false;
    for (int column = 0; column < program.columnCount(); column++) {
      occur |=
          isBeyond(program.columnLower(column), -far) || isBeyond(program.columnUpper(column), far);
    }
    for (int row = 0; row < program.rowCount(); row++) {
      occur |= isBeyond(program.rowLower(row), -far) || isBeyond(program.rowUpper(row), far);
    }
    return occur;
  }

  private static boolean keeps(double level, double lower, double upper) {
    return (level >= lower || !isBeyond(lower, -FAR)) && (level <= upper || !isBeyond(upper, FAR));
  }

  /** The mark is positive for an upper bound, and negative for a lower. */
  private static boolean isBeyond(double bound, double mark) {
    return (mark > 0 ? bound >= mark : bound <= mark) && Double.isFinite(bound);
  }

  private static double opened(double bound, double mark) {
    return isBeyond(bound, mark) ? mark * Double.POSITIVE_INFINITY : bound;
  }
}
