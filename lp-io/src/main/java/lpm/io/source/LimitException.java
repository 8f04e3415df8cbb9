package lpm.io.source;

/** Input that may be valid, but goes past one of lpm's stated limits of size or depth. */
public final class LimitException extends InputException {
  private static final long serialVersionUID = 1;

  /** Reports the limit. The diagnostic says what it is. */
  public LimitException(Diagnostic diagnostic) {
    super(diagnostic);
  }
}
