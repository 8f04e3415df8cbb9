package lpm.lang.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import lpm.lang.store.TupleSet;
import lpm.lang.tree.Children;
import lpm.lang.tree.Dummy;
import lpm.lang.tree.Expr;
import lpm.lang.tree.Indexing;
import lpm.lang.tree.Type;
import org.jspecify.annotations.Nullable;

/** Finds the probes that could guide one loop: those that look up all of its dummies. */
final class Probes {
  /** Bounds the work of planning a very long expression. */
  private static final int MOST_PROBES = 32;

  /** An index on values that are mostly stored would save little. */
  private static final double DENSEST = 0.75;

  private final Knowledge knowledge;
  private final Scope.Binding loop;
  private final boolean skipsCoefficients;
  private final List<Probe> found = new ArrayList<>();

  Probes(Knowledge knowledge, Scope.Binding loop, boolean skipsCoefficients) {
    this.knowledge = knowledge;
    this.loop = loop;
    this.skipsCoefficients = skipsCoefficients;
  }

  /** Those found so far, the sparsest first. */
  List<Probe> sorted() {
    List<Probe> sorted = new ArrayList<>(found);
    sorted.sort(Comparator.comparingDouble(Probe::density));
    return sorted;
  }

  void search(Indexing.Entry entry, Scope scope) {
    List<@Nullable Expr> tuple = new ArrayList<>();
    for (Indexing.Position position : entry.positions()) {
      tuple.add(position instanceof Indexing.Filter filter ? filter.value() : null);
    }
    addMembership(entry, tuple, entry.set(), scope);
  }

  void search(Expr expr, Scope scope) {
    if (found.size() >= MOST_PROBES || !knowledge.facts().uses().of(expr).reads(loop.entry())) {
      return;
    }
    if (expr instanceof Expr.ParameterRef || expr instanceof Expr.SuffixRef) {
      addReference(expr, scope);
      return;
    }
    if (expr instanceof Expr.Membership test) {
      addMembership(test, new ArrayList<>(test.tuple()), test.set(), scope);
    }
    Indexing indexing = Uses.indexingOf(expr);
    Scope inner = indexing == null ? scope : knowledge.inside(indexing, scope);
    for (int level = scope.depth(); level < inner.depth(); level++) {
      search(inner.bindings().get(level).entry(), inner);
    }
    for (Expr child : Children.of(expr)) {
      if (!skipsCoefficients || !isCoefficient(child, expr)) {
        search(child, inner);
      }
    }
  }

  /** Whether part of a linear form gives only numbers, and no say in which members occur. */
  static boolean isCoefficient(Expr part, Expr whole) {
    return whole.type() == Type.LINEAR
        && part.type() != Type.LINEAR
        && (whole instanceof Expr.Arithmetic
            || (whole instanceof Expr.Conditional choice && part != choice.condition()));
  }

  private void addReference(Expr reference, Scope scope) {
    List<@Nullable Expr> tuple = new ArrayList<>(Children.of(reference));
    Summary summary = ownColumns(tuple) == null ? null : knowledge.summary(reference, scope);
    if (summary != null && summary.density() <= DENSEST) {
      found.add(new Probe(reference, tuple, summary::exceptions, summary.density()));
    }
  }

  private void addMembership(Object node, List<@Nullable Expr> tuple, Expr set, Scope scope) {
    TupleSet members = ownColumns(tuple) == null ? null : knowledge.facts().constantSet(set);
    if (members != null && !members.isProgression()) {
      double lookups = 1;
      for (Expr component : tuple) {
        if (component instanceof Expr.DummyRef use) {
          lookups *= Math.max(1, scope.bindingOf(use.dummy()).fanOut());
        }
      }
      found.add(new Probe(node, tuple, () -> members, members.size() / lookups));
    }
  }

  /** Where in a tuple each of the loop's dummies stands, or null if one of them does not. */
  private int @Nullable [] ownColumns(List<@Nullable Expr> tuple) {
    int[] columns = new int[loop.entry().positions().size()];
    Arrays.fill(columns, -1);
    for (int column = 0; column < tuple.size(); column++) {
      if (tuple.get(column) instanceof Expr.DummyRef use && loop.columnOf(use.dummy()) >= 0) {
        columns[loop.columnOf(use.dummy())] = column;
      }
    }
    for (int column : columns) {
      if (column < 0) {
        return null;
      }
    }
    return columns;
  }

  /**
   * The index that gives the positions of the loop's set at which a probe may hit, from those of
   * its components that the outer loops have bound. It is one level of a trie join (Veldhuizen,
   * "Leapfrog triejoin", 2014), with the trie in the order of the loops.
   */
  Plan.Lookup lookup(Probe probe, TupleSet set, List<Dummy> bound) {
    List<Integer> slots = new ArrayList<>();
    for (Dummy dummy : bound) {
      slots.add(dummy.slot());
    }
    List<Expr> key = new ArrayList<>();
    int[] keyColumns = new int[probe.tuple().size()];
    for (int column = 0; column < keyColumns.length; column++) {
      Expr component = probe.tuple().get(column);
      Uses.Use use = component == null ? null : knowledge.facts().uses().of(component);
      if (component != null && use != null && !use.isPinned() && slots.containsAll(use.dummies())) {
        keyColumns[key.size()] = column;
        key.add(component);
      }
    }
    int[] ownColumns = Objects.requireNonNull(ownColumns(probe.tuple()));
    keyColumns = Arrays.copyOf(keyColumns, key.size());
    return new Plan.Lookup(probe.hits().get().join(keyColumns, set, ownColumns), key);
  }
}
