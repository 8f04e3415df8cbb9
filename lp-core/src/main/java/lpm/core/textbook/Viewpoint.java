package lpm.core.textbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lpm.core.textbook.Step.Ratio;

/**
 * A tableau as one of the two methods sees it: a mover is picked for its gain, and goes until it
 * has used up the room of a blocker.
 *
 * <p>In the primal method the movers are the columns and the blockers the rows. The dual method is
 * the primal method on the negative transpose (Vanderbei, "Linear programming: foundations and
 * extensions", chapter 5), so each rule is written once and serves both.
 */
record Viewpoint(Tableau tableau, boolean isDual) {
  /** In the order of their indices. */
  List<String> movers() {
    return isDual
        ? tableau.variables().stream().filter(tableau.basis()::contains).toList()
        : eligibleColumns();
  }

  List<String> blockers() {
    return isDual ? eligibleColumns() : tableau.basis();
  }

  /** The movers that gain. With none, the tableau is optimal. */
  List<String> candidates() {
    return movers().stream().filter(mover -> gain(mover).signum() > 0).toList();
  }

  BigM gain(String mover) {
    return isDual ? BigM.of(tableau.value(mover).negated()) : tableau.gain(mover);
  }

  /** How much of a blocker's room each unit of a mover uses. */
  Rational rate(String mover, String blocker) {
    return isDual ? tableau.entry(mover, blocker).negated() : tableau.entry(blocker, mover);
  }

  /** The ratio test. If it is empty, nothing blocks the mover. */
  List<Ratio> ratios(String mover) {
    List<Ratio> ratios = new ArrayList<>();
    for (String blocker : blockers()) {
      Rational rate = rate(mover, blocker);
      if (rate.signum() > 0) {
        Rational room = isDual ? tableau.gain(blocker).plain().negated() : tableau.value(blocker);
        ratios.add(new Ratio(blocker, room, rate, List.of()));
      }
    }
    return List.copyOf(ratios);
  }

  /** The least by value, then by perturbation, then by index. */
  Ratio smallest(List<Ratio> ratios) {
    Comparator<Ratio> order =
        Comparator.comparing(Ratio::value)
            .thenComparing(Ratio::perturbation, Viewpoint::compareLexicographically)
            .thenComparingInt(ratio -> tableau.variables().indexOf(ratio.variable()));
    return ratios.stream().min(order).orElseThrow();
  }

  private List<String> eligibleColumns() {
    return tableau.nonbasic().stream().filter(column -> !tableau.isArtificial(column)).toList();
  }

  private static int compareLexicographically(List<Rational> first, List<Rational> second) {
    int order = 0;
    for (int index = 0; order == 0 && index < first.size(); index++) {
      order = first.get(index).compareTo(second.get(index));
    }
    return order;
  }
}
