package lpm.lang.tables;

import java.util.List;
import java.util.Map;
import lpm.lang.tree.Declaration;

/**
 * What the columns of a table mean.
 *
 * @param keys the column of each subscript, or {@link #ACROSS} for the one that runs along the top
 * @param values the parameter that each further column gives, from left to right
 */
record Layout(
    Frame frame,
    boolean hasHeadings,
    List<Integer> keys,
    Map<Integer, Declaration.Parameter> values) {
  static final int ACROSS = -1;

  int firstRow() {
    return frame.top() + (hasHeadings ? 1 : 0);
  }

  List<Integer> unusedColumns() {
    return frame.columns().stream()
        .filter(column -> !keys.contains(column) && !values.containsKey(column))
        .toList();
  }
}
