package lpm.core.backend.mip.team;

import java.util.ArrayList;
import java.util.List;
import lpm.core.backend.mip.domain.SignedColumns;
import lpm.core.backend.mip.search.Incumbent;
import lpm.core.backend.mip.search.Pseudocosts;
import lpm.core.backend.mip.search.SavedBasis;
import lpm.core.backend.mip.search.Worker;
import org.jspecify.annotations.Nullable;

/**
 * What the workers of a search tell each other: the best solution, the bounds at the root, what
 * branches have gained, and the root's basis. It is read and written only during a turn.
 */
public final class Bulletin {
  private record Bound(int term, double value) {}

  private final List<Reader> readers = new ArrayList<>();
  private Incumbent.@Nullable Copy best;
  private double bestObjective = Double.POSITIVE_INFINITY;
  private @Nullable SavedBasis rootBasis;

  /** One worker's view, with the news that it has not read yet. */
  public final class Reader {
    private final List<Bound> bounds = new ArrayList<>();
    private final List<Pseudocosts.Observation> observations = new ArrayList<>();
    private int postedChanges;

    /** Posts what the worker has found and takes in the rest. Its domain must be at the root. */
    public void exchange(Worker worker) {
      exchangeSolutions(worker);
      post(worker);
      observations.forEach(worker.pseudocosts::learn);
      observations.clear();
      for (Bound bound : bounds) {
        worker.propagator.restrict(bound.term, bound.value);
      }
      bounds.clear();
      postedChanges = worker.domain.size();
    }

    /** Does that for the best solution alone, which can be done at any node. */
    public void exchangeSolutions(Worker worker) {
      if (worker.incumbent.objective() < bestObjective) {
        best = worker.incumbent.copy();
        bestObjective = worker.incumbent.objective();
      } else if (best != null) {
        worker.incumbent.adopt(best);
      }
    }

    private void post(Worker worker) {
      List<Bound> tightened = new ArrayList<>();
      for (int position = postedChanges; position < worker.domain.size(); position++) {
        int term = worker.domain.changedTerm(position);
        if (worker.problem.isInteger(SignedColumns.column(term))) {
          tightened.add(new Bound(term, worker.domain.bound(term)));
        }
      }
      List<Pseudocosts.Observation> journal = worker.pseudocosts.takeJournal();
      for (Reader other : readers) {
        if (!other.equals(this)) {
          other.bounds.addAll(tightened);
          other.observations.addAll(journal);
        }
      }
    }
  }

  /** Adds a reader. All are added before the first exchange. */
  public Reader addReader() {
    Reader reader = new Reader();
    readers.add(reader);
    return reader;
  }

  public void postRootBasis(SavedBasis basis) {
    rootBasis = basis;
  }

  public @Nullable SavedBasis rootBasis() {
    return rootBasis;
  }
}
