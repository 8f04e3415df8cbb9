package lpm.io.fuzz;

import lpm.core.model.LinearProgram;
import lpm.io.Dialect;
import lpm.io.Format;
import lpm.io.Problems;
import lpm.io.WriteOptions;
import lpm.io.diagnostic.InputException;

/** Any bytes give a clean error, or a problem that survives being written and read again. */
public final class MatrixFuzz {
  private MatrixFuzz() {}

  public static final class Mps {
    public static void fuzzerTestOneInput(byte[] input) {
      check(input, Format.MPS);
    }
  }

  public static final class Lp {
    public static void fuzzerTestOneInput(byte[] input) {
      check(input, Format.LP);
    }
  }

  private static void check(byte[] input, Format format) {
    LinearProgram program;
    try {
      program = Problems.read(input, format, Problems::show);
    } catch (InputException clean) {
      return;
    }
    Format other = input.length % 2 == 0 ? Format.MPS : Format.LP;
    Problems.requireSame(
        program, Problems.read(Problems.write(program, other)), other != Format.LP);
    if (input.length % 5 == 0) {
      var portable = WriteOptions.defaults().withFormat(other).withDialect(Dialect.ANY);
      Problems.read(Problems.write(program, portable));
    }
  }
}
