package lpm.core.simplex;

import java.util.Arrays;
import lpm.core.model.BasisStatus;

/**
 * Takes a basis apart from its factors, as a status and a dual edge weight for each variable, and
 * installs one of that shape. So it can be stored, and carried over to a problem with other rows.
 */
final class StartingBasis {
  private static final BasisStatus[] STATUSES = BasisStatus.values();
  static final byte BASIC = (byte) BasisStatus.BASIC.ordinal();

  private StartingBasis() {}

  static BasisStatus statusOf(Vertex vertex, int variable) {
    if (vertex.partition.isBasic(variable)) {
      return BasisStatus.BASIC;
    }
    int move = vertex.partition.move[variable];
    if (move == Partition.EITHER) {
      return BasisStatus.FREE;
    }
    boolean atLower = move == Partition.NONE ? vertex.costs.reduced[variable] >= 0 : move > 0;
    return atLower ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER;
  }

  /** Returns the ordinal of each variable's status. */
  static byte[] statuses(Vertex vertex) {
    byte[] statuses = new byte[vertex.form.variableCount];
    for (int variable = 0; variable < statuses.length; variable++) {
      statuses[variable] = (byte) statusOf(vertex, variable).ordinal();
    }
    return statuses;
  }

  /** Returns the weights by variable, with 1 for the nonbasic ones. */
  static double[] weights(Driver driver) {
    int[] basic = driver.vertex.partition.basic;
    double[] weights = new double[driver.vertex.form.variableCount];
    Arrays.fill(weights, 1);
    for (int position = 0; position < basic.length; position++) {
      weights[basic[position]] = driver.dual.weights.weight[position];
    }
    return weights;
  }

  /** Installs the basis of all rows. */
  static void installLogicals(Driver driver) {
    byte[] statuses = new byte[driver.vertex.form.columnCount];
    Arrays.fill(statuses, (byte) BasisStatus.AT_LOWER.ordinal());
    install(driver, statuses, new double[0]);
  }

  /** Installs a basis. Variables past the end of the arrays are basic, with a weight of 1. */
  static void install(Driver driver, byte[] statuses, double[] weights) {
    Vertex vertex = driver.vertex;
    Partition partition = vertex.partition;
    int[] basic = new int[vertex.form.variableCount];
    int count = 0;
    boolean unchanged = partition.factorizationCount > 0;
    for (int variable = 0; variable < basic.length; variable++) {
      BasisStatus status = STATUSES[variable < statuses.length ? statuses[variable] : BASIC];
      if (status == BasisStatus.BASIC) {
        basic[count++] = variable;
        unchanged &= partition.isBasic(variable);
      } else if (vertex.values.range(variable) != 0) {
        partition.setMove(variable, status == BasisStatus.AT_UPPER ? Partition.DOWN : Partition.UP);
      }
    }
    if (unchanged && count == vertex.form.rowCount) {
      vertex.values.stale = true;
      return;
    }
    partition.assign(basic, count);
    for (int position = 0; position < vertex.form.rowCount; position++) {
      int variable = partition.basic[position];
      driver.dual.weights.weight[position] = variable < weights.length ? weights[variable] : 1;
    }
    vertex.invalidate();
  }
}
