package lpm.cli.steps;

/** The formats in which {@link Notes} are printed. */
public enum NotesFormat {
  TEXT,
  MARKDOWN,
  /** A whole document for pdflatex. */
  LATEX
}
