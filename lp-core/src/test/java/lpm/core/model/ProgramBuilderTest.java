package lpm.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;

class ProgramBuilderTest {
  @Test
  void entriesInAnyOrderGiveTheMatrixThatADenseSumGives() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double[][] dense = new double[1 + random.nextInt(6)][1 + random.nextInt(6)];
      ProgramBuilder builder = withShape(dense.length, dense[0].length);
      for (int entry = random.nextInt(40); entry > 0; entry--) {
        int row = random.nextInt(dense.length);
        int column = random.nextInt(dense[0].length);
        int value = random.nextInt(5) - 2;
        dense[row][column] += value;
        builder.addEntry(row, column, value);
      }
      assertHolds(builder.build(), dense);
    }
  }

  @Test
  void aProgramSharesNothingWithItsBuilderOrItsCopies() {
    ProgramBuilder builder = withShape(1, 1).addEntry(0, 0, 2);
    LinearProgram program = builder.build();
    builder.addEntry(0, 0, 5).addIntegerColumn("later", 1, 0, 1);
    program.matrix().nz_values[0] = 9;
    program.transposedMatrix().nz_values[0] = 9;
    assertHolds(program, new double[][] {{2}});
    assertThat(program.hasIntegers()).isFalse();
  }

  @Test
  void aMatrixIsCopiedIn() {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(2, 1, 2);
    matrix.set(1, 0, 4);
    LinearProgram program = withShape(2, 1).addEntries(matrix).build();
    matrix.set(1, 0, 7);
    assertHolds(program, new double[][] {{0}, {4}});
  }

  @Test
  void hugeBoundsAreInfinite() {
    ProgramBuilder builder = LinearProgram.builder();
    builder.addColumn("x", 0, -1e20, 9.9e19);
    LinearProgram program = builder.build();
    assertThat(program.columnLower(0)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(program.columnUpper(0)).isEqualTo(9.9e19);
  }

  @Test
  void aRefusedCallLeavesTheBuilderAsItWas() {
    ProgramBuilder builder = withShape(1, 1);
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addColumn("y", 1, 0, Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.addRow("r", 0, 1, new int[] {0}, new double[] {1 / 0.0}));
    assertHolds(builder.build(), new double[][] {{0}});
  }

  private static ProgramBuilder withShape(int rows, int columns) {
    ProgramBuilder builder = LinearProgram.builder();
    for (int row = 0; row < rows; row++) {
      builder.addRow("r" + row, 0, 1);
    }
    for (int column = 0; column < columns; column++) {
      builder.addColumn("x" + column, 0, 0, 1);
    }
    return builder;
  }

  private static void assertHolds(LinearProgram program, double[][] dense) {
    assertThat(program.rowCount()).isEqualTo(dense.length);
    assertThat(program.columnCount()).isEqualTo(dense[0].length);
    int entry = 0;
    for (int column = 0; column < dense[0].length; column++) {
      assertThat(program.columnStart(column)).isEqualTo(entry);
      for (int row = 0; row < dense.length; row++) {
        if (dense[row][column] != 0) {
          assertThat(program.entryRow(entry)).isEqualTo(row);
          assertThat(program.entryValue(entry++)).isEqualTo(dense[row][column]);
        }
      }
    }
    assertThat(program.nonzeroCount()).isEqualTo(entry);
  }
}
