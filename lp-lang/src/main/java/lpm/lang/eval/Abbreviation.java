package lpm.lang.eval;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import lpm.lang.matrix.Terms;
import lpm.lang.plan.Uses;
import lpm.lang.store.NumberTable;
import lpm.lang.tree.Declaration;
import lpm.lang.tree.Suffix;
import org.jspecify.annotations.Nullable;

/** A defined variable: a linear form that is substituted wherever its name stands. */
final class Abbreviation implements Suffixed {
  /** Short forms are kept, so that a recurrence with two terms is not exponential. */
  private static final int LONGEST_KEPT = 256;

  private final Members members;
  private final boolean isRecursive;
  private final Procedure<Code.Linear> form;
  private final Map<Long, Piece> forms = new ConcurrentHashMap<>();
  private final Declaration.DefinedVariable variable;
  private @Nullable Procedure<Code.Numeric> value;
  private @Nullable NumberTable values;

  Abbreviation(Declaration.DefinedVariable variable, Members members) {
    this.variable = variable;
    this.members = members;
    this.isRecursive = new Uses(variable.entity()).of(variable.definition()).isPinned();
    this.form =
        new Procedure<>(
            members,
            compiler ->
                FormCompiler.compile(variable.definition(), compiler.keepingReferences()).node());
  }

  @Override
  public Members members() {
    return members;
  }

  void emit(long key, Frame caller, Site site, Terms terms) {
    Piece known = isRecursive ? forms.get(key) : null;
    if (known != null) {
      known.emit(terms);
      return;
    }
    Helpers helpers = Objects.requireNonNull(caller.worker.helpers);
    int helpersBefore = helpers.count();
    int start = terms.size();
    Frame frame = form.enter(key, caller, site);
    form.code().emit(frame, terms);
    Procedure.leave(frame);
    if (isRecursive && helpers.count() == helpersBefore && terms.size() - start <= LONGEST_KEPT) {
      forms.put(key, new Piece(terms, start));
    }
  }

  @Override
  public double read(Suffix suffix, long key, Frame caller, Site site) {
    return switch (suffix) {
      case LB -> -Double.MAX_VALUE;
      case UB -> Double.MAX_VALUE;
      case DUAL, STATUS -> 0;
      case VAL -> value(key, caller, site);
    };
  }

  private double value(long key, Frame caller, Site site) {
    if (value == null || values == null) {
      values = NumberTable.forMemo(members.layout().size());
      value = new Procedure<>(members, compiler -> compiler.number(variable.definition()));
    }
    double number = values.get(key);
    if (Double.isNaN(number)) {
      Frame frame = value.enter(key, caller, site);
      number = value.code().number(frame);
      Procedure.leave(frame);
      values.put(key, number);
    }
    return number;
  }

  @Override
  public void forgetAnswer() {
    value = null;
  }
}
