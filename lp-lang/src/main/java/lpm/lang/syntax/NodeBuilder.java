package lpm.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import lpm.lang.function.Strings;
import lpm.lang.syntax.MathProgParser.BracesContext;
import lpm.lang.syntax.MathProgParser.ConditionalContext;
import lpm.lang.syntax.MathProgParser.ContainmentContext;
import lpm.lang.syntax.MathProgParser.ExpressionsContext;
import lpm.lang.syntax.MathProgParser.NumberContext;
import lpm.lang.syntax.MathProgParser.QuantifierContext;
import lpm.lang.syntax.MathProgParser.RangeContext;
import lpm.lang.syntax.MathProgParser.ReductionContext;
import lpm.lang.syntax.MathProgParser.ReferenceContext;
import lpm.lang.syntax.MathProgParser.RelationContext;
import lpm.lang.syntax.MathProgParser.SetofContext;
import lpm.lang.syntax.MathProgParser.StringContext;
import lpm.lang.syntax.MathProgParser.SubscriptsContext;
import lpm.lang.syntax.MathProgParser.TupleContext;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.RuleNode;
import org.jspecify.annotations.Nullable;

/**
 * Turns the parse tree of an expression into nodes, leaving out each level that has no operator.
 */
final class NodeBuilder extends MathProgBaseVisitor<Node> {
  private final Tokens tokens;

  NodeBuilder(Tokens tokens) {
    this.tokens = tokens;
  }

  List<Node> all(List<? extends ParseTree> trees) {
    List<Node> nodes = new ArrayList<>();
    for (ParseTree tree : trees) {
      nodes.add(visit(tree));
    }
    return nodes;
  }

  List<Node> list(@Nullable ExpressionsContext list) {
    return list == null ? List.of() : all(list.expression());
  }

  @Nullable Node optional(@Nullable ParseTree tree) {
    return tree == null ? null : visit(tree);
  }

  /** Every rule with no method of its own is an operand, a prefix and an operand, or a chain. */
  @Override
  public Node visitChildren(RuleNode rule) {
    int count = rule.getChildCount();
    if (count == 1) {
      return visit(rule.getChild(0));
    }
    var context = (ParserRuleContext) rule;
    if (count == 2) {
      return new Node.Prefix(
          tokens.word(context.start), visit(rule.getChild(1)), tokens.span(context));
    }
    List<Node> operands = new ArrayList<>();
    List<Word> operators = new ArrayList<>();
    for (ParseTree child : context.children) {
      if (child.getPayload() instanceof Token operator) {
        operators.add(tokens.word(operator));
      } else {
        operands.add(visit(child));
      }
    }
    return new Node.Chain(operands, operators, tokens.span(context));
  }

  @Override
  public Node visitRelation(RelationContext context) {
    Node left = visit(context.getChild(0));
    if (context.getChildCount() == 1) {
      return left;
    }
    ContainmentContext containment = context.containment();
    Word operator =
        tokens.word(containment == null ? context.comparator().start : containment.keyword);
    boolean negated = containment != null && containment.negated != null;
    return new Node.Test(left, operator, negated, visit(context.union(1)), tokens.span(context));
  }

  @Override
  public Node visitRange(RangeContext context) {
    Node from = visit(context.getChild(0));
    if (context.getChildCount() == 1) {
      return from;
    }
    Node to = visit(context.concatenation(1));
    return new Node.Range(from, to, optional(context.concatenation(2)), tokens.span(context));
  }

  @Override
  public Node visitNumber(NumberContext context) {
    String digits = context.start.getText();
    return new Node.Numeral(Strings.numberOrNaN(digits, 0, digits.length()), tokens.span(context));
  }

  @Override
  public Node visitString(StringContext context) {
    return new Node.Quoted(TextCursor.unquote(context.start.getText()), tokens.span(context));
  }

  @Override
  public Node visitReduction(ReductionContext context) {
    return iterated(context, context.braces(), context.product());
  }

  @Override
  public Node visitQuantifier(QuantifierContext context) {
    return iterated(context, context.braces(), context.conjunction());
  }

  @Override
  public Node visitSetof(SetofContext context) {
    return iterated(context, context.braces(), context.concatenation());
  }

  private Node iterated(ParserRuleContext context, BracesContext indexing, ParseTree body) {
    return new Node.Iterated(
        tokens.word(context.start), visitBraces(indexing), visit(body), tokens.span(context));
  }

  @Override
  public Node visitConditional(ConditionalContext context) {
    return new Node.Choice(
        visit(context.expression()),
        visit(context.then),
        optional(context.otherwise),
        tokens.span(context));
  }

  @Override
  public Node visitTuple(TupleContext context) {
    return new Node.Tuple(list(context.expressions()), tokens.span(context));
  }

  @Override
  public Node.Braces visitBraces(BracesContext context) {
    return new Node.Braces(
        list(context.expressions()), optional(context.condition), tokens.span(context));
  }

  @Override
  public Node visitReference(ReferenceContext context) {
    Word name = tokens.word(context.start);
    if (context.arguments() != null) {
      return new Node.Call(name, list(context.arguments().expressions()), tokens.span(context));
    }
    SubscriptsContext subscripts = context.subscripts();
    return new Node.Reference(
        name,
        list(subscripts == null ? null : subscripts.expressions()),
        context.suffix == null ? null : tokens.word(context.suffix.start),
        tokens.span(context));
  }
}
