/** Reads and writes problems as MPS and LP files. */
@NullMarked
package lpm.io;

import org.jspecify.annotations.NullMarked;
