/** A sweep against a loop of glpsol runs. */
@NullMarked
package lpm.bench.sweep;

import org.jspecify.annotations.NullMarked;
