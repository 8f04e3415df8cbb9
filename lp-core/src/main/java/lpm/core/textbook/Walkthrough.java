package lpm.core.textbook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lpm.core.analysis.StandardForm.Change;
import lpm.core.model.LinearProgram;
import lpm.core.model.Names;

/** The simplex method on one small problem, from its first tableau to the proof of its answer. */
public final class Walkthrough {
  private final Equations equations;
  private final List<Phase> phases;
  private final Outcome outcome;

  Walkthrough(Equations equations, List<Phase> phases, Outcome outcome) {
    this.equations = equations;
    this.phases = phases;
    this.outcome = outcome;
  }

  /**
   * Solves a problem exactly, without its integrality. Every tableau is kept whole, so this is for
   * tens of rows and columns.
   *
   * @throws IllegalArgumentException if two columns or two rows have the same name, or for a lower
   *     bound of +∞ or an upper bound of -∞
   */
  public static Walkthrough of(LinearProgram program, TextbookOptions options) {
    requireDistinct(program.columnNames(), program.columnCount(), "columns");
    requireDistinct(program.rowNames(), program.rowCount(), "rows");
    return new TextbookSimplex(program.relaxed(), options).solve();
  }

  /** A tableau knows its variables by name, and would add up two that share one. */
  private static void requireDistinct(Names names, int count, String kind) {
    Set<String> seen = new HashSet<>();
    for (int index = 0; index < count; index++) {
      if (!seen.add(names.get(index))) {
        throw new IllegalArgumentException("two " + kind + " are called " + names.get(index));
      }
    }
  }

  /** The problem in fractions. */
  public ExactProblem problem() {
    return equations.problem();
  }

  /** What was done to the problem to get the first tableau, apart from artificial variables. */
  public List<Change> changes() {
    return equations.changes();
  }

  /** The phases, of which there is at least one. */
  public List<Phase> phases() {
    return phases;
  }

  /** The pivots of all phases. */
  public List<Step.Pivot> pivots() {
    List<Step.Pivot> pivots = new ArrayList<>();
    for (Phase phase : phases) {
      for (Step step : phase.steps()) {
        if (step instanceof Step.Pivot pivot) {
          pivots.add(pivot);
        }
      }
    }
    return pivots;
  }

  /** How it ended. */
  public Outcome outcome() {
    return outcome;
  }

  /** The values of the problem's own variables in one of the tableaux. */
  public List<Rational> point(Tableau tableau) {
    return equations.point(tableau);
  }
}
