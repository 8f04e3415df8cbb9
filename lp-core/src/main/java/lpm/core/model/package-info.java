/** The values that every part of lpm shares: a problem in matrix form, and its solution. */
@NullMarked
package lpm.core.model;

import org.jspecify.annotations.NullMarked;
