package lpm.lang.front.tree;

import lpm.io.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A dummy index. All its uses share one object.
 *
 * @param name empty where the entry is a bare set, as in {@code {I, J}}
 * @param slot counts from 0 in each top-level statement, and is unique within it
 */
public record Dummy(String name, int slot, Span span) implements Indexing.Position {
  @Override
  public Expr value() {
    return new Expr.DummyRef(this, span);
  }

  // A record's own versions of these take several milliseconds to link at their first use.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dummy that
        && slot == that.slot
        && name.equals(that.name)
        && span.equals(that.span);
  }

  @Override
  public int hashCode() {
    return 31 * slot + span.hashCode();
  }
}
