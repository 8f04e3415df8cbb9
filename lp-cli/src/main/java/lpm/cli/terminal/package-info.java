/** The standard streams of one run of lpm, and its Ctrl-C. */
@NullMarked
package lpm.cli.terminal;

import org.jspecify.annotations.NullMarked;
