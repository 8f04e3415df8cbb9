/** Other solvers: handing a problem over, and checking the solution that comes back. */
@NullMarked
package lpm.cli.external;

import org.jspecify.annotations.NullMarked;
