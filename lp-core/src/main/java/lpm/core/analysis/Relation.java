package lpm.core.analysis;

/** How the left side of a constraint compares with its right side. */
public enum Relation {
  /** {@code <=} */
  AT_MOST,
  /** {@code =} */
  EQUAL,
  /** {@code >=} */
  AT_LEAST;

  /** The relation after both sides are multiplied by a negative number. */
  public Relation reversed() {
    return this == EQUAL ? EQUAL : this == AT_MOST ? AT_LEAST : AT_MOST;
  }
}
