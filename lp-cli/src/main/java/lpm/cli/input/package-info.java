/**
 * The problem that a command line names, with its rows and columns grouped as the user declared
 * them.
 */
@NullMarked
package lpm.cli.input;

import org.jspecify.annotations.NullMarked;
