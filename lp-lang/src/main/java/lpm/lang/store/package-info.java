/** Flat storage for sets, their indexes, and values by member. */
@NullMarked
package lpm.lang.store;

import org.jspecify.annotations.NullMarked;
