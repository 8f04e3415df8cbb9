/** Runs a model's statements in order, its constraints on all cores, and assembles the program. */
@NullMarked
package lpm.lang.generate;

import org.jspecify.annotations.NullMarked;
