package lpm.core.backend.lu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The oracle is EJML: its dense solver for the solves, and its SVD for the rank. */
class BasisFactorsTest {
  private final Random random = new Random(1);

  /** The shapes reach the singletons alone, the sparse kernel, and the dense block. */
  @ParameterizedTest
  @CsvSource({"1, 1", "5, 2", "70, 1", "130, 3", "60, 8", "30, 30"})
  void solvesAgreeWithEjmlThroughUpdatesAndTheirUndoing(int rows, int entriesPerColumn) {
    ColumnMatrix matrix = randomMatrix(rows, 3 * rows, entriesPerColumn);
    BasisFactors factors = new BasisFactors(matrix);
    int[] basic = IntStream.range(0, rows).map(matrix::logical).toArray();
    for (int round = 0; round < 5; round++) {
      assertThat(factors.factorize(basic, rows)).isFalse();
      assertSolves(matrix, basic, factors);
      pivot(matrix, basic, factors, 15);
      assertSolves(matrix, basic, factors);
      int[] kept = basic.clone();
      int updates = factors.updateCount();
      pivot(matrix, basic, factors, 10);
      factors.undoUpdatesAfter(updates);
      basic = kept;
      assertSolves(matrix, basic, factors);
      pivot(matrix, basic, factors, 40);
      assertSolves(matrix, basic, factors);
    }
  }

  @Test
  void anyListOfColumnsIsRepairedToARegularBasisThatKeepsItsRank() {
    for (int trial = 0; trial < 300; trial++) {
      int rows = 1 + random.nextInt(20);
      ColumnMatrix matrix = randomMatrix(rows, 2 * rows, 1 + random.nextInt(rows));
      int[] given = random.ints(1 + random.nextInt(2 * rows), 0, 3 * rows).distinct().toArray();
      int rank = MatrixFeatures_DDRM.rank(dense(matrix, given), 1e-9);
      int[] list = Arrays.copyOf(given, Math.max(rows, given.length));
      BasisFactors factors = new BasisFactors(matrix);

      boolean repaired = factors.factorize(list, given.length);

      int[] basic = Arrays.copyOf(list, rows);
      assertThat(repaired).isEqualTo(rank < rows || given.length > rows);
      assertThat(Arrays.stream(basic).filter(c -> Arrays.stream(given).anyMatch(g -> g == c)))
          .hasSize(rank);
      assertSolves(matrix, basic, factors);
    }
  }

  @Test
  void aColumnThatIsTheSumOfTwoOthersIsReplacedInPlace() {
    int[] start = {0, 2, 4, 7, 8, 9, 10};
    int[] row = {0, 1, 1, 2, 0, 1, 2, 0, 1, 2};
    double[] value = {0.1, 0.2, 0.1, 0.7, 0.1, 0.3, 0.7, -1, -1, -1};
    int[] basic = {0, 1, 2};

    assertThat(new BasisFactors(new ColumnMatrix(3, start, row, value)).factorize(basic, 3))
        .isTrue();

    assertThat(IntStream.range(0, 3).filter(position -> basic[position] == position)).hasSize(2);
  }

  @Test
  void aSparseSolveVisitsOnlyWhatItReaches() {
    int rows = 20_000;
    ColumnMatrix matrix = randomMatrix(rows, rows, 2);
    int[] basic = IntStream.range(0, rows).map(i -> i % 4 == 0 ? i : matrix.logical(i)).toArray();
    BasisFactors factors = new BasisFactors(matrix);
    factors.factorize(basic, rows);

    factors.solveEntering(1, new SparseVector(rows));

    assertThat(factors.lastSolveWork()).isLessThan(100);
  }

  @Test
  void aFewLongColumnsCostNoQuadraticWorkAndAreSolvedRight() {
    int rows = 20_000;
    ColumnMatrix matrix = RandomMatrices.of(random, rows, rows, column -> column < 3 ? rows : 2);
    int[] basic = IntStream.range(0, rows).toArray();
    BasisFactors factors = new BasisFactors(matrix);
    factors.factorize(basic, rows);
    factors.takeWork();

    assertThat(factors.factorize(basic, rows)).isFalse();

    assertThat(factors.takeWork()).isLessThan(300L * rows);
    SparseVector result = new SparseVector(rows);
    for (int position = 0; position < 3; position++) {
      assertThat(basic[position]).isEqualTo(position);
      factors.solveEntering(position, result);
      assertThat(result.get(position)).isCloseTo(1, within(1e-6));
      assertThat(result.squaredNorm()).isCloseTo(1, within(1e-6));
    }
  }

  @Test
  void aSolveThatPassesItsLimitLeavesNoTrace() {
    ColumnMatrix matrix = randomMatrix(200, 201, 6);
    int[] basic = IntStream.range(0, 200).toArray();
    BasisFactors factors = new BasisFactors(matrix);
    factors.factorize(basic, 200);
    SparseVector column = new SparseVector(200);

    assertThat(factors.endsWithin(10, () -> factors.solveEntering(200, column))).isFalse();

    assertThat(factors.endsWithin(100_000, () -> factors.solveEntering(200, column))).isTrue();
    factors.prepareEntering(200);
    factors.prepareLeaving(column.index[0]);
    assertThat(factors.preparedPivot()).isCloseTo(column.value[0], within(1e-9));
    assertSolves(matrix, basic, factors);
  }

  private void pivot(ColumnMatrix matrix, int[] basic, BasisFactors factors, int times) {
    SparseVector column = new SparseVector(basic.length);
    for (int time = 0; time < times; time++) {
      int entering = random.nextInt(matrix.start.length - 1);
      factors.solveEntering(entering, column);
      int entry = random.nextInt(column.count);
      double pivot = column.value[entry];
      if (Math.abs(pivot) > 0.3 && Math.abs(pivot) < 30) {
        factors.solveLeaving(column.index[entry], new SparseVector(basic.length));
        factors.update(column.index[entry], pivot);
        basic[column.index[entry]] = entering;
      }
    }
  }

  private void assertSolves(ColumnMatrix matrix, int[] basic, BasisFactors factors) {
    int rows = basic.length;
    DMatrixRMaj basis = dense(matrix, basic);
    SparseVector given = new SparseVector(rows);
    DMatrixRMaj rightSide = new DMatrixRMaj(rows, 1);
    for (int term = random.nextBoolean() ? 1 : rows; term > 0; term--) {
      int index = random.nextInt(rows);
      given.add(index, term);
      rightSide.add(index, 0, term);
    }
    SparseVector result = new SparseVector(rows);
    factors.solve(given, result);
    assertSolution(basis, rightSide, result);
    double[] wanted = new double[given.count];
    factors.solveAt(given, given, wanted);
    for (int entry = 0; entry < given.count; entry++) {
      assertThat(wanted[entry]).isCloseTo(result.get(given.index[entry]), within(1e-13));
    }
    factors.solveTransposed(given, result);
    assertSolution(CommonOps_DDRM.transpose(basis, null), rightSide, result);
  }

  private static void assertSolution(DMatrixRMaj matrix, DMatrixRMaj rightSide, SparseVector got) {
    DMatrixRMaj expected = new DMatrixRMaj(matrix.numRows, 1);
    assertThat(CommonOps_DDRM.solve(matrix, rightSide, expected)).isTrue();
    double[] actual = new double[matrix.numRows];
    got.scatter(actual);
    assertThat(actual)
        .containsExactly(expected.data, within(1e-8 * CommonOps_DDRM.elementMaxAbs(expected)));
  }

  private static DMatrixRMaj dense(ColumnMatrix matrix, int[] columns) {
    DMatrixRMaj dense = new DMatrixRMaj(matrix.rowCount, columns.length);
    for (int position = 0; position < columns.length; position++) {
      int column = columns[position];
      for (int entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
        dense.set(matrix.row[entry], position, matrix.value[entry]);
      }
    }
    return dense;
  }

  private ColumnMatrix randomMatrix(int rows, int columns, int entriesPerColumn) {
    return RandomMatrices.of(random, rows, columns, column -> entriesPerColumn);
  }
}
