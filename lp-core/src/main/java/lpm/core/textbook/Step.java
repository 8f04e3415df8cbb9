package lpm.core.textbook;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lpm.core.model.Internal;
import lpm.core.textbook.TextbookOptions.Rule;

/** Something done to a tableau, or noticed in it. */
public sealed interface Step {
  /**
   * An exchange of two variables.
   *
   * @param rule the rule in force: Bland's while a cycle is being left
   * @param scores what the rule compared, for each variable that it could pick: the gain for each
   *     unit, the gain over the whole step, or the parameter at which the variable starts to gain
   * @param ratios the ratio test, over rows in the primal method and columns in the dual
   */
  record Pivot(
      Tableau before,
      Tableau after,
      String entering,
      String leaving,
      Reason reason,
      Rule rule,
      Map<String, BigM> scores,
      List<Ratio> ratios)
      implements Step {
    @Internal
    public Pivot {
      scores = Collections.unmodifiableMap(new LinkedHashMap<>(scores));
      ratios = List.copyOf(ratios);
    }
  }

  /** The basis is the one of {@code length} pivots ago. */
  record Cycle(int length) implements Step {
    @Internal
    public Cycle {}
  }

  /** An equation is the sum of others with the given weights; it may be dropped. */
  record RedundantRow(String name, Map<String, Rational> weights, boolean isDropped)
      implements Step {
    @Internal
    public RedundantRow {
      weights = Collections.unmodifiableMap(new LinkedHashMap<>(weights));
    }
  }

  /** Why a pivot is made. */
  enum Reason {
    /** The rule picks it. */
    RULE,
    /** The student picks it. */
    CHOICE,
    /** x0 enters in the most violated row, which makes all rows feasible. */
    MAKE_FEASIBLE,
    /** An artificial variable is still basic at zero. */
    REMOVE_ARTIFICIAL
  }

  /**
   * How far a step can go before a variable blocks it.
   *
   * @param perturbation under the lexicographic rule, the multiples of ε1 ≫ ε2 ≫ … in the ratio
   */
  record Ratio(String variable, Rational room, Rational rate, List<Rational> perturbation) {
    @Internal
    public Ratio {
      perturbation = List.copyOf(perturbation);
    }

    /** The room over the rate at which it is used. */
    public Rational value() {
      return room.over(rate);
    }
  }
}
