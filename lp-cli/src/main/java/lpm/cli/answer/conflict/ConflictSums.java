package lpm.cli.answer.conflict;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lpm.cli.problem.Catalog;
import lpm.cli.problem.LoadedProblem;
import lpm.cli.render.plain.NumberText;
import lpm.core.model.LinearProgram;
import lpm.io.text.WrittenSum;

/** The sums of a conflict's rows as text. In a long one, the terms of a variable become one. */
final class ConflictSums {
  private static final int LEAST_FOLDED = 3;

  private final Catalog variables;
  private final int mostTerms;
  private final Map<Integer, Map<Integer, Double>> termsByRow = new HashMap<>();

  /** The matrix is stored by column, so one pass collects the terms of all rows. */
  ConflictSums(LoadedProblem problem, Set<Integer> rows, int mostTerms) {
    this.variables = problem.variables();
    this.mostTerms = mostTerms;
    LinearProgram program = problem.program();
    BitSet wanted = new BitSet();
    rows.forEach(wanted::set);
    for (int column = 0; column < program.columnCount(); column++) {
      for (int entry = program.columnStart(column);
          entry < program.columnStart(column + 1);
          entry++) {
        if (wanted.get(program.entryRow(entry))) {
          termsByRow
              .computeIfAbsent(program.entryRow(entry), row -> new LinkedHashMap<>())
              .put(column, program.entryValue(entry));
        }
      }
    }
  }

  String of(int row) {
    Map<Integer, Double> terms = termsByRow.getOrDefault(row, Map.of());
    WrittenSum sum = new WrittenSum(mostTerms);
    for (List<Integer> columns : FoldedNames.byDeclaration(variables, terms.keySet())) {
      if (terms.size() <= mostTerms || columns.size() < LEAST_FOLDED) {
        columns.forEach(column -> sum.add(terms.getOrDefault(column, 0.0), variables.name(column)));
      } else {
        boolean areNegative =
            columns.stream().allMatch(column -> terms.getOrDefault(column, 0.0) < 0);
        String count = NumberText.count(columns.size(), "term");
        sum.add(
            areNegative ? -1 : 1, "(" + count + " in " + FoldedNames.of(variables, columns) + ")");
      }
    }
    return sum.toString();
  }
}
