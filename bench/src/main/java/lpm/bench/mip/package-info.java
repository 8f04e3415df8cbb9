/** Branch and bound against glpsol, CBC and HiGHS. */
@NullMarked
package lpm.bench.mip;

import org.jspecify.annotations.NullMarked;
