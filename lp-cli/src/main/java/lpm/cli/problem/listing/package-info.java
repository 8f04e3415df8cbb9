/** What is printed of a problem itself: its data, parts of it, and the time that it took. */
@NullMarked
package lpm.cli.problem.listing;

import org.jspecify.annotations.NullMarked;
