/** Says where two problems differ. */
@NullMarked
package lpm.io.diff;

import org.jspecify.annotations.NullMarked;
