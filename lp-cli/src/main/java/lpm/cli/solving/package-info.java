/** Watching a solve as it runs, and stopping it. */
@NullMarked
package lpm.cli.solving;

import org.jspecify.annotations.NullMarked;
