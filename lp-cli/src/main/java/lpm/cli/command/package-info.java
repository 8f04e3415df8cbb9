/** The commands of lpm, one class each. */
@NullMarked
package lpm.cli.command;

import org.jspecify.annotations.NullMarked;
