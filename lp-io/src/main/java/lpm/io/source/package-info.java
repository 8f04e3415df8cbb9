/** Where input comes from and output goes: encodings, compression and safe writes. */
@NullMarked
package lpm.io.source;

import org.jspecify.annotations.NullMarked;
