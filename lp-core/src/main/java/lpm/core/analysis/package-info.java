/** What can be said about a problem and its answer: conflicts, ranges, checks, and other forms. */
@NullMarked
package lpm.core.analysis;

import org.jspecify.annotations.NullMarked;
