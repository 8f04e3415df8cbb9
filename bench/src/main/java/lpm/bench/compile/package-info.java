/** Compiling large models, against glpsol, linopy and Pyomo. */
@NullMarked
package lpm.bench.compile;

import org.jspecify.annotations.NullMarked;
