package lpm.lang.eval.definition;

import lpm.lang.eval.compile.ExpressionCompiler;
import lpm.lang.eval.compile.FormCompiler;
import lpm.lang.eval.linear.TermStack;
import lpm.lang.eval.run.Code;
import lpm.lang.eval.run.Frame;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.RelationalOperator;
import org.jspecify.annotations.Nullable;

/**
 * A compiled constraint or objective. A row is the left side less the right, never flipped, with
 * its constant moved into the bounds.
 *
 * @param least what the form must be at least, or null
 * @param most what the form must be at most, or null
 */
record RowFormula(Code.Linear form, Code.@Nullable Numeric least, Code.@Nullable Numeric most) {
  private static final Code.Numeric ZERO = frame -> 0;

  static RowFormula compile(Declaration.RowSource declaration, ExpressionCompiler compiler) {
    return declaration.acceptRowSource(new RowCompiler(compiler));
  }

  private record RowCompiler(ExpressionCompiler compiler)
      implements Declaration.RowSourceVisitor<RowFormula> {
    @Override
    public RowFormula visit(Declaration.Objective objective) {
      Code.Linear form = FormCompiler.compile(objective.body(), compiler).merged().node();
      return new RowFormula(form, null, null);
    }

    @Override
    public RowFormula visit(Declaration.LogicalConstraint constraint) {
      Code.Linear truth = FormCompiler.compile(constraint.truth(), compiler).node();
      return new RowFormula(truth, frame -> 1, null);
    }

    @Override
    public RowFormula visit(Declaration.Constraint constraint) {
      Expr third = constraint.third();
      boolean isAtMost = constraint.relation() == RelationalOperator.LESS_OR_EQUAL;
      if (third != null) {
        return new RowFormula(
            FormCompiler.compile(constraint.right(), compiler).merged().node(),
            compiler.number(isAtMost ? constraint.left() : third),
            compiler.number(isAtMost ? third : constraint.left()));
      }
      Code.Linear form =
          FormCompiler.difference(constraint.left(), constraint.right(), compiler).node();

      if (constraint.relation() == RelationalOperator.EQUAL) {
        return new RowFormula(form, ZERO, ZERO);
      }
      return isAtMost ? new RowFormula(form, null, ZERO) : new RowFormula(form, ZERO, null);
    }
  }

  /** Puts this row's form on an empty stack, and returns its constant. */
  double evaluate(Frame frame, TermStack terms) {

    form.emit(frame, terms);
    return terms.constant(0);
  }

  double lower(double constant, Frame frame) {
    return least == null ? Double.NEGATIVE_INFINITY : side(least, frame) - constant;
  }

  double upper(double constant, Frame frame) {
    return most == null ? Double.POSITIVE_INFINITY : side(most, frame) - constant;
  }

  /** Most sides are 0, and a comparison is quicker than a call. */
  private static double side(Code.Numeric side, Frame frame) {
    return side == ZERO ? 0 : side.number(frame);
  }
}
