package lpm.core.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import lpm.core.model.LinearProgram;
import lpm.core.problem.Problem;
import lpm.core.problem.SideConstraint;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a point meets a problem's bounds, integer restrictions, rows and side
 * constraints. Nothing else in lpm does.
 *
 * <p>Only a continuous term gets slack in proportion to its size. An integer is rounded first and
 * is then exact, so neither a big M nor a large limit can hide a violation. Each comparison is
 * written so that a NaN fails it.
 */
public final class Feasibility {
  /** How far any value or activity may lie outside its bounds. */
  public static final double TOLERANCE = 1e-6;

  /** An integer term errs only by the rounding of its product and of the sum. */
  private static final double INTEGER_TERM_SHARE = 1e-15;

  private static final MathContext SHOWN_DIGITS = new MathContext(3);

  private final LinearProgram program;
  private final List<SideConstraint> sideConstraints;
  private final Precision precision;
  private final double[] values;
  private final double[] activities;

  /** For each row, the sum of the sizes of its continuous terms, and of its integer terms. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record TermSizes(double[] continuous, double[] integer) {}

  /** Found on first use, as most points meet their rows within the plain tolerance. */
  private volatile @Nullable TermSizes sizes;

  /** Measures a point, which has a value for each column. It is kept, and must not change. */
  public Feasibility(LinearProgram program, double[] point, Precision precision) {
    this(program, List.of(), point, precision);
  }

  /** Measures a point against the side constraints too. */
  public Feasibility(Problem problem, double[] point, Precision precision) {
    this(problem.program(), problem.sideConstraints(), point, precision);
  }

  private Feasibility(
      LinearProgram program,
      List<SideConstraint> sideConstraints,
      double[] point,
      Precision precision) {
    this.program = program;
    this.sideConstraints = sideConstraints;
    this.precision = precision;
    values = program.hasIntegers() && precision.integrality > 0 ? rounded(point) : point;
    activities = new double[program.rowCount()];
    for (int column = 0; column < values.length; column++) {
      if (values[column] != 0) {
        addTerms(column);
      }
    }
  }

  /** Returns whether a point is feasible. */
  public static boolean holds(LinearProgram program, double[] point, Precision precision) {
    return new Feasibility(program, point, precision).holds();
  }

  /** Returns whether no number lies within these bounds. */
  public static boolean boundsCross(double lower, double upper) {
    return lower > upper || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY;
  }

  /** Returns whether the point is feasible. */
  public boolean holds() {
    for (int column = 0; column < values.length; column++) {
      if (columnViolation(column) != 0 || fractionality(column) != 0) {
        return false;
      }
    }
    for (int row = 0; row < activities.length; row++) {
      if (rowViolation(row) != 0) {
        return false;
      }
    }
    for (int index = 0; index < sideConstraints.size(); index++) {
      if (sideViolation(index) != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Names the worst violation of integrality, else of a bound, else of a row, else of a side
   * constraint.
   */
  public Optional<String> fault() {
    if (holds()) {
      return Optional.empty();
    }
    int columns = values.length;
    return worst(columns, this::fractionality, program::columnName, "misses a whole number")
        .or(
            () ->
                worst(columns, this::columnViolation, program::columnName, "is outside its bounds"))
        .or(() -> worst(activities.length, this::rowViolation, program::rowName, "is violated"))
        .or(
            () ->
                worst(sideConstraints.size(), this::sideViolation, this::sideName, "is violated"));
  }

  /** Returns the point as it was measured, with its integers rounded. Do not write to it. */
  public double[] values() {
    return values;
  }

  /** Returns the sum of a row's terms. */
  public double activity(int row) {
    return activities[row];
  }

  /** Returns how far an integer column is from a whole number, or zero if that is allowed. */
  public double fractionality(int column) {
    return program.isInteger(column) ? Math.abs(values[column] - Math.rint(values[column])) : 0;
  }

  /** Returns how far a column lies outside its bounds, or zero if that is allowed. */
  public double columnViolation(int column) {
    double excess =
        excess(values[column], program.columnLower(column), program.columnUpper(column));
    return excess <= TOLERANCE || excess <= columnTolerance(column) ? 0 : excess;
  }

  /** Returns how far a row lies outside its bounds, or zero if that is allowed. */
  public double rowViolation(int row) {
    double excess = excess(activities[row], program.rowLower(row), program.rowUpper(row));
    return excess <= TOLERANCE || excess <= rowTolerance(row) ? 0 : excess;
  }

  /** Returns how far the point is from meeting a side constraint, or zero if that is allowed. */
  public double sideViolation(int index) {
    return sideConstraints.get(index).accept(new SideViolation(program, this));
  }

  /** Tells whether a column sits on a bound, within its tolerance. */
  public boolean isColumnAt(int column, double bound) {
    return Math.abs(values[column] - bound) <= columnTolerance(column);
  }

  /** Tells whether a row sits on a bound, within its tolerance. */
  public boolean isRowAt(int row, double bound) {
    double distance = Math.abs(activities[row] - bound);
    return distance <= TOLERANCE || distance <= rowTolerance(row);
  }

  private String sideName(int index) {
    return sideConstraints.get(index).name();
  }

  double columnTolerance(int column) {
    double size = program.isInteger(column) ? 0 : Math.abs(values[column]);
    double share = Math.max(precision.levelShare, precision.termShare);
    return finiteOrZero(Math.max(TOLERANCE, share * size));
  }

  private double rowTolerance(int row) {
    TermSizes known = sizes;
    if (known == null) {
      known = measureTerms();
      sizes = known;
    }
    double integerSize = program.hasIntegers() ? known.integer()[row] : 0;
    return sumTolerance(activities[row], known.continuous()[row], integerSize);
  }

  double sumTolerance(double sum, double continuousSize, double integerSize) {
    double continuousLevel = Math.min(Math.abs(sum), continuousSize);
    return finiteOrZero(
        Math.max(TOLERANCE, precision.levelShare * continuousLevel)
            + precision.termShare * continuousSize
            + INTEGER_TERM_SHARE * integerSize);
  }

  private static double finiteOrZero(double tolerance) {
    return Double.isFinite(tolerance) ? tolerance : 0;
  }

  static double excess(double level, double lower, double upper) {
    return Double.isFinite(level)
        ? Math.max(lower - level, level - upper)
        : Double.POSITIVE_INFINITY;
  }

  private double[] rounded(double[] point) {
    double[] rounded = point.clone();
    for (int column = 0; column < point.length; column++) {
      double whole = Math.rint(point[column]);
      if (program.isInteger(column) && Math.abs(point[column] - whole) <= precision.integrality) {
        rounded[column] = whole;
      }
    }
    return rounded;
  }

  private void addTerms(int column) {
    double value = values[column];
    int end = program.columnStart(column + 1);
    for (int entry = program.columnStart(column); entry < end; entry++) {
      activities[program.entryRow(entry)] += program.entryValue(entry) * value;
    }
  }

  private TermSizes measureTerms() {
    double[] continuous = new double[activities.length];
    double[] integer = new double[program.hasIntegers() ? activities.length : 0];
    for (int column = 0; column < values.length; column++) {
      double[] sums = program.isInteger(column) ? integer : continuous;
      int end = values[column] == 0 ? 0 : program.columnStart(column + 1);
      for (int entry = program.columnStart(column); entry < end; entry++) {
        sums[program.entryRow(entry)] += Math.abs(program.entryValue(entry) * values[column]);
      }
    }
    return new TermSizes(continuous, integer);
  }

  private static Optional<String> worst(
      int count, IntToDoubleFunction violation, IntFunction<String> names, String fault) {
    int worst = -1;
    double amount = 0;
    for (int index = 0; index < count; index++) {
      if (violation.applyAsDouble(index) > amount) {
        worst = index;
        amount = violation.applyAsDouble(index);
      }
    }
    return worst < 0
        ? Optional.empty()
        : Optional.of("`" + names.apply(worst) + "` " + fault + " by " + shown(amount));
  }

  private static String shown(double amount) {
    return Double.isFinite(amount)
        ? BigDecimal.valueOf(amount).round(SHOWN_DIGITS).stripTrailingZeros().toPlainString()
        : "infinity";
  }
}
