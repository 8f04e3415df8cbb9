/** Runs {@code lpm sweep} on Apache Spark. */
@NullMarked
package lpm.spark;

import org.jspecify.annotations.NullMarked;
