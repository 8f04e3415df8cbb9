/** Compiles a MathProg model and its data to a linear program. Start at {@link lpm.lang.Model}. */
@NullMarked
package lpm.lang;

import org.jspecify.annotations.NullMarked;
