package lpm.core.model;

/** The direction in which an objective is optimised. */
public enum Sense {
  /** Less is better. */
  MINIMIZE,
  /** More is better. */
  MAXIMIZE;

  /** Returns 1 or -1: the factor that turns the objective into one to be minimised. */
  public int sign() {
    return this == MINIMIZE ? 1 : -1;
  }
}
