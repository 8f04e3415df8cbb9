/** Real models from source to answer, against glpsol followed by HiGHS. */
@NullMarked
package lpm.bench.pipeline;

import org.jspecify.annotations.NullMarked;
