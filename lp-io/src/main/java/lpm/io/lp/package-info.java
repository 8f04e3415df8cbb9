/** The CPLEX LP format. */
@NullMarked
package lpm.io.lp;

import org.jspecify.annotations.NullMarked;
