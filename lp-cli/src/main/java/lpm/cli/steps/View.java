package lpm.cli.steps;

/** The two ways in which courses write the same equations. */
public enum View {
  /** A table of the coefficients, with all variables on the left. */
  TABLEAU,
  /** Each basic variable, and the objective, in terms of the nonbasic ones. */
  DICTIONARY
}
