package lpm.lang.plan;

import java.util.ArrayList;
import java.util.List;
import lpm.lang.data.store.TupleSet;
import lpm.lang.front.tree.Dummy;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Indexing;
import org.jspecify.annotations.Nullable;

/**
 * The loops around an expression, outermost first.
 *
 * @param runs an estimate of how often the expression is reached
 */
public record Scope(List<Binding> bindings, double runs) {
  /** The scope of a statement. */
  public static final Scope TOP = new Scope(List.of(), 1);

  /**
   * One loop.
   *
   * @param set its set, where that is the same on every run
   * @param fanOut an estimate of how many tuples one run visits
   */
  public record Binding(Indexing.Entry entry, @Nullable TupleSet set, double fanOut) {
    /** The component of the entry's tuples that a dummy takes, or -1. */
    public int columnOf(Dummy dummy) {
      for (int column = 0; column < entry.positions().size(); column++) {
        if (entry.positions().get(column) instanceof Dummy own && own.slot() == dummy.slot()) {
          return column;
        }
      }
      return -1;
    }

    /** Whether the expressions are just the dummies that this entry binds or matches, in order. */
    public boolean isTuple(List<Expr> exprs) {
      boolean same = exprs.size() == entry.positions().size();
      for (int column = 0; same && column < exprs.size(); column++) {
        same =
            exprs.get(column) instanceof Expr.DummyRef use
                && entry.positions().get(column).value() instanceof Expr.DummyRef own
                && own.dummy().slot() == use.dummy().slot();
      }
      return same;
    }
  }

  public int depth() {
    return bindings.size();
  }

  /** All dummies, outermost first. */
  public List<Dummy> dummies() {
    List<Dummy> dummies = new ArrayList<>();
    for (Binding binding : bindings) {
      dummies.addAll(binding.entry().dummies());
    }
    return dummies;
  }

  public Scope inside(Binding binding) {
    List<Binding> deeper = new ArrayList<>(bindings);
    deeper.add(binding);
    return new Scope(deeper, runs * binding.fanOut());
  }

  /** The loop that binds a dummy. */
  public Binding bindingOf(Dummy dummy) {
    for (int level = depth() - 1; level >= 0; level--) {
      if (bindings.get(level).columnOf(dummy) >= 0) {
        return bindings.get(level);
      }
    }
    throw new IllegalStateException("the dummy " + dummy.name() + " is out of scope");
  }

  /** The loop whose current position in a set is that of the subscripts, if there is one. */
  public @Nullable Binding loopOver(TupleSet set, List<Expr> subscripts) {
    for (Expr subscript : subscripts) {
      if (!(subscript instanceof Expr.DummyRef use)) {
        return null;
      }
      Binding binding = bindingOf(use.dummy());
      if (binding.set() != null
          && binding.set().isAlignedWith(set)
          && binding.isTuple(subscripts)) {
        return binding;
      }
    }
    return null;
  }

  /** The number of outer loops that must be running for all that is used to have a value. */
  public int depthOf(Uses.Use use) {
    int depth = depth();
    while (depth > 0 && !use.reads(bindings.get(depth - 1).entry())) {
      depth--;
    }
    return depth;
  }

  /** The entries that bind what is used, and those that they depend on in turn, in order. */
  public List<Indexing.Entry> ancestors(Uses.Use use, Uses uses) {
    List<Indexing.Entry> entries = new ArrayList<>();
    List<Uses.Use> needs = new ArrayList<>(List.of(use));
    for (int level = depth() - 1; level >= 0; level--) {
      Indexing.Entry entry = bindings.get(level).entry();
      boolean isNeeded = false;
      for (Uses.Use need : needs) {
        isNeeded |= need.reads(entry);
      }
      if (isNeeded) {
        entries.add(0, entry);
        needs.add(uses.of(entry));
      }
    }
    return entries;
  }
}
