/** A problem, with its rows and columns grouped as the user declared them. */
@NullMarked
package lpm.cli.problem;

import org.jspecify.annotations.NullMarked;
