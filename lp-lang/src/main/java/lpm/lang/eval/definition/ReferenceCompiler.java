package lpm.lang.eval.definition;

import java.util.Set;
import lpm.lang.eval.compile.CompiledForm;
import lpm.lang.eval.compile.ExpressionCompiler;
import lpm.lang.eval.domain.Reference;
import lpm.lang.eval.linear.MemberIds;
import lpm.lang.eval.linear.TermStack;
import lpm.lang.eval.run.Code;
import lpm.lang.eval.run.Frame;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Suffix;

/** Compiles a reference to a member of a declaration, as a call of its {@link Definition}. */
final class ReferenceCompiler {
  private ReferenceCompiler() {}

  static Code.Numeric parameter(
      Expr.ParameterRef expr, ParameterDefinition parameter, ExpressionCompiler compiler) {
    Reference member = new Reference(parameter.members(), expr.subscripts(), expr.span(), compiler);
    return frame -> parameter.value(member.key(frame), frame, member.site());
  }

  static Code.Numeric suffix(
      Expr.SuffixRef expr, SuffixedDefinition target, ExpressionCompiler compiler) {
    Reference member = new Reference(target.members(), expr.subscripts(), expr.span(), compiler);
    Suffix suffix = expr.suffix();
    return frame -> target.read(suffix, member.admittedKey(frame), frame, member.site());
  }

  static Code.Set set(Expr.SetRef expr, SetDefinition set, ExpressionCompiler compiler) {
    Reference member = new Reference(set.members(), expr.subscripts(), expr.span(), compiler);
    return frame -> set.value(member.key(frame), frame, member.site());
  }

  static CompiledForm variable(
      Expr.VariableRef expr, Definition definition, ExpressionCompiler compiler) {
    Reference member =
        new Reference(definition.members(), expr.subscripts(), expr.span(), compiler);
    if (definition instanceof DefinedVariable defined) {
      return new CompiledForm(
          (frame, terms) -> defined.emit(member.admittedKey(frame), frame, member.site(), terms),
          Set.of(CompiledForm.ANY),
          false);
    }
    MemberIds ids = ((VariableDefinition) definition).ids();
    Code.Linear node = new VariableMember(ids, member, definition.members().hasCondition());
    return new CompiledForm(node, Set.of(expr.entity().id()), true);
  }

  private record VariableMember(MemberIds ids, Reference member, boolean hasCondition)
      implements Code.Member {
    @Override
    public int id(Frame frame) {
      return ids.id(hasCondition ? member.admittedKey(frame) : member.key(frame));
    }

    @Override
    public void emit(Frame frame, TermStack terms) {
      terms.add(id(frame), 1);
    }
  }
}
