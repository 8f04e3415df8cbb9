/** Decides how each indexing expression is enumerated, as a database plans a query. */
@NullMarked
package lpm.lang.plan;

import org.jspecify.annotations.NullMarked;
