/**
 * The dual and primal revised simplex methods, behind the engine {@link lpm.core.simplex.Simplex}.
 */
@NullMarked
package lpm.core.simplex;

import org.jspecify.annotations.NullMarked;
