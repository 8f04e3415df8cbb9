package lpm.io.diagnostic;

import java.util.ArrayList;
import java.util.List;
import lpm.core.model.Internal;

/**
 * An error or a warning: the place, the cause and, where one is known, a way out.
 *
 * @param severity whether the work can go on
 * @param place where the cause lies
 * @param message the cause, for people: its words may change in any release
 * @param notes further lines, each starting with {@code note:} or {@code help:}
 */
public record Diagnostic(Severity severity, Place place, String message, List<String> notes) {
  /** Whether the work can go on. */
  public enum Severity {
    /** The input cannot be used. */
    ERROR,
    /** The input is used, but may not mean what its author meant. */
    WARNING
  }

  @Internal
  public Diagnostic {
    notes = List.copyOf(notes);
  }

  /** Makes an error. The message starts in lower case and has no full stop. */
  @Internal
  public static Diagnostic error(Place place, String message) {
    return new Diagnostic(Severity.ERROR, place, message, List.of());
  }

  /** Makes a warning. The message starts in lower case and has no full stop. */
  @Internal
  public static Diagnostic warning(Place place, String message) {
    return new Diagnostic(Severity.WARNING, place, message, List.of());
  }

  /** Adds a fact that explains the cause. */
  @Internal
  public Diagnostic withNote(String note) {
    return withLine("note: " + note);
  }

  /** Adds a way out. */
  @Internal
  public Diagnostic withHelp(String help) {
    return withLine("help: " + help);
  }

  private Diagnostic withLine(String line) {
    List<String> longer = new ArrayList<>(notes);
    longer.add(line);
    return new Diagnostic(severity, place, message, longer);
  }

  /** Returns the message as a user sees it, over several lines and with no final line end. */
  @Override
  public String toString() {
    return DiagnosticText.render(this);
  }
}
