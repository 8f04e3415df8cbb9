/** The standard streams of one run of lpm. */
@NullMarked
package lpm.cli.terminal;

import org.jspecify.annotations.NullMarked;
