/** What the readers of all matrix formats share. */
@NullMarked
package lpm.io.matrix;

import org.jspecify.annotations.NullMarked;
