/** The members of a conflict in the model's own terms, folded if they are many. */
@NullMarked
package lpm.cli.answer.conflict;

import org.jspecify.annotations.NullMarked;
