package lpm.core.textbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import lpm.core.textbook.Step.Ratio;
import lpm.core.textbook.TextbookOptions.Rule;

/**
 * A pivot rule, from the tableau at which it takes over.
 *
 * <p>The lexicographic rule adds εk to the room of the k-th first blocker (Chvátal, "Linear
 * programming", chapter 3). The parametric rule takes μ from the gain of each first mover, and lets
 * μ fall to zero (Gass and Saaty, 1955). Neither needs rows of its own, as any later tableau tells
 * how those first variables depend on the present ones.
 */
final class PivotRule {
  /** A mover with its ratio test, and the scores from which it was picked. */
  record Pick(String mover, Map<String, BigM> scores, List<Ratio> ratios) {}

  private final Rule rule;
  private final List<String> firstMovers;
  private final List<String> firstBlockers;
  private final SplittableRandom random;

  PivotRule(Rule rule, Viewpoint first, SplittableRandom random) {
    this.rule = rule;
    this.firstMovers = first.movers();
    this.firstBlockers = first.blockers();
    this.random = random;
  }

  Rule rule() {
    return rule;
  }

  /** Picks among the candidates, of which there must be one. */
  Pick pick(Viewpoint view) {
    List<String> candidates = view.candidates();
    Map<String, BigM> scores = new LinkedHashMap<>();
    for (String candidate : candidates) {
      if (rule == Rule.GREATEST_IMPROVEMENT && view.ratios(candidate).isEmpty()) {
        return new Pick(candidate, Map.of(), List.of()); // No improvement is greater than endless.
      }
      scores.put(candidate, score(view, candidate));
    }
    String mover =
        switch (rule) {
          case BLAND -> candidates.get(0);
          case RANDOM -> candidates.get(random.nextInt(candidates.size()));
          default -> Collections.max(scores.entrySet(), Map.Entry.comparingByValue()).getKey();
        };
    List<Ratio> ratios = view.ratios(mover);
    if (rule == Rule.LEXICOGRAPHIC) {
      ratios = ratios.stream().map(ratio -> perturbed(view, ratio)).toList();
    }
    return new Pick(mover, Collections.unmodifiableMap(scores), ratios);
  }

  private BigM score(Viewpoint view, String mover) {
    BigM gain = view.gain(mover);
    return switch (rule) {
      case GREATEST_IMPROVEMENT -> gain.times(view.smallest(view.ratios(mover)).value());
      case PARAMETRIC -> gain.times(Rational.ONE.over(lossForEachMu(view, mover)));
      default -> gain;
    };
  }

  /**
   * How fast the sum of the first movers grows with a mover. It is positive for a candidate, since
   * the tableau is optimal for some μ > 0.
   */
  private Rational lossForEachMu(Viewpoint view, String mover) {
    Rational loss = firstMovers.contains(mover) ? Rational.ONE : Rational.ZERO;
    for (String blocker : view.blockers()) {
      if (firstMovers.contains(blocker)) {
        loss = loss.minus(view.rate(mover, blocker));
      }
    }
    return loss;
  }

  private Ratio perturbed(Viewpoint view, Ratio ratio) {
    List<String> blockers = view.blockers();
    List<Rational> multiples = new ArrayList<>();
    for (String first : firstBlockers) {
      Rational own = first.equals(ratio.variable()) ? Rational.ONE : Rational.ZERO;
      Rational multiple = blockers.contains(first) ? own : view.rate(first, ratio.variable());
      multiples.add(multiple.over(ratio.rate()));
    }
    return new Ratio(ratio.variable(), ratio.room(), ratio.rate(), multiples);
  }
}
