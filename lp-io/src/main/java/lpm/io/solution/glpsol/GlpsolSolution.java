package lpm.io.solution.glpsol;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lpm.core.model.Basis;
import lpm.core.model.BasisStatus;
import lpm.core.model.LinearProgram;
import lpm.core.model.Sense;
import lpm.core.model.Solution;
import lpm.core.model.Status;
import lpm.io.bytes.Decimals;
import lpm.io.format.glpk.GlpsolProblem;
import lpm.io.solution.Claim;
import org.jspecify.annotations.Nullable;

/**
 * A solution under glpsol's numbering. A member is one of the listed rows, or after those a column.
 * A number that is not known is 0, as in glpsol's files.
 */
public final class GlpsolSolution {
  final GlpsolProblem problem;
  final LinearProgram listed;
  final SolutionKind kind;
  final int rowCount;
  final int count;

  /** What is known of the problem, which may be more than the status says. */
  final Claim claim;

  final SolutionKind.Verdict verdict;
  private final @Nullable Solution point;
  private final @Nullable Basis basis;

  /**
   * Takes a solution of the problem's own program.
   *
   * @param isPresolved whether to answer as glpsol does with its presolver, which leaves a basic
   *     solution undefined unless it is optimal
   */
  public GlpsolSolution(
      GlpsolProblem problem,
      SolutionKind kind,
      Claim claim,
      Solution solution,
      boolean isPresolved) {
    this.problem = problem;
    this.kind = kind;
    this.claim = claim;
    listed = problem.listed();
    rowCount = listed.rowCount();
    count = rowCount + listed.columnCount();
    boolean isLost = kind == SolutionKind.BASIC && isPresolved && claim != Claim.OPTIMAL;
    verdict = kind.verdict(isLost ? Claim.UNKNOWN : claim);
    point =
        solution.hasValues() && !verdict.letters().equals(kind.verdict(Claim.UNKNOWN).letters())
            ? solution
            : null;
    basis = point == null ? null : point.basis().orElse(null);
  }

  /** Returns the solution that the files show, unless they show none. */
  public Optional<Solution> point() {
    return Optional.ofNullable(point);
  }

  double objective() {
    return point == null ? 0 : point.objective();
  }

  String objectiveLine() {
    String name = problem.objectiveName();
    return ("Objective:  " + (name.isEmpty() ? "" : name + " = "))
        + Decimals.general(objective() + 0.0, 10)
        + (listed.sense() == Sense.MAXIMIZE ? " (MAXimum)" : " (MINimum)");
  }

  List<String> headerLines(boolean countsIntegers) {
    List<String> lines = new ArrayList<>(List.of(problem.titleLine()));
    lines.addAll(problem.sizeLines(countsIntegers));
    lines.addAll(List.of("Status:     " + verdict.words(), objectiveLine()));
    return lines;
  }

  boolean isRow(int member) {
    return member < rowCount;
  }

  /** Returns a member's number, from 1, among the rows or among the columns. */
  int number(int member) {
    return 1 + (isRow(member) ? member : member - rowCount);
  }

  String name(int member) {
    return isRow(member) ? listed.rowName(member) : listed.columnName(member - rowCount);
  }

  double lower(int member) {
    return isRow(member) ? listed.rowLower(member) : listed.columnLower(member - rowCount);
  }

  double upper(int member) {
    return isRow(member) ? listed.rowUpper(member) : listed.columnUpper(member - rowCount);
  }

  double cost(int member) {
    return isRow(member) ? 0 : listed.cost(member - rowCount);
  }

  /** Returns the row of the solved program that a listed row, other than the objective, is. */
  private int solvedRow(int row) {
    return problem.objectiveRow() >= 0 && row > problem.objectiveRow() ? row - 1 : row;
  }

  double value(int member) {
    if (point == null) {
      return 0;
    }
    if (!isRow(member)) {
      return point.value(member - rowCount);
    }
    if (member == problem.objectiveRow()) {
      return point.objective() - listed.objectiveConstant();
    }
    // The sum of a binding row's terms misses its bound by rounding, and glpsol shows the bound.
    char status = basis == null ? 'b' : status(member);
    return switch (status) {
      case 'l', 's' -> lower(member);
      case 'u' -> upper(member);
      default -> point.activity(solvedRow(member));
    };
  }

  /** Returns a row's dual or a column's reduced cost. */
  double marginal(int member) {
    if (point == null || !point.hasDuals() || member == problem.objectiveRow()) {
      return 0;
    }
    if (basis != null && status(member) == 'b') {
      return 0;
    }
    return isRow(member) ? point.dual(solvedRow(member)) : point.reducedCost(member - rowCount);
  }

  /** Returns b for basic, l or u for at that bound, f for free and s for fixed. */
  char status(int member) {
    BasisStatus status = basisStatus(member);
    if (status != BasisStatus.BASIC && lower(member) == upper(member)) {
      return 's';
    }
    return switch (status) {
      case BASIC -> 'b';
      case AT_LOWER -> 'l';
      case AT_UPPER -> 'u';
      case FREE -> 'f';
    };
  }

  /** Without a basis, the rows are basic, and so are the columns that are off their bounds. */
  private BasisStatus basisStatus(int member) {
    if (isRow(member)) {
      boolean isKnown = member != problem.objectiveRow();
      return basis != null && isKnown ? basis.rowStatus(solvedRow(member)) : BasisStatus.BASIC;
    }
    if (basis != null) {
      return basis.columnStatus(member - rowCount);
    }
    if (point == null ? Double.isFinite(lower(member)) : value(member) == lower(member)) {
      return BasisStatus.AT_LOWER;
    }
    if (point == null ? Double.isFinite(upper(member)) : value(member) == upper(member)) {
      return BasisStatus.AT_UPPER;
    }
    return point == null ? BasisStatus.FREE : BasisStatus.BASIC;
  }

  /** Returns an optimal vertex as a solution of the listed problem. */
  Solution listedOptimum() {
    double[] duals = new double[rowCount];
    BasisStatus[] rows = new BasisStatus[rowCount];
    BasisStatus[] columns = new BasisStatus[count - rowCount];
    for (int member = 0; member < count; member++) {
      (isRow(member) ? rows : columns)[number(member) - 1] = basisStatus(member);
      if (isRow(member)) {
        duals[member] = marginal(member);
      }
    }
    return Solution.builder(Status.OPTIMAL)
        .values(listed, Objects.requireNonNull(point).values())
        .duals(listed, duals)
        .basis(Basis.of(columns, rows))
        .build();
  }
}
