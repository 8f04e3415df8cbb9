package lpm.core.model;

/** The place of a column's value, or of a row's activity, in a basis. */
public enum BasisStatus {
  /** Determined by the other values. */
  BASIC,
  /** Held at its lower bound. */
  AT_LOWER,
  /** Held at its upper bound. */
  AT_UPPER,
  /** Without bounds, and held at zero. */
  FREE
}
