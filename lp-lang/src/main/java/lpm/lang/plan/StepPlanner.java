package lpm.lang.plan;

import java.util.ArrayList;
import java.util.List;
import lpm.lang.store.Groups;
import lpm.lang.store.TupleSet;
import lpm.lang.tree.Children;
import lpm.lang.tree.Dummy;
import lpm.lang.tree.Expr;
import lpm.lang.tree.Indexing;
import lpm.lang.tree.Relation;
import lpm.lang.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how one loop avoids visiting its whole set: by the stored entries of something sparse, by
 * an index on one side of an equation, or by bisection on an inequality.
 */
final class StepPlanner {
  private final Knowledge knowledge;
  private final Uses uses;
  private final Scope outer;
  private final Scope inner;
  private final Scope.Binding loop;
  private final List<Indexing.Entry> deeper = new ArrayList<>();
  private final List<Expr> conjuncts;
  private final Planner.@Nullable Body body;

  /**
   * Plans the first loop of {@code inner} that is not in {@code outer}.
   *
   * @param conjuncts those that no outer loop has tested
   */
  StepPlanner(
      Knowledge knowledge,
      Scope outer,
      Scope inner,
      List<Expr> conjuncts,
      Planner.@Nullable Body body) {
    this.knowledge = knowledge;
    this.uses = knowledge.facts().uses();
    this.outer = outer;
    this.inner = inner;
    this.loop = inner.bindings().get(outer.depth());
    this.conjuncts = conjuncts;
    this.body = body;
    for (int level = outer.depth() + 1; level < inner.depth(); level++) {
      deeper.add(inner.bindings().get(level).entry());
    }
  }

  Plan.Step plan(List<Expr> tests) {
    TupleSet set = loop.set();
    List<Plan.Lookup> guide = List.of();
    Plan.Shortcut shortcut = null;
    boolean isSlice = Planner.filterColumns(loop.entry()).length > 0;
    if (set != null && set.size() > 0 && !isSlice) {
      List<Dummy> references = referenceDummies();
      Probes probes = findProbes(references == null);
      guide = lookups(probes, smallestCover(probes.sorted(), false), set);
      guide = guide.isEmpty() ? equationGuide() : guide;
      if (guide.isEmpty() && references != null) {
        List<Plan.Lookup> nonzeros = lookups(probes, smallestCover(probes.sorted(), true), set);
        boolean isSame = !referenceUse().reads(loop.entry());
        shortcut = nonzeros.isEmpty() ? null : new Plan.Shortcut(nonzeros, references, isSame);
      }
    }
    List<Plan.Cut> cuts = guide.isEmpty() && shortcut == null && !isSlice ? cuts() : List.of();
    double fanOut = cuts.isEmpty() ? loop.fanOut() : Math.sqrt(loop.fanOut());
    if (!guide.isEmpty() || shortcut != null) {
      fanOut = 0;
      for (Plan.Lookup lookup : shortcut == null ? guide : shortcut.guide()) {
        fanOut += lookup.index().meanSize();
      }
    }
    Scope.Binding binding = new Scope.Binding(loop.entry(), set, Math.min(fanOut, loop.fanOut()));
    return new Plan.Step(binding, guide, shortcut, cuts, tests);
  }

  private Probes findProbes(boolean skipsCoefficients) {
    Probes probes = new Probes(knowledge, loop, skipsCoefficients);
    for (Indexing.Entry entry : deeper) {
      probes.search(entry, inner);
    }
    for (Expr conjunct : conjuncts) {
      probes.search(conjunct, inner);
    }
    if (body != null) {
      probes.search(body.expr(), inner);
    }
    return probes;
  }

  /** Few and sparse probes such that a tuple for which all miss has no effect; or none. */
  private List<Probe> smallestCover(List<Probe> probes, boolean mayRefer) {
    if (probes.isEmpty() || !hasNoEffect(probes, mayRefer)) {
      for (Probe probe : probes) { // A miss elsewhere can hide this one, by a division by zero.
        if (hasNoEffect(List.of(probe), mayRefer)) {
          return List.of(probe);
        }
      }
      return List.of();
    }
    List<Probe> cover = new ArrayList<>(probes);
    for (int densest = cover.size() - 1; densest >= 0; densest--) {
      Probe dropped = cover.remove(densest);
      if (cover.isEmpty() || !hasNoEffect(cover, mayRefer)) {
        cover.add(densest, dropped);
      }
    }
    return cover;
  }

  private boolean hasNoEffect(List<Probe> missing, boolean mayRefer) {
    Forecast forecast = new Forecast(knowledge, inner, missing);
    Interval yields = forecast.yields(deeper, conjuncts);
    if (yields.isZero() || !yields.isSafe() || body == null) {
      return yields.isZero();
    }
    Interval value = forecast.of(body.expr());
    return (body.isNeutralIfTrue() ? value.isNonzero() : value.isZero())
        && (mayRefer || !forecast.refersToVariables());
  }

  private List<Plan.Lookup> lookups(Probes probes, List<Probe> cover, TupleSet set) {
    List<Plan.Lookup> lookups = new ArrayList<>();
    for (Probe probe : cover) {
      lookups.add(probes.lookup(probe, set, outerDummies()));
    }
    return lookups;
  }

  private List<Dummy> outerDummies() {
    List<Indexing.Entry> entries = new ArrayList<>();
    for (Scope.Binding binding : outer.bindings()) {
      entries.add(binding.entry());
    }
    return new Indexing(entries, null, loop.entry().span()).dummies();
  }

  /**
   * The outer dummies that decide which members of variables the loop refers to, or null if it
   * never makes the same references twice.
   */
  private @Nullable List<Dummy> referenceDummies() {
    if (body == null || body.expr().type() != Type.LINEAR || !body.maySkipReferences()) {
      return null;
    }
    Uses.Use use = referenceUse();
    boolean repeats = !use.reads(loop.entry());
    for (Scope.Binding binding : outer.bindings()) {
      repeats |= !use.reads(binding.entry()) && binding.fanOut() > 1;
    }
    List<Dummy> dummies = new ArrayList<>();
    for (Dummy dummy : outerDummies()) {
      if (use.dummies().contains(dummy.slot())) {
        dummies.add(dummy);
      } else {
        repeats |= outer.bindingOf(dummy).entry().positions().size() > 1;
      }
    }
    return repeats ? dummies : null;
  }

  private Uses.Use referenceUse() {
    List<Expr> deciding = new ArrayList<>(conjuncts);
    deciding.addAll(Children.of(new Indexing(deeper, null, loop.entry().span())));
    if (body != null) {
      addDeciding(body.expr(), deciding);
    }
    return uses.of(deciding);
  }

  private static void addDeciding(Expr form, List<Expr> deciding) {
    for (Expr part : Children.of(form)) {
      if (part.type() == Type.LINEAR) {
        addDeciding(part, deciding);
      } else if (!Probes.isCoefficient(part, form)) {
        deciding.add(part);
      }
    }
  }

  /** Whether nothing that is evaluated before a conjunct can fail. */
  private boolean isReachedSafely(int conjunct) {
    return new Forecast(knowledge, inner, List.of())
        .yields(deeper, conjuncts.subList(0, conjunct))
        .isSafe();
  }

  /** A hash join, for a conjunct such as {@code owner[j] = i}. */
  private List<Plan.Lookup> equationGuide() {
    for (int conjunct = 0; conjunct < conjuncts.size() && outer.runs() > 1; conjunct++) {
      if (conjuncts.get(conjunct) instanceof Expr.Comparison equation
          && equation.relation() == Relation.EQUAL) {
        boolean isLeftOwn = isOwn(equation.left());
        Expr own = isLeftOwn ? equation.left() : equation.right();
        Expr given = isLeftOwn ? equation.right() : equation.left();
        if (isOwn(own) && isOuter(given) && isReachedSafely(conjunct)) {
          Groups index = knowledge.facts().groupBy(loop.entry(), own);
          if (index != null) {
            return List.of(new Plan.Lookup(index, List.of(given)));
          }
        }
      }
    }
    return List.of();
  }

  private boolean isOwn(Expr expr) {
    Uses.Use use = uses.of(expr);
    return !use.isPinned() && inner.depthOf(use) == outer.depth() + 1 && outer.depthOf(use) == 0;
  }

  private boolean isOuter(Expr expr) {
    return !uses.of(expr).isPinned() && inner.depthOf(uses.of(expr)) <= outer.depth();
  }

  private List<Plan.Cut> cuts() {
    List<Plan.Cut> cuts = new ArrayList<>();
    Trend trend = new Trend(uses, loop, knowledge.facts().symbols());
    for (int conjunct = 0; conjunct < conjuncts.size(); conjunct++) {
      if (conjuncts.get(conjunct) instanceof Expr.Comparison test
          && inner.depthOf(uses.of(test)) == outer.depth() + 1) {
        int direction = trend.of(test);
        if (direction != 0
            && knowledge.interval(test.left(), inner).isNumber()
            && knowledge.interval(test.right(), inner).isNumber()
            && isReachedSafely(conjunct)) {
          cuts.add(new Plan.Cut(test, direction > 0));
        }
      }
    }
    return cuts;
  }
}
