package lpm.io.diagnostic;

import java.util.List;
import lpm.core.model.Internal;
import org.jspecify.annotations.Nullable;

/** Bad input. The message is every diagnostic, ready to be shown. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable List<Diagnostic> diagnostics;

  /** Reports several independent faults. */
  @Internal
  public InputException(List<Diagnostic> diagnostics) {
    super(String.join("\n", diagnostics.stream().map(Diagnostic::toString).toList()));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Reports one fault. */
  @Internal
  public InputException(Diagnostic diagnostic) {
    this(List.of(diagnostic));
  }

  /** Reports one fault that needs no note. */
  @Internal
  public InputException(Place place, String message) {
    this(Diagnostic.error(place, message));
  }

  /**
   * Returns the faults, in the order in which they were found. An exception that has been
   * serialised keeps only its message, and gives that as one fault.
   */
  public List<Diagnostic> diagnostics() {
    return diagnostics != null
        ? diagnostics
        : List.of(Diagnostic.error(Place.NOWHERE, String.valueOf(getMessage())));
  }
}
