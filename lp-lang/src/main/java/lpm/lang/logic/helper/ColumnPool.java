package lpm.lang.logic.helper;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import lpm.core.check.WholeBounds;
import lpm.core.model.LinearProgram;
import lpm.lang.front.tree.Declaration;
import lpm.lang.logic.written.Affine;
import lpm.lang.logic.written.ProblemDraft;
import lpm.lang.logic.written.ValueSet;
import org.jspecify.annotations.Nullable;

/**
 * The model's columns and, after them, the helpers in the order in which they were made.
 *
 * <p>Each helper stands for a function of earlier columns, its <i>true value</i>. Bounds and ranges
 * here are those of true values.
 */
public final class ColumnPool {
  /** States the constraints that keep a helper on one side of its true value. */
  public interface Restraint {
    /** Keeps it from going above that value if the way is 1, and from going below if it is -1. */
    void stop(int way);
  }

  /** How a helper appears in the problem. */
  public enum Kind {
    BINARY,
    /** Continuous, with its range as its bounds. */
    BOUNDED,
    /** Continuous, with no bounds, which would only hide that half of its definition is enough. */
    FREE
  }

  /** One helper column. */
  public static final class Helper {
    final Kind kind;
    final ValueSet.Piece range;
    final Serving serving;
    final ToDoubleFunction<double[]> trueValue;
    @Nullable Restraint restraint;
    @Nullable Runnable definition;
    boolean isStoppedAbove;
    boolean isStoppedBelow;
    boolean isBeingDefined;
    boolean isUsed;
    int draftColumn = -1;

    Helper(Kind kind, ValueSet.Piece range, Serving serving, ToDoubleFunction<double[]> trueValue) {
      this.kind = kind;
      this.range = range;
      this.serving = serving;
      this.trueValue = trueValue;
    }
  }

  /**
   * The member of the model that something is added for, as a source of the {@link ProblemDraft}.
   */
  public record Serving(Declaration declaration, int source) {}

  private static final ValueSet.Piece ZERO_OR_ONE = new ValueSet.Piece(0, 1, true);

  final double[] lower;
  final double[] upper;
  final BitSet integer = new BitSet();
  final List<Helper> helpers = new ArrayList<>();

  /**
   * The model's columns that can be both 0 and 1 and nothing else, which most conditions are on.
   */
  private final BitSet freeBinaries = new BitSet();

  private final LinearProgram program;
  private final Exclusions exclusions;
  private @Nullable RowCaps caps;
  private @Nullable Serving serving;

  public ColumnPool(LinearProgram program, ProblemDraft draft) {
    lower = new double[draft.columns()];
    upper = new double[lower.length];
    for (int column = 0; column < lower.length; column++) {
      lower[column] = program.columnLower(column);
      upper[column] = program.columnUpper(column);
      integer.set(column, program.isInteger(column));
      noteBounds(column);
    }
    this.program = program;
    exclusions = new Exclusions(program, draft, this::isBinary);
  }

  /** Narrows a column of the model to the hull of some values, and returns those that it allows. */
  public ValueSet restrict(int column, ValueSet values) {
    ValueSet allowed = values.within(lower[column], upper[column], integer.get(column));
    if (!allowed.pieces().isEmpty()) {
      lower[column] = allowed.lower();
      upper[column] = allowed.upper();
      integer.set(column, allowed.isWhole());
      noteBounds(column);
    }
    return allowed;
  }

  private void noteBounds(int column) {
    boolean isFree =
        isBinary(column) && WholeBounds.lower(lower[column]) < WholeBounds.upper(upper[column]);
    freeBinaries.set(column, isFree);
  }

  public Serving serving() {
    return Objects.requireNonNull(serving);
  }

  /** Says what the helpers, rows and side constraints from now on are for. */
  public void serve(Serving member) {
    serving = member;
  }

  public Affine add(Kind kind, ValueSet.Piece range, ToDoubleFunction<double[]> trueValue) {
    helpers.add(new Helper(kind, range, serving(), trueValue));
    return Affine.ofColumn(lower.length + helpers.size() - 1);
  }

  public Affine addBinary(Predicate<double[]> isOne) {
    return add(Kind.BINARY, ZERO_OR_ONE, point -> isOne.test(point) ? 1 : 0);
  }

  /** Puts off the definition of a helper until a row shows which half of it is needed. */
  public void restrainBy(Affine helper, Restraint restraint) {
    helper(helper.column(0)).restraint = restraint;
  }

  /** Puts off the whole definition of a helper until a row holds it. */
  public void defineOnUse(Affine helper, Runnable definition) {
    helper(helper.column(0)).definition = definition;
  }

  /** Gives a helper the place and the name that a column of the draft has. */
  public void standIn(Affine helper, int draftColumn) {
    helper(helper.column(0)).draftColumn = draftColumn;
  }

  /** Notes that at most one of some new binaries is 1. */
  public void exclude(List<Affine> binaries) {
    exclusions.add(binaries);
  }

  /**
   * Notes that a column is in a constraint which it can help to meet by moving one way, and states
   * the half of its definition that stops that (Plaisted and Greenbaum, "A structure-preserving
   * clause form translation", 1986).
   */
  void tempt(int column, int way) {
    if (column < lower.length) {
      return;
    }
    Helper helper = helper(column);
    if (!helper.isUsed) {
      helper.isUsed = true;
      if (helper.definition != null) {
        helper.definition.run();
      }
    }
    boolean isStopped = way > 0 ? helper.isStoppedAbove : helper.isStoppedBelow;
    if (helper.restraint != null && way != 0 && !isStopped && !helper.isBeingDefined) {
      helper.isStoppedAbove |= way > 0;
      helper.isStoppedBelow |= way < 0;
      helper.isBeingDefined = true;
      helper.restraint.stop(way);
      helper.isBeingDefined = false;
    }
  }

  private Helper helper(int column) {
    return helpers.get(column - lower.length);
  }

  /** Whether it can switch an indicator. */
  public boolean isBinary(int column) {
    return column < lower.length
        ? integer.get(column) && lower[column] >= 0 && upper[column] <= 1
        : helper(column).kind == Kind.BINARY;
  }

  public boolean isWhole(int column) {
    return column < lower.length ? integer.get(column) : helper(column).range.isWhole();
  }

  double bound(int column, boolean isUpper) {
    if (column >= lower.length) {
      return isUpper ? helper(column).range.upper() : helper(column).range.lower();
    }
    if (integer.get(column)) {
      return isUpper ? WholeBounds.upper(upper[column]) : WholeBounds.lower(lower[column]);
    }
    return isUpper ? upper[column] : lower[column];
  }

  /**
   * The values that a form can take, by the bounds and the rows that allow one binary of several.
   */
  public ValueSet.Piece range(Affine form) {
    boolean isWhole = isWholeNumber(form.constant());
    for (int term = 0; term < form.size(); term++) {
      isWhole &= isWhole(form.column(term)) && isWholeNumber(form.factor(term));
    }
    return new ValueSet.Piece(0 - greatest(-1, form), greatest(1, form), isWhole);
  }

  /** The range of a form with whole values, narrowed by the rows that hold all of its terms. */
  public ValueSet.Piece cappedRange(Affine form) {
    ValueSet.Piece range = range(form);
    if (form.isConstant() || form.column(form.size() - 1) >= lower.length) {
      return range;
    }
    caps = caps != null ? caps : new RowCaps(program);
    return new ValueSet.Piece(
        Math.max(range.lower(), WholeBounds.lower(-caps.greatest(-1, form))),
        Math.min(range.upper(), WholeBounds.upper(caps.greatest(1, form))),
        true);
  }

  private static boolean isWholeNumber(double number) {
    return number == (int) number || number == Math.rint(number); // The first test is far quicker.
  }

  private double greatest(int sign, Affine form) {
    double greatest = sign * form.constant();
    int raisedBinaries = 0;
    for (int term = 0; term < form.size(); term++) {
      double factor = sign * form.factor(term);
      if (!isFreeBinary(form.column(term))) {
        greatest += factor * bound(form.column(term), factor > 0);
      } else if (factor > 0) {
        greatest += factor;
        raisedBinaries++;
      }
    }
    if (raisedBinaries > 1) {
      greatest -= exclusions.overcount(sign, form, this::isFreeBinary);
    }
    return Double.isNaN(greatest) ? Double.POSITIVE_INFINITY : greatest;
  }

  /** Whether it can be both 0 and 1, and nothing else. */
  public boolean isFreeBinary(int column) {
    return column < lower.length ? freeBinaries.get(column) : helper(column).kind == Kind.BINARY;
  }
}
