package lpm.bench.mip;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Branch and bound against its peers.
 *
 * <p>Arguments: the corpus folder, the folder of GLPK's examples, and optionally a regular
 * expression for the files to run.
 */
public final class MipBench {
  private MipBench() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length < 2) {
      throw new IllegalArgumentException("usage: bench/run mip CORPUS GLPK_EXAMPLES [PATTERN]");
    }
    Pattern subset = Pattern.compile(arguments.length > 2 ? arguments[2] : "");
    CorpusRace.run(Path.of(arguments[0]).toAbsolutePath(), subset);
    GlpkExamples.run(Path.of(arguments[1]).toAbsolutePath(), subset);
  }
}
