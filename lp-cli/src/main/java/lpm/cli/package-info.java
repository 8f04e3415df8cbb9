/** The entry points: the command itself, and the two programs that the build and launcher run. */
@NullMarked
package lpm.cli;

import org.jspecify.annotations.NullMarked;
