package lpm.lang;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import lpm.lang.generate.DeepStack;

/**
 * Passes items in order to a consumer on another thread, so that making and using them overlap.
 *
 * @param <T> the items
 */
final class Relay<T> implements Consumer<T> {
  /** Few items are on their way at a time, so that they die young. */
  private static final int BATCH_ITEMS = 48;

  private static final int MOST_BATCHES = 8;

  private final BlockingQueue<List<T>> batches = new ArrayBlockingQueue<>(MOST_BATCHES);
  private final Consumer<T> consumer;
  private List<T> batch = new ArrayList<>(BATCH_ITEMS);

  private Relay(Consumer<T> consumer) {
    this.consumer = consumer;
  }

  /** Runs a producer, and returns its result once the consumer has had all its items. */
  static <T, R> R run(Function<Consumer<T>, R> producer, Consumer<T> consumer) throws IOException {
    Relay<T> relay = new Relay<>(consumer);
    DeepStack<Boolean> consuming = DeepStack.start(relay::consume);
    try {
      R result = producer.apply(relay);
      relay.send();
      return result;
    } finally {
      relay.end();
      consuming.await();
    }
  }

  @Override
  public void accept(T item) {
    batch.add(item);
    if (batch.size() == BATCH_ITEMS) {
      send();
    }
  }

  private void send() {
    if (!batch.isEmpty()) {
      put(batch);
      batch = new ArrayList<>(BATCH_ITEMS);
    }
  }

  private void end() {
    put(List.of());
  }

  /** The consumer takes batches to the end, even if it has failed, so the wait is short. */
  private void put(List<T> items) {
    boolean isInterrupted = false;
    for (boolean isPut = false; !isPut; ) {
      try {
        batches.put(items);
        isPut = true;
      } catch (InterruptedException interruption) {
        isInterrupted = true;
      }
    }
    if (isInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean consume() throws InterruptedException {
    List<T> items = batches.take();
    try {
      for (; !items.isEmpty(); items = batches.take()) {
        items.forEach(consumer);
      }
      return true;
    } finally {
      while (!items.isEmpty()) {
        items = batches.take();
      }
    }
  }
}
