package lpm.core.presolve;

/** A first-in, first-out queue of rows or of columns, which holds each at most once. */
final class Worklist {
  private final int[] ring;
  private final boolean[] waiting;
  private int head;
  private int size;

  Worklist(int count) {
    ring = new int[count];
    waiting = new boolean[count];
  }

  void add(int line) {
    if (!waiting[line]) {
      waiting[line] = true;
      int place = head + size++;
      ring[place < ring.length ? place : place - ring.length] = line;
    }
  }

  boolean isEmpty() {
    return size == 0;
  }

  int take() {
    int line = ring[head];
    head = head + 1 == ring.length ? 0 : head + 1;
    size--;
    waiting[line] = false;
    return line;
  }
}
