/** How a fault in the input is reported. */
@NullMarked
package lpm.io.diagnostic;

import org.jspecify.annotations.NullMarked;
