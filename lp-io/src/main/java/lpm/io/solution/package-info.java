/** Solution and basis files, of lpm and of other solvers. */
@NullMarked
package lpm.io.solution;

import org.jspecify.annotations.NullMarked;
