/** The MPS format, fixed and free. */
@NullMarked
package lpm.io.mps;

import org.jspecify.annotations.NullMarked;
