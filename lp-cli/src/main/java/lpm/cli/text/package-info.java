/** Numbers and tables as people read them. */
@NullMarked
package lpm.cli.text;

import org.jspecify.annotations.NullMarked;
