package lpm.io.source;

import java.util.List;

/** Bad input. The message is every diagnostic, ready to be shown. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  /** Reports several independent faults. */
  public InputException(List<Diagnostic> diagnostics) {
    super(String.join("\n", diagnostics.stream().map(Diagnostic::toString).toList()));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Reports one fault. */
  public InputException(Diagnostic diagnostic) {
    this(List.of(diagnostic));
  }

  /** Reports one fault that needs no note. */
  public InputException(Place place, String message) {
    this(Diagnostic.error(place, message));
  }

  /** Returns the faults, in the order in which they were found. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
