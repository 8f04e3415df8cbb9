package lpm.lang.plan;

import java.util.List;
import lpm.lang.store.Groups;
import lpm.lang.tree.Dummy;
import lpm.lang.tree.Expr;
import org.jspecify.annotations.Nullable;

/**
 * How an indexing expression is enumerated. The loops keep their written order, so tuples come in
 * the domain's order; a plan only says which of them need not be visited.
 *
 * @param preconditions conjuncts that are tested before the first loop
 * @param inside the scope of the condition and the body
 */
public record Plan(List<Expr> preconditions, List<Step> steps, Scope inside) {
  /**
   * One loop.
   *
   * @param guide if not empty, only the positions that one of these lookups gives are visited
   * @param cuts conjuncts whose true stretch of the set is found by bisection
   * @param tests conjuncts that are tested as soon as this loop has bound its dummies
   */
  public record Step(
      Scope.Binding binding,
      List<Lookup> guide,
      @Nullable Shortcut shortcut,
      List<Cut> cuts,
      List<Expr> tests) {}

  /** The positions that an index holds for the value of a key. */
  public record Lookup(Groups index, List<Expr> key) {}

  /** A conjunct that holds either up to some position of the set, or from some position on. */
  public record Cut(Expr conjunct, boolean holdsAtEnd) {}

  /**
   * A guide that leaves out terms whose coefficient is zero. Such a term still refers to a member
   * of a variable, and the first reference fixes the order of the columns. So it may be left out
   * only where an earlier run has made the same references.
   *
   * @param references the outer dummies on which the references depend. The guide is followed when
   *     their values have been seen before.
   * @param isSameAtEachPosition whether the references do not depend on this loop, so that even a
   *     first run need add only the first position to the guide's
   */
  public record Shortcut(
      List<Lookup> guide, List<Dummy> references, boolean isSameAtEachPosition) {}
}
