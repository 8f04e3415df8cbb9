/** The commands of lpm, one class each. */
@NullMarked
package lpm.cli;

import org.jspecify.annotations.NullMarked;
