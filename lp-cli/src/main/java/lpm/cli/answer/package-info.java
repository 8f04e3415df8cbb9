/** A solution in the model's own names: as text, JSON and tables. */
@NullMarked
package lpm.cli.answer;

import org.jspecify.annotations.NullMarked;
