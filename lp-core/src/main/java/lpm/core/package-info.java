/** The front door of lp-core: {@link lpm.core.Solver} solves a problem, and solves it again. */
@NullMarked
package lpm.core;

import org.jspecify.annotations.NullMarked;
