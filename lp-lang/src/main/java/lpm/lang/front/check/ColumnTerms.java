package lpm.lang.front.check;

import java.util.ArrayList;
import java.util.List;
import lpm.io.source.Span;
import lpm.lang.front.tree.Children;
import lpm.lang.front.tree.Dummy;
import lpm.lang.front.tree.Entity;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Indexing;
import lpm.lang.front.tree.Reduction;
import lpm.lang.front.tree.RelationalOperator;
import lpm.lang.front.tree.Statement;
import lpm.lang.front.tree.Suffix;
import lpm.lang.front.tree.Type;

/**
 * Turns one phrase of a variable round, into the sum that a row-wise model would have written. The
 * phrase says: for each tuple of the loops, the row with these subscripts has this term.
 *
 * <p>The dummies of the loops must have other slots than those of the row.
 */
record ColumnTerms(Indexing loops, List<Expr> subscripts, Expr term, Span span) {
  /** The terms of the member of a row that the dummies of its domain stand at. */
  Expr sumIn(Indexing rows) {
    List<Expr> member = values(rows.dummies());
    Indexing indexing = isJoinedByPlanner() ? whereEqual(member) : sliced(member);
    return indexing.entries().isEmpty() && indexing.condition() == null
        ? term
        : new Expr.Iterated(Reduction.SUM, indexing, term, Type.LINEAR, span);
  }

  /**
   * The planner indexes a fixed set by an equation on its own dummies. That needs no copy of it.
   */
  private boolean isJoinedByPlanner() {
    boolean arePlain =
        subscripts.stream().allMatch(each -> each instanceof Expr.DummyRef || !readsDummy(each));
    return subscripts.isEmpty()
        || (arePlain
            && Children.of(new Indexing(loops.entries(), null, span)).stream()
                .noneMatch(ColumnTerms::readsDummy));
  }

  private static boolean readsDummy(Expr expr) {
    return expr instanceof Expr.DummyRef
        || Children.of(expr).stream().anyMatch(ColumnTerms::readsDummy);
  }

  /** {@code {(i,j) in LINKS: j = k}}. A computed subscript may need the condition before it. */
  private Indexing whereEqual(List<Expr> member) {
    List<Expr> before = new ArrayList<>();
    List<Expr> after = new ArrayList<>();
    for (int next = 0; next < member.size(); next++) {
      Expr subscript = subscripts.get(next);
      (subscript instanceof Expr.DummyRef ? before : after)
          .add(new Expr.Comparison(RelationalOperator.EQUAL, subscript, member.get(next), span));
    }
    return new Indexing(
        loops.entries(),
        Indexing.conjunction(before, loops.condition(), Indexing.conjunction(after)),
        span);
  }

  /**
   * {@code {(k,i,j) in setof{(i,j) in LINKS} (next[j],i,j)}}: one table, and a slice of it for each
   * row.
   */
  private Indexing sliced(List<Expr> member) {
    List<Expr> tuple = new ArrayList<>(subscripts);
    tuple.addAll(values(loops.dummies()));
    List<Indexing.Position> positions = new ArrayList<>();
    member.forEach(value -> positions.add(new Indexing.Filter(value)));
    positions.addAll(loops.dummies());
    var entry = new Indexing.Entry(positions, new Expr.SetOf(loops, tuple, span), span);
    return new Indexing(List.of(entry), null, span);
  }

  /**
   * The check that each row which the phrase names exists, as its term would otherwise be lost. For
   * one that does not, it reads a bound, whose error says why.
   */
  Statement.Check checkOf(Entity row, Indexing rows) {
    Expr exists =
        subscripts.isEmpty()
            ? new Expr.Quantified(false, rows, new Expr.NumberLiteral(1, span), span)
            : new Expr.Membership(subscripts, rows.asSet(), span);
    Expr bound = new Expr.SuffixRef(row, subscripts, Suffix.LB, span);
    return new Statement.Check(loops, new Expr.Or(List.of(exists, bound), span), span);
  }

  static List<Expr> values(List<Dummy> dummies) {
    return dummies.stream().map(Dummy::value).toList();
  }
}
