package lpm.core.model;

/** The solver could not confirm its answer on the original problem, so it gives none. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception, with a message that says which check failed. */
  @Internal
  public SolverException(String message) {
    super(message);
  }
}
