package lpm.lang.front.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.source.Span;
import lpm.lang.front.fault.Errors;
import lpm.lang.front.syntax.SyntaxNode;
import lpm.lang.front.syntax.Word;
import lpm.lang.front.tree.Children;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Operator;
import lpm.lang.front.tree.SetOperator;
import lpm.lang.front.tree.Type;
import org.jspecify.annotations.Nullable;

/** Checks a chain of operators: that arithmetic stays linear, and that sets fit each other. */
final class ChainChecker {
  private final ExpressionChecker expressions;
  private final NameScope scope;
  private final Types types;
  private final Map<Operator, List<Operator>> singles = new EnumMap<>(Operator.class);

  ChainChecker(ExpressionChecker expressions, NameScope scope, Types types) {
    this.scope = scope;
    this.expressions = expressions;
    this.types = types;
  }

  Expr check(SyntaxNode.Chain chain) {
    List<SyntaxNode> operands = chain.operands();
    return switch (chain.operators().get(0).text()) {
      case "or", "and", "==>", "<==", "<==>" -> expressions.logic.connected(chain);
      case "<", "<=", "=", ">=", ">", "<>" ->
          expressions.logic.comparisons(operands, chain.operators(), chain.span());
      case "&" ->
          new Expr.Concatenation(expressions.checkAll(operands, Type.SYMBOLIC), chain.span());
      case "union", "diff", "symdiff", "inter", "cross" -> sets(chain);
      default -> arithmetic(chain);
    };
  }

  private Expr sets(SyntaxNode.Chain chain) {
    List<SetOperator> operators = new ArrayList<>();
    for (Word operator : chain.operators()) {
      operators.add(SetOperator.valueOf(operator.text().toUpperCase(Locale.ROOT)));
    }
    boolean cross = operators.get(0) == SetOperator.CROSS;
    List<Expr> operands = expressions.checkAll(chain.operands(), Type.SET);
    int dimension = 0;
    for (int index = 0; index < operands.size(); index++) {
      Expr operand = operands.get(index);
      operand = cross ? operand : types.requireSetLike(operand, operands.get(0));
      if (Types.isFaulty(operand)) {
        return Types.faulty(chain.span());
      }
      operands.set(index, operand);
      dimension = operand.dimension() + (cross ? dimension : 0);
    }
    return new Expr.SetOperation(operands, operators, dimension, chain.span());
  }

  private Expr arithmetic(SyntaxNode.Chain chain) {
    List<Expr> operands = expressions.checkAll(chain.operands(), Type.LINEAR);
    List<Operator> operators = new ArrayList<>();
    Expr linear = operands.get(0).type() == Type.LINEAR ? operands.get(0) : null;
    for (int index = 1; index < operands.size(); index++) {
      Word word = chain.operators().get(index - 1);
      Expr right = operands.get(index);
      Operator operator = operator(word);
      operators.add(operator);
      if (!staysLinear(operator, linear != null, right.type() == Type.LINEAR)
          && !isAllowedProduct(operator, operands.subList(0, index), right)) {
        Span span = chain.operands().get(0).span().to(chain.operands().get(index).span());
        return types.fail(chain.span(), notLinear(span, word, linear, right));
      }
      linear = linear == null && right.type() == Type.LINEAR ? right : linear;
    }
    return new Expr.Arithmetic(
        List.copyOf(operands), shared(operators), Types.linearIfAny(operands), chain.span());
  }

  /** Most chains have one operator, and those share a list. */
  private List<Operator> shared(List<Operator> operators) {
    return operators.size() == 1
        ? singles.computeIfAbsent(operators.get(0), List::of)
        : List.copyOf(operators);
  }

  private static boolean staysLinear(Operator operator, boolean left, boolean right) {
    return switch (operator) {
      case ADD, SUBTRACT -> true;
      case MULTIPLY -> !(left && right);
      case DIVIDE -> !right;
      case LESS, DIV, MOD, POWER -> !left && !right;
    };
  }

  /** Only the data can tell whether a factor is binary, so this refuses just what cannot be. */
  private boolean isAllowedProduct(Operator operator, List<Expr> left, Expr right) {
    boolean isSquare =
        operator == Operator.POWER
            && right instanceof Expr.NumberLiteral power
            && power.value() == 2;
    if (!isSquare && operator != Operator.MULTIPLY) {
      return false;
    }
    return scope.allowsQuadratic()
        || left.stream().allMatch(this::mayBeBinary)
        || (!isSquare && mayBeBinary(right));
  }

  private boolean mayBeBinary(Expr expr) {
    if (expr.type() != Type.LINEAR) {
      return true;
    }
    if (expr instanceof Expr.VariableRef variable) {
      NameScope.Known known = scope.find(variable.entity().name());
      return known == null || known.discrete || known.defined;
    }
    return Children.of(expr).stream().allMatch(this::mayBeBinary);
  }

  private static Diagnostic notLinear(Span span, Word operator, @Nullable Expr left, Expr right) {
    if (operator.is("*") && left != null) {
      return Errors.at(span, "both factors hold a variable, so this product is not linear")
          .withNote("the variables are " + variable(left) + " and " + variable(right))
          .withHelp("make one factor a parameter or a binary; only an objective can be quadratic");
    }
    if (operator.is("/")) {
      return Errors.at(span, "dividing by the variable " + variable(right) + " is not linear")
          .withHelp("if the divisor is always positive, multiply both sides by it");
    }
    String variable = variable(left != null ? left : right);
    Diagnostic error =
        Errors.at(
            span,
            Errors.quote(operator.span()) + " of the variable " + variable + " is not linear");
    return operator.is("less") ? error.withHelp("`max(a - b, 0)` can stand for `a less b`") : error;
  }

  private static String variable(Expr linear) {
    return Errors.quote(Types.firstVariable(linear).span());
  }

  private static Operator operator(Word word) {
    return switch (word.text()) {
      case "+" -> Operator.ADD;
      case "-" -> Operator.SUBTRACT;
      case "*" -> Operator.MULTIPLY;
      case "/" -> Operator.DIVIDE;
      case "^" -> Operator.POWER;
      default -> Operator.valueOf(word.text().toUpperCase(Locale.ROOT));
    };
  }
}
