/** Cutting planes that tighten the relaxation . */
@NullMarked
package lpm.core.mip.cuts;

import org.jspecify.annotations.NullMarked;
