package lpm.io.bytes;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;

/** Does numbered jobs on several threads, and finishes each on the calling thread, in order. */
public final class Workers {
  private static final int FEWEST_SHARED_ITEMS = 50_000;

  private final int threads;

  public Workers(int threads) {
    this.threads = threads;
  }

  /** Job k + window starts only after job k is finished, so the two may share scratch space. */
  public int window() {
    return threads == 1 ? 1 : 2 * threads + 1;
  }

  public void run(int jobs, IntConsumer work, IntConsumer finish) {
    if (threads == 1 || jobs <= 2) {
      for (int job = 0; job < jobs; job++) {
        work.accept(job);
        finish.accept(job);
      }
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, jobs));
    try {
      Queue<CompletableFuture<Void>> running = new ArrayDeque<>();
      for (int job = 0; job < jobs; job++) {
        while (running.size() < Math.min(window(), jobs - job)) {
          int next = job + running.size();
          running.add(CompletableFuture.runAsync(() -> work.accept(next), pool));
        }
        await(running.remove());
        finish.accept(job);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Does a job on another thread, if there is to be one, while the calling thread does its own. */
  public void both(Runnable aside, Runnable own) {
    if (threads == 1) {
      aside.run();
      own.run();
      return;
    }
    CompletableFuture<Void> job =
        CompletableFuture.runAsync(aside, task -> new Thread(task).start());
    try {
      own.run();
    } finally {
      await(job);
    }
  }

  /** Returns these workers, or a single one where so few items do not pay for starting a thread. */
  public Workers forItems(long items) {
    return items < FEWEST_SHARED_ITEMS ? new Workers(1) : this;
  }

  /** Throws what the job threw, so that running out of memory is reported as just that. */
  private static void await(CompletableFuture<Void> job) {
    try {
      job.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }
}
