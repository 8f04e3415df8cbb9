package lpm.lang.eval.compile;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lpm.lang.eval.linear.TermStack;
import lpm.lang.eval.run.Code;
import lpm.lang.eval.run.Frame;
import lpm.lang.eval.run.FrameLayout;
import lpm.lang.front.tree.Operator;
import org.jspecify.annotations.Nullable;

/** Multiples and sums of compiled forms. A merge is left out where no member can occur twice. */
final class FormAlgebra {
  private FormAlgebra() {}

  static CompiledForm scaled(Code.Numeric factor, CompiledForm form) {
    Code.Linear operand = form.node();
    if (operand instanceof Code.Member member) {
      Code.Linear term =
          (frame, terms) -> {
            double value = factor.number(frame);
            terms.add(member.id(frame), value);
          };
      return new CompiledForm(term, form.variables(), true);
    }
    Code.Linear node =
        (frame, terms) -> {
          double value = factor.number(frame);
          int start = terms.size();
          operand.emit(frame, terms);
          terms.scale(start, value);
        };
    return new CompiledForm(node, form.variables(), form.isMerged()).merged();
  }

  static CompiledForm added(
      List<CompiledForm> forms,
      List<Operator> operators,
      boolean refersLastFirst,
      FrameLayout frameLayout) {
    Summand[] operands = new Summand[forms.size()];
    Set<Integer> variables = new HashSet<>();
    boolean isMerged = true;
    boolean sharesVariable = false;
    for (int next = 0; next < operands.length; next++) {
      boolean isSubtracted = next > 0 && operators.get(next - 1) == Operator.SUBTRACT;
      operands[next] = new Summand(forms.get(next).node(), isSubtracted);
      isMerged &= forms.get(next).isMerged();
      for (int variable : forms.get(next).variables()) {
        boolean isNew = variables.add(variable);
        isMerged &= isNew;
        sharesVariable |= !isNew && variable >= 0;
      }
    }
    isMerged &= !variables.contains(CompiledForm.ANY);
    if (sharesVariable && refersLastFirst) {
      int marks = frameLayout.newSlots(operands.length);
      return new CompiledForm(addedLastFirst(operands, marks), variables, true);
    }
    return new CompiledForm(added(operands), variables, isMerged).merged();
  }

  private static Code.Linear added(Summand[] operands) {
    return (frame, terms) -> {
      for (Summand operand : operands) {
        operand.emit(frame, terms);
      }
    };
  }

  private static Code.Linear addedLastFirst(Summand[] operands, int marks) {
    return (frame, terms) -> {
      for (int next = 0; next < operands.length; next++) {
        frame.slots[marks + next] = terms.size();
        operands[next].emit(frame, terms);
      }
      terms.mergeLastFirst(frame.slots, marks, marks + operands.length - 1);
    };
  }

  /** An operand of a sum, with its sign. */
  private static final class Summand {
    private final Code.Linear form;
    private final Code.@Nullable Member member;
    private final double sign;

    Summand(Code.Linear form, boolean isSubtracted) {
      this.form = form;
      member = form instanceof Code.Member single ? single : null;
      sign = isSubtracted ? -1 : 1;
    }

    void emit(Frame frame, TermStack terms) {
      if (member != null) {
        terms.add(member.id(frame), sign);
        return;
      }
      int start = terms.size();
      form.emit(frame, terms);
      if (sign < 0) {
        terms.scale(start, sign);
      }
    }
  }
}
