/** From a model's source to its result files with another solver. */
@NullMarked
package lpm.bench.answers;

import org.jspecify.annotations.NullMarked;
