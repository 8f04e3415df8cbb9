/** Interned symbols, flat tables of supplied data, and the scanner of data sections. */
@NullMarked
package lpm.lang.data;

import org.jspecify.annotations.NullMarked;
