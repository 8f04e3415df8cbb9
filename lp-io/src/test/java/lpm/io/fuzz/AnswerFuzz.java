package lpm.io.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import lpm.core.model.LinearProgram;
import lpm.io.MatrixFiles;
import lpm.io.Problems;
import lpm.io.solution.BasisFiles;
import lpm.io.solution.SolutionFiles;
import lpm.io.source.InputException;

/** Any bytes give a clean error, or a solution or basis that has the sample problem's shape. */
public final class AnswerFuzz {
  private static final LinearProgram PROGRAM;
  private static final Path FILE;
  private static final Path TABLE;

  static {
    try {
      PROGRAM = MatrixFiles.read(Problems.SAMPLES.resolve("solutions/problem.lp"));
      FILE = Files.createTempFile("fuzz", ".sol");
      TABLE = Files.createTempFile("fuzz", ".csv");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    FILE.toFile().deleteOnExit();
    TABLE.toFile().deleteOnExit();
  }

  private AnswerFuzz() {}

  public static final class Solution {
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      Path file = Files.write(input.length > 0 && input[0] == 'k' ? TABLE : FILE, input);
      try {
        double[] values = SolutionFiles.read(file, PROGRAM, Problems::show).values();
        if (values != null && Arrays.stream(values).filter(Double::isFinite).count() != 4) {
          throw new AssertionError(Arrays.toString(values));
        }
      } catch (InputException clean) {
        // A message for the user is a right answer too.
      }
    }
  }

  public static final class Basis {
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      try {
        var basis = BasisFiles.read(Files.write(FILE, input), PROGRAM, Problems::show);
        if (basis.columnCount() != 4 || basis.rowCount() != 3) {
          throw new AssertionError(basis.toString());
        }
      } catch (InputException clean) {
        // A message for the user is a right answer too.
      }
    }
  }
}
