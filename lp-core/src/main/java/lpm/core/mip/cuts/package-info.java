/** Cutting planes that tighten the relaxation at the root. */
@NullMarked
package lpm.core.mip.cuts;

import org.jspecify.annotations.NullMarked;
