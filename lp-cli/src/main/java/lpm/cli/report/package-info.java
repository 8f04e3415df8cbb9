/** The HTML report of a solve. */
@NullMarked
package lpm.cli.report;

import org.jspecify.annotations.NullMarked;
