/**
 * The simplex method as it is done on paper: whole tableaux in exact fractions, with every step
 * returned as a value. Start at {@link lpm.core.textbook.Walkthrough#of}.
 */
@NullMarked
package lpm.core.textbook;

import org.jspecify.annotations.NullMarked;
