package lpm.core.backend.mip.search;

/** What a heuristic or a separator has cost and brought. */
public final class Account {
  /** Even one that has never succeeded is given the benefit of this share of a success. */
  private static final double BENEFIT_OF_DOUBT = 0.3;

  /** Early successes come cheaply, so each call leaves only this share of those before it. */
  private static final double MEMORY = 0.8;

  private long spent;
  private int calls;
  private double successes;

  /** Books a call, whose success is counted from 0 for none. */
  public void book(long work, double success) {
    spent += work;
    calls++;
    successes = MEMORY * successes + success;
  }

  public long spent() {
    return spent;
  }

  public int calls() {
    return calls;
  }

  /** The successes of the recent calls. */
  public double successes() {
    return successes;
  }

  /** The success to expect for a unit of work, after a next call that costs so much. */
  public double promise(double nextCall) {
    return (BENEFIT_OF_DOUBT + successes) / (nextCall + (double) spent);
  }
}
