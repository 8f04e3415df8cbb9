package lpm.io.text;

import java.util.Optional;
import java.util.function.DoubleFunction;
import lpm.core.model.LinearProgram;
import lpm.core.problem.Problem;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.Place;

/**
 * Coefficients whose sizes span too wide a range.
 *
 * @param smallest the index of the program's entry of least size
 * @param largest that of greatest size
 */
public record BadScaling(LinearProgram program, int smallest, int largest) {
  /** Coefficients further apart than this strain a solver's tolerances. */
  private static final double WIDEST_RATIO = 1e9;

  /** Past the digits of a double, no tolerance suits both ends of the range. */
  private static final double HOPELESS_RATIO = 1e18;

  /** Finds the extreme entries, if they are too far apart. */
  public static Optional<BadScaling> of(LinearProgram program) {
    int smallest = 0;
    int largest = 0;
    for (int entry = 1; entry < program.nonzeroCount(); entry++) {
      double size = Math.abs(program.entryValue(entry));
      smallest = size < Math.abs(program.entryValue(smallest)) ? entry : smallest;
      largest = size > Math.abs(program.entryValue(largest)) ? entry : largest;
    }
    BadScaling extremes = new BadScaling(program, smallest, largest);
    return smallest != largest && extremes.ratio() > WIDEST_RATIO
        ? Optional.of(extremes)
        : Optional.empty();
  }

  /** Finds them if a search may discard the optimum, which no check of its answer would show. */
  public static Optional<BadScaling> misleadingASearch(Problem problem) {
    return problem.needsSearch()
        ? of(problem.program()).filter(BadScaling::isHopeless)
        : Optional.empty();
  }

  private boolean isHopeless() {
    return ratio() > HOPELESS_RATIO;
  }

  private double ratio() {
    return Math.abs(program.entryValue(largest) / program.entryValue(smallest));
  }

  /** Returns the row of whichever extreme is further from 1. */
  public int worseRow() {
    double product = program.entryValue(largest) * program.entryValue(smallest);
    return program.entryRow(Math.abs(product) >= 1 ? largest : smallest);
  }

  /** Returns the warning, with numbers written as the caller writes them. */
  public Diagnostic warning(Place place, DoubleFunction<String> numberText) {
    return Diagnostic.warning(
            place,
            "the coefficients are badly scaled: they span more than nine orders of magnitude")
        .withNote("the smallest is " + describe(smallest, numberText))
        .withNote("the largest is " + describe(largest, numberText))
        .withHelp(
            "choose units that bring them nearer to 1, or the solver may "
                + (isHopeless() ? "miss the optimum" : "lose accuracy"));
  }

  private String describe(int entry, DoubleFunction<String> numberText) {
    int column = 0;
    while (program.columnStart(column + 1) <= entry) {
      column++;
    }
    return numberText.apply(program.entryValue(entry))
        + (", of `" + program.columnName(column))
        + ("` in `" + program.rowName(program.entryRow(entry)) + "`");
  }
}
