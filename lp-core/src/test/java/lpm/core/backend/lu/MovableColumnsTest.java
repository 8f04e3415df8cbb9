package lpm.core.backend.lu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MovableColumnsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 30, 5000})
  void aProductByRowEqualsThatByColumnOverTheColumnsHeld(int draws) {
    Random random = new Random(draws);
    ColumnMatrix matrix = RandomMatrices.of(random, 1500, 40, column -> 300);
    int variableCount = matrix.logical(matrix.rowCount);
    MovableColumns movable = new MovableColumns(matrix);
    for (int variable = 0; variable < variableCount; variable++) {
      movable.add(variable);
    }
    for (int variable = 0; variable < variableCount; variable += 3) {
      movable.remove(variable);
    }
    SparseVector byRow = new SparseVector(matrix.rowCount);
    random.ints(draws, 0, matrix.rowCount).distinct().forEach(row -> byRow.add(row, row + 1));
    double[] dense = new double[matrix.rowCount];
    byRow.scatter(dense);
    SparseVector product = new SparseVector(variableCount);

    movable.multiply(byRow, product);

    for (int variable = 0; variable < variableCount; variable++) {
      double expected = variable % 3 == 0 ? 0 : matrix.dot(variable, dense);
      assertThat(product.get(variable)).isCloseTo(expected, within(1e-8));
    }
  }
}
