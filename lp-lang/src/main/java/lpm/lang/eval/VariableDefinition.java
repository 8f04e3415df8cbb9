package lpm.lang.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import lpm.core.model.ProgramArrays;
import lpm.lang.matrix.MemberIds;
import lpm.lang.matrix.Section;
import lpm.lang.plan.Interval;
import lpm.lang.plan.Summary;
import lpm.lang.plan.Uses;
import lpm.lang.tree.Declaration;
import lpm.lang.tree.Expr;
import lpm.lang.tree.Suffix;
import org.jspecify.annotations.Nullable;

/** A variable. Its members exist only as ids in rows, and bounds are found only for its columns. */
final class VariableDefinition implements Suffixed {
  private record Bounds(Node.Numeric lower, Node.Numeric upper) {}

  private final Declaration.Variable variable;
  private final Members members;
  private final Procedure<Bounds> bounds;
  private @Nullable MemberIds ids;
  private Trial trial = new Trial(budget -> Summary.dense(Interval.SYMBOL));

  VariableDefinition(Declaration.Variable variable, Members members) {
    this.variable = variable;
    this.members = members;
    this.bounds = new Procedure<>(members, this::compile);
  }

  private Bounds compile(Compiler compiler) {
    Node.Numeric lower =
        variable.lower() == null
            ? frame -> Double.NEGATIVE_INFINITY
            : compiler.number(variable.lower());
    Node.Numeric upper =
        variable.upper() == null
            ? frame -> Double.POSITIVE_INFINITY
            : compiler.number(variable.upper());
    return variable.values() == Declaration.Values.BINARY
        ? new Bounds(
            frame -> Math.max(0, lower.number(frame)), frame -> Math.min(1, upper.number(frame)))
        : new Bounds(lower, upper);
  }

  @Override
  public Members members() {
    return members;
  }

  synchronized MemberIds ids() {
    if (ids == null) {
      ids = new MemberIds(members.environment().ids(), members.layout());
    }
    return ids;
  }

  /** Sets the bounds and the kind of the variable's columns. */
  void describe(Section columns, ProgramArrays arrays) {
    List<Expr> written = new ArrayList<>(Arrays.asList(variable.lower(), variable.upper()));
    written.removeIf(Objects::isNull);
    boolean areAlike = new Uses(variable.entity()).of(written).isConstant();
    int end = areAlike ? Math.min(columns.end(), columns.start() + 1) : columns.end();
    Frame root = members.newRoot();
    HugeBounds huge = new HugeBounds(members);
    for (int column = columns.start(); column < end; column++) {
      Frame frame = bounds.enter(columns.key(column), root, null);
      arrays.columnLower[column] = huge.note(bounds.code().lower().number(frame), frame.member);
      arrays.columnUpper[column] =
          variable.upper() == variable.lower()
                  && variable.upper() != null
                  && variable.values() != Declaration.Values.BINARY
              ? arrays.columnLower[column]
              : huge.note(bounds.code().upper().number(frame), frame.member);
      Procedure.leave(frame);
    }
    if (end < columns.end()) {
      Arrays.fill(arrays.columnLower, end, columns.end(), arrays.columnLower[end - 1]);
      Arrays.fill(arrays.columnUpper, end, columns.end(), arrays.columnUpper[end - 1]);
    }
    if (variable.values() != Declaration.Values.REAL) {
      arrays.integer.set(columns.start(), columns.end());
    }
    huge.warning().ifPresent(members.environment().settings().warnings());
  }

  @Override
  public double read(Suffix suffix, long key, Frame caller, Site site) {
    if (suffix == Suffix.LB || suffix == Suffix.UB) {
      return bound(suffix, key, caller, site);
    }
    Answer answer = Objects.requireNonNull(members.environment().answer());
    int column = answer.numbering().column(ids(), key);
    if (column >= 0) {
      return answer.ofColumn(suffix, column);
    }
    // A member in no row may be anything within its bounds, and takes the value nearest to 0.
    return suffix == Suffix.VAL
        ? Math.min(
            Math.max(0, bound(Suffix.LB, key, caller, site)), bound(Suffix.UB, key, caller, site))
        : 0;
  }

  private double bound(Suffix side, long key, Frame caller, Site site) {
    Frame frame = bounds.enter(key, caller, site);
    double bound =
        (side == Suffix.LB ? bounds.code().lower() : bounds.code().upper()).number(frame);
    Procedure.leave(frame);
    return Suffixed.finite(bound);
  }

  @Override
  public void rehearse(long budget) {
    members.forEach(budget, null, (key, frame, site) -> {});
  }

  @Override
  public @Nullable Summary summary(long budget) {
    return trial.summary(budget);
  }

  @Override
  public void forgetAnswer() {
    trial = new Trial(this::summarizeValues);
  }

  /** Members in no row are the usual ones, provided that their bounds certainly allow 0. */
  private Summary summarizeValues(long budget) {
    Interval zero = Interval.point(0);
    Interval lower = variable.lower() == null ? zero : members.foresee(variable.lower(), budget);
    Interval upper = variable.upper() == null ? zero : members.foresee(variable.upper(), budget);
    if (!lower.isNumber() || !upper.isNumber()) {
      throw new Worker.OverBudget();
    }
    Answer answer = Objects.requireNonNull(members.environment().answer());
    Section columns = answer.section(variable.entity());
    Summary summary =
        Tally.summarize(
            visitor -> {
              for (int column = columns.start(); column < columns.end(); column++) {
                visitor.visit(columns.key(column), answer.ofColumn(Suffix.VAL, column));
              }
            },
            0,
            members.layout());
    return lower.high() <= 0 && upper.low() >= 0
        ? summary
        : Summary.dense(summary.values().or(lower).or(upper));
  }
}
