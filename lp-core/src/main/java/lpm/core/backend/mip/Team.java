package lpm.core.backend.mip;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import lpm.core.backend.Monitor;
import lpm.core.backend.mip.search.Effort;
import lpm.core.backend.mip.search.Incumbent;
import lpm.core.backend.mip.search.SavedBasis;
import lpm.core.backend.mip.search.Worker;
import lpm.core.backend.mip.team.Bulletin;
import lpm.core.backend.mip.team.Turns;
import org.jspecify.annotations.Nullable;

/**
 * The threads that share one tree. The lead runs on the caller's thread and alone decides when the
 * search is over. While it works on the root, its helpers run heuristics; then all take nodes from
 * one pool.
 *
 * <p>All that changes and is shared lives here, and is reached only in {@link Turns}. So the same
 * input and number of threads give the same search.
 */
final class Team implements AutoCloseable {
  /** A worker comes back after about this much work, and at once if it has no node left. */
  private static final long SHIFT = 20_000_000;

  /** A dive cannot be broken off without loss, so a long one trades solutions after this much. */
  private static final long LONG_DIVE = 200_000_000;

  /** The work that a worker without a node lets pass before it asks again. */
  private static final long PAUSE = 1_000_000;

  private static final int MOST_NODES_TAKEN = 16;

  private final Turns turns;
  private final Bulletin bulletin = new Bulletin();
  private final OpenNodes pool;
  private final List<Seat> seats = new ArrayList<>();
  private final List<Thread> threads = new ArrayList<>();
  private final Monitor whole;
  private boolean hasTree;
  private double provedBound = Double.NEGATIVE_INFINITY;
  private double undecidedBound = Double.POSITIVE_INFINITY;
  private long nodesToCount;
  private long iterationsToCount;
  private volatile @Nullable Throwable failure;

  /** One worker's place. Its methods are for that worker's thread. */
  final class Seat {
    final Monitor monitor;
    private final int number;
    private final Bulletin.Reader reader = bulletin.addReader();

    /** The least bound of the nodes that the worker took at its last turn. */
    private double heldBound = Double.POSITIVE_INFINITY;

    private long countedNodes;
    private long countedIterations;
    private long endOfShift;
    private long nextTrade;
    private volatile @Nullable Incumbent incumbent;

    // What the worker saw at its last turn.
    double boundOfOthers = Double.POSITIVE_INFINITY;
    boolean othersHaveNodes;
    boolean sawTree;
    @Nullable SavedBasis rootBasis;

    private Seat(int number, Monitor monitor) {
      this.number = number;
      this.monitor = monitor;
    }

    boolean isShiftOver() {
      return monitor.work() >= endOfShift;
    }

    void pause() {
      monitor.spend(PAUSE);
    }

    /** Between two nodes of a dive. */
    void tradeSolutionsIfDue(Worker worker) {
      if (monitor.work() >= nextTrade) {
        turns.take(number, () -> reader.exchangeSolutions(worker));
        nextTrade = monitor.work() + LONG_DIVE;
      }
    }

    /** For the lead, while the root is being solved. */
    void meetAtRoot(Worker worker, SavedBasis basis) {
      turns.take(
          number,
          () -> {
            bulletin.postRootBasis(basis);
            exchangeNews(worker);
          });
      rethrowFailure();
    }

    /**
     * Hands in the worker's nodes and news, and takes others. Returns false if the search is over.
     */
    boolean meet(Worker worker, Tree tree) {
      boolean met =
          turns.take(
              number,
              () -> {
                exchangeNews(worker);
                exchangeNodes(worker, tree);
              });
      if (number == 0) {
        rethrowFailure();
      }
      return met;
    }

    private void exchangeNews(Worker worker) {
      reader.exchange(worker);
      incumbent = worker.incumbent;
      rootBasis = bulletin.rootBasis();
      Effort effort = worker.effort;
      if (number == 0) {
        effort.countNodes(nodesToCount);
        effort.countIterations(iterationsToCount);
        effort.raiseBound(provedBound);
        nodesToCount = 0;
        iterationsToCount = 0;
      } else {
        nodesToCount += effort.nodes() - countedNodes;
        iterationsToCount += effort.iterations() - countedIterations;
        countedNodes = effort.nodes();
        countedIterations = effort.iterations();
        provedBound = Math.max(provedBound, effort.bound());
      }
      endOfShift = monitor.work() + SHIFT;
      nextTrade = monitor.work() + LONG_DIVE;
    }

    private void exchangeNodes(Worker worker, Tree tree) {
      hasTree |= number == 0;
      sawTree = hasTree;
      undecidedBound = Math.min(undecidedBound, tree.undecidedBound());
      tree.open.moveTo(pool, Integer.MAX_VALUE);
      if (!worker.shouldStop()) {
        pool.moveTo(tree.open, Math.min(MOST_NODES_TAKEN, 1 + pool.size() / (2 * seats.size())));
      }
      heldBound = tree.open.bound();
      double least = pool.bound();
      for (Seat other : seats) {
        least = other.number == number ? least : Math.min(least, other.heldBound);
      }
      othersHaveNodes = least < Double.POSITIVE_INFINITY;
      boundOfOthers = Math.min(least, undecidedBound);
      if (number == 0 && pool.isOutOfMemory()) {
        worker.effort.runOutOfMemory();
      }
    }
  }

  /** Prepares so many seats. The first is the lead's, whose monitor this is. */
  Team(int size, Monitor lead, long treeBytes) {
    whole = lead;
    pool = new OpenNodes(treeBytes);
    seats.add(new Seat(0, lead));
    while (seats.size() < size) {
      Monitor own = lead.forAttempt(work -> isClosed(), progress -> {});
      own.spend(lead.work());
      seats.add(new Seat(seats.size(), own));
    }
    turns = new Turns(seats.stream().<LongSupplier>map(seat -> seat.monitor::work).toList());
  }

  private boolean isClosed() {
    return turns.isClosed();
  }

  Seat seat(int number) {
    return seats.get(number);
  }

  /** Runs the job of a helper's seat on a new thread. */
  void start(int number, Runnable job) {
    Runnable guarded =
        () -> {
          try {
            job.run();
          } catch (RuntimeException | Error thrown) {
            failure = thrown;
          } finally {
            turns.leave(number);
          }
        };
    Thread thread = new Thread(guarded, "lpm-search-" + number);
    threads.add(thread);
    thread.start();
  }

  private void rethrowFailure() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /**
   * Ends the helpers. What they found since the lead's last turn depends on their speed, so it is
   * kept only if the clock has ended the search anyway.
   */
  @Override
  public void close() {
    turns.close();
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException signal) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    Incumbent lead = seats.get(0).incumbent;
    for (Seat seat : seats) {
      Incumbent other = seat.incumbent;
      if (lead != null && other != null && whole.shouldStop()) {
        lead.adopt(other.copy());
      }
    }
  }
}
