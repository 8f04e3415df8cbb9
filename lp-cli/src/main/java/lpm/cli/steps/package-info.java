/** Writes the steps of the textbook method as lecture notes: in text, Markdown, LaTeX or HTML. */
@NullMarked
package lpm.cli.steps;

import org.jspecify.annotations.NullMarked;
