package lpm.core;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Random;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramBuilder;
import lpm.core.model.Sense;

/**
 * Small problems of small whole numbers, which makes ties, degeneracy and dependent rows common.
 */
public final class RandomPrograms {
  private RandomPrograms() {}

  /** Returns a problem of up to this many rows and columns, of any status. */
  public static LinearProgram any(Random random, int size) {
    return program(random, random.nextInt(size + 1), random.nextInt(size + 1), false);
  }

  /** Returns a problem with an optimum: its rows hold at some point, and its columns are boxed. */
  public static LinearProgram solvable(Random random, int rows, int columns) {
    return program(random, rows, columns, true);
  }

  /** Returns bounds of any kind that hold at this value, often with equality. */
  public static double[] boundsAround(Random random, double value) {
    double lower = value - random.nextInt(3);
    double upper = value + random.nextInt(3);
    return switch (random.nextInt(8)) {
      case 0 -> new double[] {NEGATIVE_INFINITY, POSITIVE_INFINITY};
      case 1 -> new double[] {value, value};
      case 2, 3 -> new double[] {NEGATIVE_INFINITY, upper};
      case 4, 5 -> new double[] {lower, POSITIVE_INFINITY};
      default -> new double[] {lower, upper};
    };
  }

  private static LinearProgram program(Random random, int rows, int columns, boolean solvable) {
    ProgramBuilder builder =
        LinearProgram.builder()
            .sense(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE)
            .objectiveConstant(random.nextInt(3));
    int[] point = random.ints(columns, -2, 3).toArray();
    for (int column = 0; column < columns; column++) {
      double[] bounds = boundsAround(random, point[column]);
      double box = solvable ? 9 : POSITIVE_INFINITY;
      builder.addColumn(
          "x" + column, random.nextInt(7) - 3, Math.max(-box, bounds[0]), Math.min(box, bounds[1]));
    }
    int error = solvable || random.nextBoolean() ? 0 : 4;
    double density = 0.1 + 0.7 * random.nextDouble();
    for (int row = 0; row < rows; row++) {
      int[] present = new int[columns];
      double[] values = new double[columns];
      double activity = random.nextInt(2 * error + 1) - error;
      for (int column = 0; column < columns; column++) {
        present[column] = column;
        values[column] = random.nextDouble() < density ? random.nextInt(13) - 6 : 0;
        activity += values[column] * point[column];
      }
      double[] bounds = boundsAround(random, activity);
      builder.addRow("r" + row, bounds[0], bounds[1], present, values);
    }
    return builder.build();
  }
}
