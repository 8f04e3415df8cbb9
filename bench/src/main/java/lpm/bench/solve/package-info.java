/** The simplex against other solvers, after changes, and on scrambled problems. */
@NullMarked
package lpm.bench.solve;

import org.jspecify.annotations.NullMarked;
