package lpm.core.check;

import lpm.core.model.ProgramEditor;
import lpm.core.problem.QuadraticTerms;

/** The matrix H of second derivatives of some quadratic terms, which add up to {@code ½ xᵀHx}. */
public final class HessianEntries {
  private HessianEntries() {}

  /** Makes H the coefficients of some empty rows: one for each column, from a first row on. */
  public static void copyInto(ProgramEditor editor, int firstRow, QuadraticTerms products) {
    for (int term = 0; term < products.size(); term++) {
      int first = products.first(term);
      int second = products.second(term);
      editor.coefficient(firstRow + first, second, entry(products, term));
      editor.coefficient(firstRow + second, first, entry(products, term));
    }
  }

  /** Returns the largest size of an entry in each column. */
  public static double[] largestByColumn(QuadraticTerms products, int columnCount) {
    double[] largest = new double[columnCount];
    for (int term = 0; term < products.size(); term++) {
      for (int column : new int[] {products.first(term), products.second(term)}) {
        largest[column] = Math.max(largest[column], Math.abs(entry(products, term)));
      }
    }
    return largest;
  }

  private static double entry(QuadraticTerms products, int term) {
    return products.value(term) * (products.first(term) == products.second(term) ? 2 : 1);
  }
}
