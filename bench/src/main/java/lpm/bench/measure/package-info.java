/** What every benchmark needs: running and measuring a process, and printing figures. */
@NullMarked
package lpm.bench.measure;

import org.jspecify.annotations.NullMarked;
