/**
 * Makes a problem smaller before it is solved, and turns the answer back into one for the original.
 */
@NullMarked
package lpm.core.presolve;

import org.jspecify.annotations.NullMarked;
