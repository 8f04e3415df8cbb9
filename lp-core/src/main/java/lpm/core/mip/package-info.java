/** Branch and bound for problems with integer columns. */
@NullMarked
package lpm.core.mip;

import org.jspecify.annotations.NullMarked;
