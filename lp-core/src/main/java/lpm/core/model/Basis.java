package lpm.core.model;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The status of each column and row at a vertex. Immutable.
 *
 * <p>A basis from the solver has as many basic members as the problem has rows. One given to the
 * solver need not: it is completed, trimmed and repaired as needed.
 */
public final class Basis {
  private final BasisStatus[] columns;
  private final BasisStatus[] rows;

  private Basis(BasisStatus[] columns, BasisStatus[] rows) {
    this.columns = columns;
    this.rows = rows;
  }

  /** Returns the basis with these statuses. The arrays are copied. */
  public static Basis of(BasisStatus[] columns, BasisStatus[] rows) {
    return new Basis(checkedCopy(columns), checkedCopy(rows));
  }

  private static BasisStatus[] checkedCopy(BasisStatus[] statuses) {
    BasisStatus[] copy = statuses.clone();
    for (BasisStatus status : copy) {
      Objects.requireNonNull(status, "each column and row needs a status");
    }
    return copy;
  }

  /** Returns the number of columns. */
  public int columnCount() {
    return columns.length;
  }

  /** Returns the number of rows. */
  public int rowCount() {
    return rows.length;
  }

  /** Returns the status of a column's value. */
  public BasisStatus columnStatus(int column) {
    return columns[column];
  }

  /** Returns the status of a row's activity: {@code AT_UPPER} for a binding {@code <=} row. */
  public BasisStatus rowStatus(int row) {
    return rows[row];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Basis basis
        && Arrays.equals(columns, basis.columns)
        && Arrays.equals(rows, basis.rows);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(columns) + Arrays.hashCode(rows);
  }

  @Override
  public String toString() {
    return "columns " + Arrays.toString(columns) + ", rows " + Arrays.toString(rows);
  }
}
