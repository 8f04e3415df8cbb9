package lpm.lang.eval;

import java.util.IdentityHashMap;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import lpm.lang.tree.Entity;
import org.jspecify.annotations.Nullable;

/** One line of evaluation on one thread: its frames, and its count of the tuples visited. */
final class Worker {
  /** Work that was only tried, for the planner's sake, has gone past its budget. */
  static final class OverBudget extends RuntimeException {
    private static final long serialVersionUID = 1;

    OverBudget() {
      super(null, null, false, false);
    }
  }

  /** The frames of one routine that are not in use, as a list. */
  static final class Pool {
    final Frame first;
    @Nullable Frame free;

    Pool(Frame first) {
      this.first = first;
      this.free = first;
    }
  }

  private final Environment environment;
  private final long budget;
  private final IdentityHashMap<Routine, Pool> pools = new IdentityHashMap<>(4);
  private long tuples;
  private long chargedTuples;

  /** Takes the helper variables of the row that is being made, if one is. */
  @Nullable Helpers helpers;

  Worker(Environment environment, long budget) {
    this.environment = environment;
    this.budget = budget;
  }

  Worker(Environment environment) {
    this(environment, Long.MAX_VALUE);
  }

  /** Does some work, and charges its time and tuples to a declaration. */
  <T> T onBehalfOf(Entity entity, Supplier<T> work) {
    Ledger.Clock clock = environment.ledger().clock();
    long start = clock.now();
    long uncharged = tuples - chargedTuples;
    T result = work.get();
    long visited = tuples - chargedTuples - uncharged;
    chargedTuples += visited;
    environment.ledger().charge(entity, clock, start, visited);
    return result;
  }

  /** Counts tuples before they are visited. */
  void visit(long count) {
    tuples += count;
    if (tuples > budget) {
      throw new OverBudget();
    }
    if (environment.isCancelled()) {
      throw new CancellationException("the compiler was interrupted");
    }
  }

  Pool pool(Routine routine) {
    Pool pool = pools.get(routine);
    if (pool == null) {
      pool = new Pool(new Frame(this, routine));
      pools.put(routine, pool);
    }
    return pool;
  }
}
