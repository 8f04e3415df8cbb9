package lpm.lang.front.check;

import java.util.ArrayList;
import java.util.List;
import lpm.io.source.Span;
import lpm.lang.front.syntax.SyntaxNode;
import lpm.lang.front.syntax.Word;
import lpm.lang.front.tree.Builtin;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Dummy;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Indexing;
import lpm.lang.front.tree.RelationalOperator;
import lpm.lang.front.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * Checks AMPL's further ways to write a set, and gives each as an indexing expression: iterated
 * {@code union} and {@code inter}, and the infinite sets, in which a value can only be looked up.
 */
final class SetForms {
  private final ExpressionChecker expressions;
  private final NameScope scope;
  private final Types types;

  SetForms(ExpressionChecker expressions, NameScope scope, Types types) {
    this.expressions = expressions;
    this.scope = scope;
    this.types = types;
  }

  /** The intersection is the members of the union that every set holds. */
  Expr ofAll(SyntaxNode.Iterated node, Indexing loops) {
    Expr set = expressions.check(node.body(), Type.SET);
    if (Types.isFaulty(set)) {
      return set;
    }
    Indexing.Entry members = entry(set);
    Indexing all = loops.around(new Indexing(List.of(members), null, node.span()));
    Expr union = new Expr.SetOf(all, ColumnTerms.values(members.dummies()), node.span());
    if (node.operator().is("union")) {
      return union;
    }
    Indexing.Entry candidates = entry(union);
    Expr isMember = new Expr.Membership(ColumnTerms.values(candidates.dummies()), set, node.span());
    return where(candidates, new Expr.Quantified(true, loops, isMember, node.span()), node.span());
  }

  /** {@code Reals}, {@code Integers} or {@code interval[a, b]}; null for any other name. */
  @Nullable Expr infinite(SyntaxNode.Reference node) {
    Word name = node.name();
    List<SyntaxNode> ends = node.subscripts();
    if (ends.size() == 2 && node.suffix() == null && isKind(name)) {
      return interval(new SyntaxNode.Ends(name, ends.get(0), true, ends.get(1), true, node.span()));
    }
    if (!isPredefined(node, "Reals") && !isPredefined(node, "Integers")) {
      return null;
    }
    Indexing.Entry numbers = entry(reals(node.span()));
    return name.is("Reals") ? numbers.set() : where(numbers, isWhole(numbers), node.span());
  }

  /** {@code interval(a, b)}; null for any other call. */
  @Nullable Expr infinite(SyntaxNode.Call node) {
    return node.arguments().size() == 2 && isKind(node.function())
        ? open(node.function(), node.arguments(), node.span())
        : null;
  }

  /** The set after a declaration's {@code in}, where {@code (0, 1)} is an interval. */
  Expr superset(SyntaxNode node) {
    return node instanceof SyntaxNode.Tuple pair
            && pair.items().size() == 2
            && !isSet(pair.items().get(0))
        ? open(new Word("interval", node.span()), pair.items(), node.span())
        : expressions.check(node, Type.SET);
  }

  /** {@code (A, B)} is a slip for {@code {A, B}}. */
  private boolean isSet(SyntaxNode node) {
    NameScope.Known known =
        node instanceof SyntaxNode.Reference name ? scope.find(name.name().text()) : null;
    return known != null && known.dimension > 0;
  }

  private Expr open(Word kind, List<SyntaxNode> ends, Span span) {
    return interval(new SyntaxNode.Ends(kind, ends.get(0), false, ends.get(1), false, span));
  }

  Expr interval(SyntaxNode.Ends node) {
    Span span = node.span();
    Indexing.Entry numbers = entry(reals(span));
    Expr value = numbers.dummies().get(0).value();
    List<Expr> tests = new ArrayList<>();
    tests.add(
        compare(
            value,
            node.hasLower() ? RelationalOperator.GREATER_OR_EQUAL : RelationalOperator.GREATER,
            node.lower()));
    tests.add(
        compare(
            value,
            node.hasUpper() ? RelationalOperator.LESS_OR_EQUAL : RelationalOperator.LESS,
            node.upper()));
    if (node.kind().is("integer")) {
      tests.add(isWhole(numbers));
    }
    return where(numbers, new Expr.And(tests, span), span);
  }

  /** What follows {@code ordered by}. */
  Declaration.Order order(SyntaxNode node, boolean isReversed) {
    if (isPredefined(node, "ASCII") || isPredefined(node, "Display")) {
      return new Declaration.Order(null, isPredefined(node, "ASCII"), isReversed);
    }
    Expr set = types.requireSet(superset(node), 1, "an order has dimension 1");
    return new Declaration.Order(set, false, isReversed);
  }

  private boolean isKind(Word name) {
    return (name.is("interval") || name.is("integer")) && scope.isFree(name.text());
  }

  private boolean isPredefined(SyntaxNode node, String name) {
    Word written = IndexingChecker.bareName(node);
    return written != null && written.is(name) && scope.isFree(name);
  }

  private Expr compare(Expr value, RelationalOperator relation, SyntaxNode end) {
    return new Expr.Comparison(relation, value, expressions.check(end, Type.NUMERIC), end.span());
  }

  private static Expr reals(Span span) {
    return new Expr.Call(Builtin.REALS, List.of(), Type.SET, span);
  }

  private static Expr isWhole(Indexing.Entry numbers) {
    Expr value = numbers.dummies().get(0).value();
    Expr floor = new Expr.Call(Builtin.FLOOR, List.of(value), Type.NUMERIC, numbers.span());
    return new Expr.Comparison(RelationalOperator.EQUAL, value, floor, numbers.span());
  }

  private Indexing.Entry entry(Expr set) {
    List<Indexing.Position> positions = new ArrayList<>();
    while (positions.size() < set.dimension()) {
      positions.add(scope.newDummy("", set.span()));
    }
    return new Indexing.Entry(positions, set, set.span());
  }

  private static Expr where(Indexing.Entry entry, Expr condition, Span span) {
    List<Dummy> dummies = entry.dummies();
    return new Expr.SetOf(
        new Indexing(List.of(entry), condition, span), ColumnTerms.values(dummies), span);
  }
}
