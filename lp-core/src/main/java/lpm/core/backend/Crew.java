package lpm.core.backend;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/** The threads of one solve. No result may depend on how many there are. */
public final class Crew implements AutoCloseable {
  /** Ends a computation whose monitor says to stop. */
  public static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates the signal, which needs no stack trace. */
    public Stopped() {
      super(null, null, false, false);
    }
  }

  private final Monitor monitor;
  private final IntSupplier available;
  private final int mostThreads;
  private final ForkJoinPool helpers;
  private volatile boolean isSpread;

  /** Prepares up to so many threads, the caller's among them. */
  public Crew(int threads, Monitor monitor) {
    this(threads, () -> threads, monitor);
  }

  /** Prepares up to so many threads, of which a changing number is free to be used. */
  public Crew(int threads, IntSupplier available, Monitor monitor) {
    this.monitor = monitor;
    this.available = available;
    mostThreads = Math.min(threads, Math.max(2, Runtime.getRuntime().availableProcessors()));
    helpers = new ForkJoinPool(Math.max(1, mostThreads - 1));
  }

  /** Returns the most threads that {@link #together} will ever use. */
  public int mostThreads() {
    return mostThreads;
  }

  /** Tells whether a job is running on several threads now. Any thread may ask. */
  public boolean isSpread() {
    return isSpread;
  }

  /**
   * Counts work, as {@link Monitor#spend} does.
   *
   * @throws Stopped if the solve should stop
   */
  public void spend(double work) {
    monitor.spend((long) work);
    if (monitor.shouldStop()) {
      throw new Stopped();
    }
  }

  /** Runs a task for each index below the count, in no order. */
  public void forEach(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    together(
        count,
        worker -> {
          for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
            task.accept(index);
          }
        });
  }

  /** Runs a job once on each of up to so many threads, which it is told the number of. */
  public void together(int wanted, IntConsumer job) {
    int threads = Math.min(Math.min(wanted, mostThreads), available.getAsInt());
    AtomicReference<Throwable> failure = new AtomicReference<>();
    List<ForkJoinTask<?>> started = new ArrayList<>();
    for (int worker = 1; worker < threads; worker++) {
      int number = worker;
      started.add(helpers.submit(() -> attempt(job, number, failure)));
    }
    isSpread = threads > 1;
    attempt(job, 0, failure);
    started.forEach(ForkJoinTask::join);
    isSpread = false;
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Keeps the first failure, unless that is only the stop which another one caused. */
  private static void attempt(IntConsumer job, int worker, AtomicReference<Throwable> failure) {
    try {
      job.accept(worker);
    } catch (RuntimeException | Error thrown) {
      failure.updateAndGet(first -> first == null || first instanceof Stopped ? thrown : first);
    }
  }

  @Override
  public void close() {
    helpers.shutdown();
  }
}
