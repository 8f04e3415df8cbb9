/** Makes a problem fit a format and a solver: its rewrites and the spelling of its names. */
@NullMarked
package lpm.io.write;

import org.jspecify.annotations.NullMarked;
