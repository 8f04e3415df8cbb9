/** The built-in functions on numbers, strings and times, and number formatting as C does it. */
@NullMarked
package lpm.lang.function;

import org.jspecify.annotations.NullMarked;
