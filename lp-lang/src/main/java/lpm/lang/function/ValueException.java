package lpm.lang.function;

/** A function has no value for its arguments. The caller adds the place in the model. */
public final class ValueException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  public ValueException(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  @Override
  public String getMessage() {
    return reason;
  }
}
