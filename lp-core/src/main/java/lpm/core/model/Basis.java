package lpm.core.model;

import org.jspecify.annotations.Nullable;

/**
 * The status of each column and row at a vertex. Immutable.
 *
 * <p>A basis from the solver has as many basic members as the problem has rows. One given to the
 * solver need not: it is completed, trimmed and repaired as needed.
 */
public final class Basis {
  private final StatusArray columns;
  private final StatusArray rows;

  private Basis(StatusArray columns, StatusArray rows) {
    this.columns = columns;
    this.rows = rows;
  }

  /** Returns the basis with these statuses. The arrays are copied. */
  public static Basis of(BasisStatus[] columns, BasisStatus[] rows) {
    return new Basis(new StatusArray(columns), new StatusArray(rows));
  }

  /** Takes the arrays over, without a copy. Do not write to them afterwards. */
  @Internal
  public static Basis taking(StatusArray columns, StatusArray rows) {
    return new Basis(columns, rows);
  }

  /** Returns the number of columns. */
  public int columnCount() {
    return columns.length();
  }

  /** Returns the number of rows. */
  public int rowCount() {
    return rows.length();
  }

  /** Returns the status of a column's value. */
  public BasisStatus columnStatus(int column) {
    return columns.get(column);
  }

  /** Returns the status of a row's activity: {@code AT_UPPER} for a binding {@code <=} row. */
  public BasisStatus rowStatus(int row) {
    return rows.get(row);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Basis basis && columns.equals(basis.columns) && rows.equals(basis.rows);
  }

  @Override
  public int hashCode() {
    return 31 * columns.hashCode() + rows.hashCode();
  }

  @Override
  public String toString() {
    return "columns " + columns + ", rows " + rows;
  }
}
