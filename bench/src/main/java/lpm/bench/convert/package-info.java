/** The speed and memory of converting between MPS and LP. */
@NullMarked
package lpm.bench.convert;

import org.jspecify.annotations.NullMarked;
