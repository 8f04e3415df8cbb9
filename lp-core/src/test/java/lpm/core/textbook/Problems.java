package lpm.core.textbook;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramBuilder;
import lpm.core.model.Sense;

/** Small problems for the tests of the textbook method and the dual and standard forms. */
public final class Problems {
  private Problems() {}

  /** Maximises over x >= 0; each row holds its coefficients, then the right side of {@code <=}. */
  static ProgramBuilder maximize(double[] costs, double[]... rows) {
    ProgramBuilder builder = LinearProgram.builder().sense(Sense.MAXIMIZE);
    for (int column = 0; column < costs.length; column++) {
      builder.addColumn("x" + (column + 1), costs[column], 0, POSITIVE_INFINITY);
    }
    for (double[] row : rows) {
      int index =
          builder.addRow(
              "c" + (builder.build().rowCount() + 1), NEGATIVE_INFINITY, row[costs.length]);
      for (int column = 0; column < costs.length; column++) {
        builder.addEntry(index, column, row[column]);
      }
    }
    return builder;
  }

  static double[] row(double... numbers) {
    return numbers;
  }

  /** Beale, "Cycling in the dual simplex algorithm", 1955. */
  static LinearProgram beale() {
    return maximize(
            row(0.75, -150, 0.02, -6),
            row(0.25, -60, -0.04, 9, 0),
            row(0.5, -90, -0.02, 3, 0),
            row(0, 0, 1, 0, 1))
        .build();
  }

  /** Klee and Minty, "How good is the simplex algorithm?", 1972. */
  static LinearProgram kleeMinty(int dimension) {
    double[] costs = new double[dimension];
    double[][] rows = new double[dimension][dimension + 1];
    for (int i = 0; i < dimension; i++) {
      costs[i] = Math.pow(10, dimension - 1 - i);
      for (int j = 0; j < i; j++) {
        rows[i][j] = 2 * Math.pow(10, i - j);
      }
      rows[i][i] = 1;
      rows[i][dimension] = Math.pow(100, i);
    }
    return maximize(costs, rows).build();
  }

  /** Every kind of row and bound. Small numbers make ties, and so degeneracy, common. */
  public static LinearProgram random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ProgramBuilder builder = LinearProgram.builder().objectiveConstant(random.nextInt(-2, 3));
    builder.sense(random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE);
    int[] point = random.ints(random.nextInt(1, 5), 0, 3).toArray();
    for (int column = 0; column < point.length; column++) {
      double[] bounds =
          random.nextBoolean() ? row(0, POSITIVE_INFINITY) : boundsNear(point[column], random);
      builder.addColumn("x" + column, random.nextInt(-3, 4), bounds[0], bounds[1]);
    }
    int[] columns = IntStream.range(0, point.length).toArray();
    for (int row = random.nextInt(6); row > 0; row--) {
      double[] values = random.ints(point.length, -4, 5).mapToDouble(half -> half / 2.0).toArray();
      double activity = random.nextInt(8) == 0 ? 3 : 0;
      for (int column : columns) {
        activity += values[column] * point[column];
      }
      double[] bounds = boundsNear(activity, random);
      builder.addRow("r" + row, bounds[0], bounds[1], columns, values);
    }
    return builder.build();
  }

  private static double[] boundsNear(double value, SplittableRandom random) {
    double lower = value - random.nextInt(3);
    double upper = value + random.nextInt(3);
    return switch (random.nextInt(8)) {
      case 0 -> row(NEGATIVE_INFINITY, POSITIVE_INFINITY);
      case 1, 2 -> row(value, value);
      case 3 -> row(lower, upper);
      case 4, 5 -> row(lower, POSITIVE_INFINITY);
      default -> row(NEGATIVE_INFINITY, upper);
    };
  }
}
