package lpm.core.presolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lpm.core.model.LinearProgram;
import lpm.core.model.ProgramBuilder;
import lpm.core.model.Sense;

/**
 * Small seeded problems with much for presolve to find: short rows and columns, multiples, ties and
 * bounds of every kind. Most rows are laid around one point, so most problems are feasible.
 */
public final class ReduciblePrograms {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double[] FACTORS = {1, 1, 1, -1, -1, -1, 2, -2, 3, 0.5, -0.5, 4};

  private final Random random;
  private final ProgramBuilder builder = LinearProgram.builder();
  private final double[][] matrix;
  private final double[] point;
  private final double[] cost;

  private ReduciblePrograms(long seed, int size) {
    random = new Random(new Random(seed).nextLong());
    point = new double[1 + random.nextInt(size)];
    cost = new double[point.length];
    matrix = new double[1 + random.nextInt(size)][point.length];
  }

  /** Returns a linear program with at most {@code size} rows and as many columns. */
  public static LinearProgram linear(long seed, int size) {
    return new ReduciblePrograms(seed, size).build(0);
  }

  /** Returns the same with some integer columns, all of them bounded. */
  public static LinearProgram mixed(long seed, int size) {
    return new ReduciblePrograms(seed, size).build(0.7);
  }

  private LinearProgram build(double integerShare) {
    for (int column = 0; column < point.length; column++) {
      point[column] = random.nextBoolean() ? 0 : random.nextInt(7) - 2;
      cost[column] = random.nextInt(3) == 0 ? 0 : random.nextInt(9) - 3;
    }
    fillMatrix();
    int sign = random.nextBoolean() ? 1 : -1;
    builder.sense(sign > 0 ? Sense.MINIMIZE : Sense.MAXIMIZE).objectiveConstant(random.nextInt(5));
    for (int column = 0; column < point.length; column++) {
      double at = point[column];
      if (random.nextDouble() < integerShare) {
        builder.addIntegerColumn(
            "x" + column, cost[column], at - random.nextInt(3) / 2.0, at + random.nextInt(5) / 2.0);
      } else {
        builder.addColumn("x" + column, sign * cost[column], at - room(0.15), at + room(0.5));
      }
    }
    double equationShare = random.nextDouble();
    for (int row = 0; row < matrix.length; row++) {
      addRow("r" + row, matrix[row], random.nextDouble() < equationShare * 0.7);
    }
    return builder.build();
  }

  private void fillMatrix() {
    int longest = 2 + random.nextInt(5);
    for (double[] row : matrix) {
      for (int left = random.nextInt(10) == 0 ? 0 : 2 + random.nextInt(longest); left > 0; left--) {
        row[random.nextInt(row.length)] = factor();
      }
    }
    while (random.nextInt(3) == 0) {
      int from = random.nextInt(point.length);
      int to = random.nextInt(point.length);
      double factor = factor();
      cost[to] = factor * cost[from] + (random.nextBoolean() ? 0 : factor());
      for (double[] row : matrix) {
        row[to] = factor * row[from];
      }
    }
    while (random.nextInt(3) == 0) {
      combineRows();
    }
  }

  /** Makes a row a combination of one or two rows. */
  private void combineRows() {
    List<double[]> parts = new ArrayList<>();
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      parts.add(matrix[random.nextInt(matrix.length)]);
    }
    double[] sum = new double[point.length];
    for (double[] part : parts) {
      double factor = factor();
      for (int column = 0; column < sum.length; column++) {
        sum[column] += factor * part[column];
      }
    }
    matrix[random.nextInt(matrix.length)] = sum;
  }

  private void addRow(String name, double[] entries, boolean isEquation) {
    double activity = random.nextInt(25) == 0 ? factor() : 0;
    for (int column = 0; column < point.length; column++) {
      activity += entries[column] * point[column];
    }
    double lower = isEquation ? activity : activity - room(0.45);
    double upper = isEquation ? activity : activity + room(Double.isFinite(lower) ? 0.7 : 0.05);
    int row = builder.addRow(name, lower, upper);
    for (int column = 0; column < point.length; column++) {
      builder.addEntry(row, column, entries[column]);
    }
  }

  private double room(double infiniteShare) {
    return random.nextDouble() < infiniteShare ? INFINITY : Math.max(0, random.nextInt(8) - 2);
  }

  private double factor() {
    return FACTORS[random.nextInt(FACTORS.length)];
  }
}
