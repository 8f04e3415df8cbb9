/** Where input comes from, and how a fault in it is reported. */
@NullMarked
package lpm.io.source;

import org.jspecify.annotations.NullMarked;
