package lpm.lang.front.tree;

import java.util.ArrayList;
import java.util.List;
import lpm.io.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * An indexing expression: nested loops over the entries, from left to right, under a condition.
 * Where a statement has none, it has one with no entries, which runs once.
 */
public record Indexing(List<Entry> entries, @Nullable Expr condition, Span span) {
  /** One component of the tuples of an entry: a new {@link Dummy}, or a {@link Filter}. */
  public sealed interface Position permits Dummy, Filter {
    /** What the component equals, once the dummies are bound. */
    Expr value();
  }

  /** A component that must equal a value. The value uses no dummy of its own entry. */
  public record Filter(Expr value) implements Position {}

  /** {@code (i, j) in set}, with as many positions as the set has dimensions. */
  public record Entry(List<Position> positions, Expr set, Span span) {
    /** The new dummies, in order. */
    public List<Dummy> dummies() {
      List<Dummy> dummies = new ArrayList<>();
      for (Position position : positions) {
        if (position instanceof Dummy dummy) {
          dummies.add(dummy);
        }
      }
      return dummies;
    }

    /** The values that the other components must equal, in order. */
    public List<Expr> filters() {
      List<Expr> filters = new ArrayList<>();
      for (Position position : positions) {
        if (position instanceof Filter filter) {
          filters.add(filter.value());
        }
      }
      return filters;
    }
  }

  /** The indexing of a statement that has none. */
  public static Indexing none(Span span) {
    return new Indexing(List.of(), null, span);
  }

  /** The new dummies in order; their values are the tuple that this expression yields. */
  public List<Dummy> dummies() {
    List<Dummy> dummies = new ArrayList<>();
    for (Entry entry : entries) {
      dummies.addAll(entry.dummies());
    }
    return dummies;
  }

  /** These loops with others inside them, whose sets may exist only where this condition holds. */
  public Indexing around(Indexing inner) {
    boolean testsFirst = condition != null && !entries.isEmpty() && !inner.entries.isEmpty();
    List<Entry> all =
        new ArrayList<>(
            testsFirst ? List.of(new Entry(List.copyOf(dummies()), asSet(), span)) : entries);
    all.addAll(inner.entries);
    return new Indexing(
        all, conjunction(List.of(), testsFirst ? null : condition, inner.condition), span);
  }

  /** The set of the tuples that it yields. */
  public Expr asSet() {
    return new Expr.SetOf(this, dummies().stream().map(Dummy::value).toList(), span);
  }

  /** The conjunction of some conditions and of those further ones that are given, or null. */
  public static @Nullable Expr conjunction(List<Expr> first, @Nullable Expr... further) {
    List<Expr> parts = new ArrayList<>(first);
    for (Expr part : further) {
      if (part != null) {
        parts.addAll(part instanceof Expr.And and ? and.operands() : List.of(part));
      }
    }
    return parts.isEmpty()
        ? null
        : parts.size() == 1 ? parts.get(0) : new Expr.And(parts, parts.get(0).span());
  }
}
