package lpm.lang.eval.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lpm.lang.eval.run.Code;
import lpm.lang.eval.run.ErrorSite;
import lpm.lang.eval.run.Loop;
import lpm.lang.front.tree.Children;
import lpm.lang.front.tree.Dummy;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Indexing;
import lpm.lang.front.tree.Operator;
import lpm.lang.front.tree.Type;
import lpm.lang.plan.Planner;

/**
 * Compiles a linear form so that each coefficient is rounded as in glpsol: an operator or a {@code
 * sum} merges the terms of its result, and division multiplies by the reciprocal.
 */
public final class FormCompiler
    implements Expr.FamilyVisitor<CompiledForm>, Expr.NumericVisitor<CompiledForm> {
  private static final int MOST_UNMERGED = 8192;

  private final ExpressionCompiler compiler;

  private FormCompiler(ExpressionCompiler compiler) {
    this.compiler = compiler;
  }

  public static CompiledForm compile(Expr expr, ExpressionCompiler compiler) {
    FormCompiler forms = new FormCompiler(compiler);
    return expr.type() == Type.LINEAR ? expr.acceptFamily(forms) : forms.constant(expr);
  }

  /** The left side of a constraint less its right side, merged. */
  public static CompiledForm difference(Expr left, Expr right, ExpressionCompiler compiler) {
    List<CompiledForm> sides = List.of(compile(left, compiler), compile(right, compiler));
    return FormAlgebra.added(sides, List.of(Operator.SUBTRACT), false, compiler.frameLayout());
  }

  @Override
  public CompiledForm visit(Expr.Numeric expr) {
    return expr.acceptNumeric(this);
  }

  @Override
  public CompiledForm visit(Expr.Symbolic expr) {
    return constant(expr);
  }

  @Override
  public CompiledForm visit(Expr.Logical expr) {
    throw ExpressionCompiler.mistyped(expr, Type.LINEAR);
  }

  @Override
  public CompiledForm visit(Expr.SetValued expr) {
    throw ExpressionCompiler.mistyped(expr, Type.LINEAR);
  }

  @Override
  public CompiledForm visit(Expr.ParameterRef expr) {
    return constant(expr);
  }

  @Override
  public CompiledForm visit(Expr.Call expr) {
    return PiecewiseCompiler.call(expr, compiler.keepingReferences());
  }

  @Override
  public CompiledForm visit(Expr.NumberLiteral expr) {
    return constant(expr);
  }

  @Override
  public CompiledForm visit(Expr.VariableRef expr) {
    return compiler.declarations().compile(expr, compiler);
  }

  @Override
  public CompiledForm visit(Expr.SuffixRef expr) {
    return constant(expr);
  }

  @Override
  public CompiledForm visit(Expr.Negation expr) {
    return FormAlgebra.scaled(frame -> -1, compile(expr.operand(), compiler));
  }

  @Override
  public CompiledForm visit(Expr.Iterated expr) {
    return switch (expr.reduction()) {
      case SUM -> compiler.reused(expr, sum(expr));
      case MIN, MAX -> PiecewiseCompiler.iterated(expr, compiler.keepingReferences());
      case PROD -> throw ExpressionCompiler.mistyped(expr, Type.LINEAR);
    };
  }

  @Override
  public CompiledForm visit(Expr.PiecewiseLinear expr) {
    return PiecewiseCompiler.sloped(expr, compiler.keepingReferences());
  }

  @Override
  public CompiledForm visit(Expr.Conditional expr) {
    if (Children.holdsVariables(expr.condition())) {
      return PiecewiseCompiler.selection(expr, compiler.keepingReferences());
    }
    Code.Logical condition = compiler.condition(expr.condition());
    CompiledForm then = compile(expr.then(), compiler);
    CompiledForm otherwise = compile(expr.otherwise(), compiler);
    Set<Integer> variables = new HashSet<>(then.variables());
    variables.addAll(otherwise.variables());
    return new CompiledForm(
        (frame, terms) -> (condition.test(frame) ? then : otherwise).node().emit(frame, terms),
        variables,
        then.isMerged() && otherwise.isMerged());
  }

  /** The numbers before the first linear operand are one operand, since they combine first. */
  @Override
  public CompiledForm visit(Expr.Arithmetic expr) {
    List<Expr> operands = new ArrayList<>(expr.operands());
    List<Operator> operators = expr.operators();
    int first = 0;
    while (operands.get(first).type() != Type.LINEAR) {
      first++;
    }
    if (first > 1) {
      Expr prefix =
          new Expr.Arithmetic(
              expr.operands().subList(0, first),
              operators.subList(0, first - 1),
              Type.NUMERIC,
              expr.span().to(operands.get(first - 1).span()));
      operands.subList(1, first).clear();
      operands.set(0, prefix);
      operators = operators.subList(first - 1, operators.size());
    }
    if (operators.isEmpty()) {
      return compile(operands.get(0), compiler).merged();
    }
    if (operators.get(0) == Operator.POWER) {
      CompiledForm base = compile(operands.get(0), compiler.keepingReferences());
      return PiecewiseCompiler.product(base, null, expr.span());
    }
    if (isProduct(operators)) {
      return product(operands, operators);
    }
    List<CompiledForm> forms = new ArrayList<>();
    for (Expr operand : operands) {
      forms.add(compile(operand, compiler));
    }
    return FormAlgebra.added(forms, operators, true, compiler.frameLayout());
  }

  private CompiledForm constant(Expr expr) {
    Code.Numeric number = compiler.number(expr);
    return new CompiledForm(
        (frame, terms) -> terms.addConstant(number.number(frame)),
        Set.of(CompiledForm.CONSTANT),
        true);
  }

  private CompiledForm sum(Expr.Iterated expr) {
    Planner.Body summand = new Planner.Body(expr.body(), false, compiler.maySkipReferences());
    RepeatedSummands repeats = new RepeatedSummands(expr, compiler.facts());
    ExpressionCompiler.Nested nested = compiler.loop(expr.indexing(), summand, repeats::thin);
    Loop loop = nested.loop();
    CompiledForm form = compile(expr.body(), nested.inside());
    Code.Linear body = form.node();
    if (repeats.wasThinned()) {
      return new CompiledForm(repeats.over(loop, body), form.variables(), false).merged();
    }
    boolean isMerged =
        !form.variables().contains(CompiledForm.ANY)
            && tellsTuplesApart(expr.body(), expr.indexing());
    double tuples = nested.inside().scope().runs() / Math.max(1, compiler.scope().runs());
    double expected = isMerged && expr.indexing().condition() == null ? tuples : 0;
    Code.Linear node =
        isMerged || !compiler.isPlanning() ? piled(loop, body, expected) : folded(loop, body);
    return new CompiledForm(node, form.variables(), isMerged).merged();
  }

  private static Code.Linear piled(Loop loop, Code.Linear body, double expectedTerms) {
    return (frame, terms) -> {
      terms.expect(expectedTerms);
      for (boolean more = loop.start(frame); more; more = loop.next(frame)) {
        body.emit(frame, terms);
      }
    };
  }

  /**
   * Merges now and then, for as long as that halves the terms, so that many terms of few members
   * take little room. Coefficients are added from first to last either way.
   */
  private static Code.Linear folded(Loop loop, Code.Linear body) {
    return (frame, terms) -> {
      int start = terms.size();
      long most = MOST_UNMERGED;
      for (boolean more = loop.start(frame); more; more = loop.next(frame)) {
        body.emit(frame, terms);
        if (terms.size() - start > most) {
          terms.merge(start);
          long left = (long) terms.size() - start;
          most = 2 * left > most ? Long.MAX_VALUE : Math.max(most, 4 * left);
        }
      }
    };
  }

  /** Whether a term is a multiple of one member, whose subscripts include every dummy of a loop. */
  private static boolean tellsTuplesApart(Expr term, Indexing loop) {
    if (term instanceof Expr.VariableRef variable) {
      List<Dummy> missing = loop.dummies();
      for (Expr subscript : variable.subscripts()) {
        if (subscript instanceof Expr.DummyRef use) {
          missing.removeIf(dummy -> dummy.slot() == use.dummy().slot());
        }
      }
      return missing.isEmpty();
    }
    if (term instanceof Expr.Arithmetic chain && isProduct(chain.operators())) {
      for (Expr factor : chain.operands()) {
        if (factor instanceof Expr.VariableRef) {
          return tellsTuplesApart(factor, loop);
        }
      }
    }
    return false;
  }

  private static boolean isProduct(List<Operator> operators) {
    return operators.contains(Operator.MULTIPLY) || operators.contains(Operator.DIVIDE);
  }

  private CompiledForm product(List<Expr> operands, List<Operator> operators) {
    int linear = operands.get(0).type() == Type.LINEAR ? 0 : 1;
    boolean hasTwoForms = false;
    for (int next = linear + 1; next < operands.size(); next++) {
      hasTwoForms |= operands.get(next).type() == Type.LINEAR;
    }
    CompiledForm form =
        compile(operands.get(linear), hasTwoForms ? compiler.keepingReferences() : compiler);
    if (linear == 1) {
      form = FormAlgebra.scaled(compiler.number(operands.get(0)), form);
    }
    for (int next = linear + 1; next < operands.size(); next++) {
      Expr factor = operands.get(next);
      boolean divides = operators.get(next - 1) == Operator.DIVIDE;
      if (factor.type() == Type.LINEAR) {
        CompiledForm other = compile(factor, compiler.keepingReferences());
        form = PiecewiseCompiler.product(form, other, operands.get(0).span().to(factor.span()));
      } else {
        form = FormAlgebra.scaled(divides ? reciprocal(factor) : compiler.number(factor), form);
      }
    }
    return form;
  }

  private Code.Numeric reciprocal(Expr expr) {
    Code.Numeric divisor = compiler.number(expr);
    ErrorSite site = compiler.site(expr.span());
    return frame -> {
      double value = divisor.number(frame);
      if (value == 0) {
        throw site.error(frame, "division by zero: this divisor is 0");
      }
      return 1 / value;
    };
  }
}
