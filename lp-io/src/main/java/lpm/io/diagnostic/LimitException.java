package lpm.io.diagnostic;

import lpm.core.model.Internal;

/** Input that may be valid, but goes past one of lpm's stated limits of size or depth. */
public final class LimitException extends InputException {
  private static final long serialVersionUID = 1;

  /** Reports the limit. The diagnostic says what it is. */
  @Internal
  public LimitException(Diagnostic diagnostic) {
    super(diagnostic);
  }
}
