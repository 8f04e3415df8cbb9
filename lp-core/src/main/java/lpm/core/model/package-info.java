/**
 * The values that every part of lpm shares: a problem in matrix form, and its solution. Start at
 * {@link lpm.core.model.LinearProgram#builder}.
 *
 * <p>Here and in all of lpm's API, what is marked {@link lpm.core.model.Internal} may change. A
 * release may also add constants to an enum, kinds to a sealed interface, and components to a
 * record whose constructor is internal.
 */
@NullMarked
package lpm.core.model;

import org.jspecify.annotations.NullMarked;
