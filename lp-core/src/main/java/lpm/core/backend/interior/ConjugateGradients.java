package lpm.core.backend.interior;

import java.util.Arrays;
import lpm.core.backend.Crew;
import lpm.core.backend.lu.ColumnMatrix;
import lpm.core.vector.Vectors;

/**
 * Solves Newton's equations of a linear program without factors, as {@code M Θ Mᵀ dy = g - M Θ f}
 * with the diagonal for a preconditioner. Far from the optimum the entries of Θ are alike, and this
 * takes few steps. It gives up once it has used a given work for one Θ.
 */
final class ConjugateGradients implements IterativeSolver {
  private final ColumnMatrix matrix;
  private final double stepWork;
  private final double[] mobility;
  private final Crew crew;
  private final int mostSteps;
  private final double[] inverseDiagonal;
  private final double[] residual;
  private final double[] direction;
  private final double[] image;
  private int stepsLeft;

  ConjugateGradients(
      ColumnMatrix matrix, double[] mobility, double stepWork, int mostSteps, Crew crew) {
    this.matrix = matrix;
    this.stepWork = stepWork;
    this.mobility = mobility;
    this.crew = crew;
    this.mostSteps = mostSteps;
    inverseDiagonal = new double[matrix.rowCount];
    residual = new double[matrix.rowCount];
    direction = new double[matrix.rowCount];
    image = new double[matrix.rowCount];
  }

  @Override
  public void prepare() {
    Arrays.fill(inverseDiagonal, 0);
    for (int variable = 0; variable < mobility.length; variable++) {
      for (int entry = matrix.start[variable]; entry < matrix.start[variable + 1]; entry++) {
        inverseDiagonal[matrix.row[entry]] +=
            mobility[variable] * matrix.value[entry] * matrix.value[entry];
      }
    }
    Arrays.setAll(inverseDiagonal, row -> inverseDiagonal[row] > 0 ? 1 / inverseDiagonal[row] : 0);
    stepsLeft = mostSteps;
  }

  @Override
  public boolean solve(double[] f, double[] g, Tolerances tolerances, double[] dx, double[] dy) {
    System.arraycopy(g, 0, residual, 0, g.length);
    for (int variable = 0; variable < f.length; variable++) {
      matrix.addTo(residual, variable, -mobility[variable] * f[variable]);
    }
    Arrays.fill(dy, 0);
    Arrays.fill(direction, 0);
    double size = 1;
    while (!(Vectors.largest(residual) <= tolerances.primal())) {
      if (stepsLeft-- <= 0) {
        return false;
      }
      size = step(size, dy);
    }
    for (int variable = 0; variable < f.length; variable++) {
      dx[variable] = mobility[variable] * (f[variable] + matrix.dot(variable, dy));
    }
    return true;
  }

  /** Takes and returns the square of the residual's size, in the preconditioner's norm. */
  private double step(double sizeBefore, double[] dy) {
    crew.spend(stepWork);
    double size = 0;
    for (int row = 0; row < residual.length; row++) {
      size += inverseDiagonal[row] * residual[row] * residual[row];
    }
    double memory = size / sizeBefore;
    for (int row = 0; row < residual.length; row++) {
      direction[row] = inverseDiagonal[row] * residual[row] + memory * direction[row];
    }
    Arrays.fill(image, 0);
    for (int variable = 0; variable < mobility.length; variable++) {
      if (mobility[variable] != 0) {
        matrix.addTo(image, variable, mobility[variable] * matrix.dot(variable, direction));
      }
    }
    double length = size / Vectors.dot(direction, image);
    Vectors.addMultiple(dy, length, direction);
    Vectors.addMultiple(residual, -length, image);
    return size;
  }
}
