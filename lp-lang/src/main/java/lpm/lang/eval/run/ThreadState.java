package lpm.lang.eval.run;

import java.util.IdentityHashMap;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import lpm.lang.front.tree.Entity;
import org.jspecify.annotations.Nullable;

/** One line of evaluation on one thread: its frames, and its count of the tuples visited. */
public final class ThreadState {
  /** Work that was only tried, for the planner's sake, has gone past its budget. */
  public static final class OverBudget extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OverBudget() {
      super(null, null, false, false);
    }
  }

  private final RunContext context;
  private final long budget;
  private @Nullable IdentityHashMap<FrameLayout, Frame> homes; // A written-out row needs none.
  private @Nullable Frame latestHome;
  private long tuples;
  private long chargedTuples;

  /** Takes the helper variables of the row that is being made, if one is. */
  public @Nullable HelperVariables helpers;

  /** How many members of recursive defined variables were evaluated, and are in no saved form. */
  public long unsavedForms;

  public ThreadState(RunContext context, long budget) {
    this.context = context;
    this.budget = budget;
  }

  /** Does some work, and charges its time and tuples to a declaration. */
  public <T> T onBehalfOf(Entity entity, Supplier<T> work) {
    TimeByDeclaration.Clock clock = context.timeSpent().clock();
    long start = clock.now();
    long uncharged = tuples - chargedTuples;
    T result = work.get();
    long visited = tuples - chargedTuples - uncharged;
    chargedTuples += visited;
    context.timeSpent().charge(entity, clock, start, visited);
    return result;
  }

  /** Counts tuples before they are visited. */
  public void visit(long count) {
    tuples += count;
    if (tuples > budget) {
      throw new OverBudget();
    }
    stopIfCancelled();
  }

  long tuples() {
    return tuples;
  }

  /** A count that grows whenever the current constraint makes or reuses a helper variable. */
  public int helperCount() {
    return helpers == null ? 0 : helpers.count() + helpers.shareableCount();
  }

  void stopIfCancelled() {
    if (context.isCancelled() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the compiler was interrupted");
    }
  }

  /** A frame with this layout that no run is using. */
  public Frame take(FrameLayout frameLayout) {
    Frame home = latestHome;
    if (home == null || home.frameLayout != frameLayout) {
      home = homeOf(frameLayout);
      latestHome = home;
    }
    Frame frame = home.firstFree == null ? new Frame(home) : home.firstFree;
    home.firstFree = frame.nextFree;
    return frame;
  }

  /** Drops the frames that {@link #take} has made. None may be in use. */
  void forgetFrames() {
    if (homes != null && latestHome != null) {
      homes.clear();
      latestHome = null;
    }
  }

  private Frame homeOf(FrameLayout frameLayout) {
    if (homes == null) {
      homes = new IdentityHashMap<>(4);
    }
    Frame home = homes.get(frameLayout);
    if (home == null) {
      home = new Frame(this, frameLayout);
      home.firstFree = home;
      homes.put(frameLayout, home);
    }
    return home;
  }
}
