package lpm.cli.answer;

import java.util.BitSet;
import java.util.List;
import lpm.cli.problem.LoadedProblem;
import lpm.io.ExcerptPicker;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.text.NamePattern;

/**
 * The columns and rows to print.
 *
 * @param isChosen whether the user picked them, and so wants to see each one
 */
public record ShownMembers(BitSet columns, BitSet rows, boolean isChosen) {
  /** Everything but the helpers. */
  public static ShownMembers all(LoadedProblem problem) {
    return new ShownMembers(problem.variables().visible(), problem.constraints().visible(), false);
  }

  /** What the values of {@code --show} pick, or all if there are none. Each must pick something. */
  public static ShownMembers of(LoadedProblem problem, List<String> patterns) {
    if (patterns.isEmpty()) {
      return all(problem);
    }
    ShownMembers selection = new ShownMembers(new BitSet(), new BitSet(), true);
    for (NamePattern pattern : NamePattern.parse(patterns)) {
      BitSet columns = problem.variables().select(pattern);
      BitSet rows = problem.constraints().select(pattern);
      if (columns.isEmpty() && rows.isEmpty()) {
        Diagnostic error = ExcerptPicker.noMatch(pattern.toString());
        throw new InputException(
            problem.model().isEmpty()
                ? error
                : error.withHelp(
                    "to see a parameter or a defined variable, `display` it after `solve`"));
      }
      selection.columns.or(columns);
      selection.rows.or(rows);
    }
    return selection;
  }

  /** A copy of the part that belongs to a listing. */
  BitSet within(Listing listing) {
    return (BitSet) (listing.holdsRows() ? rows : columns).clone();
  }

  int size() {
    return columns.cardinality() + rows.cardinality();
  }
}
