/**
 * Compiles expressions to trees of small closures over int slots, and evaluates declarations
 * lazily.
 */
@NullMarked
package lpm.lang.eval;

import org.jspecify.annotations.NullMarked;
