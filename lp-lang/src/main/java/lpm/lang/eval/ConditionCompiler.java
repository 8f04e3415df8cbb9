package lpm.lang.eval;

import java.util.ArrayList;
import java.util.List;
import lpm.lang.data.Symbols;
import lpm.lang.plan.Planner;
import lpm.lang.tree.Expr;
import lpm.lang.tree.Reduction;
import lpm.lang.tree.Relation;
import lpm.lang.tree.Type;

/** Compiles a condition. A number is true unless it is zero. */
final class ConditionCompiler {
  private ConditionCompiler() {}

  static Node.Logical compile(Expr expr, Compiler compiler) {
    if (expr.type() != Type.LOGICAL) {
      Node.Numeric number = compiler.number(expr);
      return frame -> number.number(frame) != 0;
    }
    if (expr instanceof Expr.Comparison comparison) {
      return comparison(comparison, compiler);
    }
    if (expr instanceof Expr.And and) {
      return all(conditions(and.operands(), compiler));
    }
    if (expr instanceof Expr.Or or) {
      return until(true, conditions(or.operands(), compiler));
    }
    if (expr instanceof Expr.Not not) {
      Node.Logical operand = compiler.condition(not.operand());
      return frame -> !operand.test(frame);
    }
    if (expr instanceof Expr.Membership membership) {
      Tuple tuple = compiler.tuple(membership.tuple());
      Node.Logical isMember = MembershipCompiler.compile(tuple.slots(), membership.set(), compiler);
      return frame -> {
        tuple.evaluate(frame);
        return isMember.test(frame);
      };
    }
    if (expr instanceof Expr.Within within) {
      Node.Set subset = compiler.set(within.subset());
      Superset superset = new Superset(within.superset(), compiler);
      return frame -> superset.firstOutside(subset.set(frame), frame) < 0;
    }
    return quantifier((Expr.Iterated) expr, compiler);
  }

  static Node.Logical all(List<Node.Logical> operands) {
    return until(false, operands);
  }

  /** Tests the operands in turn until one has the decisive value. */
  private static Node.Logical until(boolean decisive, List<Node.Logical> operands) {
    if (operands.size() == 1) {
      return operands.get(0);
    }
    Node.Logical[] tests = operands.toArray(new Node.Logical[0]);
    return frame -> {
      for (Node.Logical test : tests) {
        if (test.test(frame) == decisive) {
          return decisive;
        }
      }
      return !decisive;
    };
  }

  private static List<Node.Logical> conditions(List<Expr> exprs, Compiler compiler) {
    List<Node.Logical> nodes = new ArrayList<>();
    for (Expr expr : exprs) {
      nodes.add(compiler.condition(expr));
    }
    return nodes;
  }

  private static Node.Logical quantifier(Expr.Iterated expr, Compiler compiler) {
    boolean decisive = expr.reduction() == Reduction.EXISTS;
    Compiler.Nested nested =
        compiler.loop(expr.indexing(), new Planner.Body(expr.body(), !decisive, false));
    Loop loop = nested.loop();
    Node.Logical body = nested.inside().condition(expr.body());
    return frame -> {
      for (boolean more = loop.start(frame); more; more = loop.next(frame)) {
        if (body.test(frame) == decisive) {
          return decisive;
        }
      }
      return !decisive;
    };
  }

  private static Node.Logical comparison(Expr.Comparison expr, Compiler compiler) {
    Relation relation = expr.relation();
    boolean isLeftSymbol = expr.left().type() == Type.SYMBOLIC;
    boolean isRightSymbol = expr.right().type() == Type.SYMBOLIC;
    if (isLeftSymbol && isRightSymbol) {
      Symbols symbols = compiler.symbols();
      Node.Symbolic left = compiler.symbol(expr.left());
      Node.Symbolic right = compiler.symbol(expr.right());
      return switch (relation) {
        case EQUAL -> frame -> left.symbol(frame) == right.symbol(frame);
        case NOT_EQUAL -> frame -> left.symbol(frame) != right.symbol(frame);
        default ->
            frame -> relation.holds(symbols.compare(left.symbol(frame), right.symbol(frame)));
      };
    }
    Node.Numeric left = rank(expr.left(), compiler);
    Node.Numeric right = rank(expr.right(), compiler);
    return switch (relation) {
      case LESS -> frame -> left.number(frame) < right.number(frame);
      case LESS_OR_EQUAL -> frame -> left.number(frame) <= right.number(frame);
      case EQUAL -> frame -> left.number(frame) == right.number(frame);
      case GREATER_OR_EQUAL -> frame -> left.number(frame) >= right.number(frame);
      case GREATER -> frame -> left.number(frame) > right.number(frame);
      case NOT_EQUAL -> frame -> left.number(frame) != right.number(frame);
    };
  }

  /** A value as it compares with a number: any string is greater than them all. */
  private static Node.Numeric rank(Expr expr, Compiler compiler) {
    if (expr.type() != Type.SYMBOLIC) {
      return compiler.number(expr);
    }
    Symbols symbols = compiler.symbols();
    Node.Symbolic symbol = compiler.symbol(expr);
    return frame -> {
      int code = symbol.symbol(frame);
      return symbols.isNumber(code) ? symbols.number(code) : Double.POSITIVE_INFINITY;
    };
  }
}
