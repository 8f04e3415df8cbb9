package lpm.lang.eval;

import java.util.function.LongFunction;
import lpm.lang.plan.Summary;
import org.jspecify.annotations.Nullable;

/** A summary that is sought once, and again only with a budget more than twice as large. */
final class Trial {
  private final LongFunction<Summary> search;
  private @Nullable Summary summary;
  private long triedBudget = -1;

  Trial(LongFunction<Summary> search) {
    this.search = search;
  }

  synchronized @Nullable Summary summary(long budget) {
    if (summary == null && budget > 2 * triedBudget) {
      triedBudget = budget;
      summary = Oracle.attempt(() -> search.apply(budget));
    }
    return summary;
  }
}
