/** The statements that are run for their effect: check, display, printf, for and table. */
@NullMarked
package lpm.lang.statement;

import org.jspecify.annotations.NullMarked;
