package lpm.core.textbook;

import java.util.List;
import java.util.Optional;
import lpm.core.model.Internal;
import lpm.core.textbook.ExactProblem.Constraint;
import lpm.core.textbook.TextbookOptions.Choice;

/** How the method ends, with the proof. Points and directions are in the problem's variables. */
public sealed interface Outcome {
  /**
   * No point is better: the weighted constraints add up to the objective and its bound.
   *
   * @param duals one for each constraint of the problem
   * @param otherOptimum a second optimal point, unless there is none
   * @param redundantRows inequalities that can be left out together without admitting more points
   */
  record Optimal(
      Rational objective,
      List<Rational> point,
      List<Weight> duals,
      Optional<List<Rational>> otherOptimum,
      List<String> redundantRows)
      implements Outcome {
    @Internal
    public Optimal {
      point = List.copyOf(point);
      duals = List.copyOf(duals);
      redundantRows = List.copyOf(redundantRows);
      otherOptimum = otherOptimum.map(List::copyOf);
    }
  }

  /** Nothing blocks {@code entering}: the ray from the point is feasible, and ever better. */
  record Unbounded(String entering, List<Rational> point, List<Rational> direction)
      implements Outcome {
    @Internal
    public Unbounded {
      point = List.copyOf(point);
      direction = List.copyOf(direction);
    }
  }

  /**
   * No point is feasible: the weighted constraints add up to "0 is at most a negative number".
   *
   * @param stuck the basic variables whose rows show it
   */
  record Infeasible(List<String> stuck, List<Weight> weights) implements Outcome {
    @Internal
    public Infeasible {
      stuck = List.copyOf(stuck);
      weights = List.copyOf(weights);
    }
  }

  /**
   * The student's next pivot is wrong in the last tableau.
   *
   * @param instead the variables that would be right in place of the one at fault
   */
  record Refused(Choice choice, Fault fault, List<String> instead) implements Outcome {
    @Internal
    public Refused {
      instead = List.copyOf(instead);
    }
  }

  /** The method was stopped after more pivots than anyone would read. */
  record TooLong(int pivots) implements Outcome {
    @Internal
    public TooLong {}
  }

  /**
   * The multiplier of a constraint in a proof.
   *
   * @param column the slack or artificial variable in whose column it is read, if it has one
   */
  record Weight(Constraint constraint, Rational value, Optional<String> column) {
    @Internal
    public Weight {}
  }

  /** What is wrong with a pivot. */
  enum Fault {
    /** The tableau has no variable with the name of the entering one. */
    UNKNOWN_ENTERING,
    /** The entering variable is basic already. */
    ENTERING_IS_BASIC,
    /** The entering variable is artificial. */
    ENTERING_IS_ARTIFICIAL,
    /** The leaving variable is not a basic variable. */
    LEAVING_IS_NOT_BASIC,
    /** The entering variable gains nothing; in the dual method, the leaving one is not negative. */
    NO_GAIN,
    /** The pivot element is zero or has the wrong sign. */
    WRONG_SIGN,
    /** Another ratio is smaller. */
    NOT_SMALLEST_RATIO,
    /** x0 must enter in the row with the most negative value. */
    NOT_MOST_VIOLATED,
    /** The method has already ended. */
    FINISHED
  }
}
