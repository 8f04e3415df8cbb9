package lpm.cli.answer;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import lpm.cli.answer.conflict.OwnConflict;
import lpm.cli.problem.Catalog;
import lpm.cli.problem.LoadedProblem;
import lpm.cli.render.plain.NumberText;
import lpm.core.analysis.Conflict;
import lpm.core.analysis.Ranges;
import lpm.core.analysis.goal.Goal;
import lpm.core.model.LinearProgram;
import lpm.core.model.Sense;
import lpm.core.model.Solution;
import lpm.core.model.Status;
import lpm.core.problem.Feature;
import lpm.core.problem.Problem;
import lpm.core.problem.SideConstraint;
import lpm.io.source.Span;
import lpm.lang.Block;

/** The sentences that the terminal and the report share. */
public final class Wording {
  /** A smaller gap is what rounding left of none. */
  private static final double NO_GAP = 1e-9;

  private Wording() {}

  private static String linearSize(LinearProgram program, int helpers) {
    StringJoiner kinds = new StringJoiner(", ", " (", ")").setEmptyValue("");
    if (program.hasIntegers()) {
      kinds.add(NumberText.count(program.integerCount()) + " integer");
    }
    if (helpers > 0) {
      kinds.add(NumberText.count(helpers) + " added by lpm");
    }
    return NumberText.count(program.columnCount(), "variable")
        + kinds
        + (", " + NumberText.count(program.rowCount(), "constraint"))
        + (", " + NumberText.count(program.nonzeroCount(), "nonzero"));
  }

  /**
   * The size of a problem: {@code 6 variables (2 integer), 5 constraints, 12 nonzeros}, and a count
   * of the helpers, of each kind of side constraint and of the quadratic terms.
   */
  public static String size(LoadedProblem loaded) {
    Catalog variables = loaded.variables();
    return size(loaded.whole(), variables.count() - variables.visible().cardinality());
  }

  /** The same, of a problem with so many helper columns. */
  public static String size(Problem problem, int helpers) {
    Map<Feature, Integer> counts = new EnumMap<>(Feature.class);
    for (SideConstraint constraint : problem.sideConstraints()) {
      counts.merge(problem.featureOf(constraint), 1, Integer::sum);
    }
    StringBuilder size = new StringBuilder(linearSize(problem.program(), helpers));
    for (Map.Entry<Feature, Integer> kind : counts.entrySet()) {
      String plural = kind.getKey().words();
      String singular = plural.substring(0, plural.length() - 1);
      size.append(", ").append(NumberText.count(kind.getValue(), singular));
    }
    int products = problem.quadraticObjective().size();
    return products == 0
        ? size.toString()
        : size + ", " + NumberText.count(products, "quadratic term") + " in the objective";
  }

  /** What a problem has that is not linear: {@code SOS1 constraints and quadratic objectives}. */
  public static String features(Problem problem) {
    List<String> words =
        problem.features().stream()
            .filter(feature -> feature != Feature.LAZY_CONSTRAINT && feature != Feature.USER_CUT)
            .map(Feature::words)
            .toList();
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }

  /** What the status means for this problem, in lower case. */
  public static String verdict(Answer answer) {
    String name = Goal.nameOf(answer.program());
    String reached =
        GoalText.earlierGoals(answer) + name + " = " + NumberText.of(answer.solution().objective());
    boolean maximum = answer.program().sense() == Sense.MAXIMIZE;
    return switch (answer.solution().status()) {
      case OPTIMAL ->
          hasObjective(answer.problem())
              ? reached + " (" + nearness(answer.solution(), maximum ? "maximum" : "minimum") + ")"
              : "all constraints and bounds are met, and there is no objective";
      case INFEASIBLE ->
          answer.conflict() != null && answer.conflict().needsIntegrality()
              ? "no point with whole numbers for the integers meets all constraints and bounds"
              : "no point meets all constraints and bounds";
      case UNBOUNDED -> name + (maximum ? " can rise" : " can fall") + " without end";
      case LIMIT ->
          answer.hasValues()
              ? reached + " is feasible, but not proved to be optimal"
              : "stopped before a feasible point was found";
    };
  }

  /** Whether anything is optimised. A matrix file without an objective has no costs. */
  public static boolean hasObjective(LoadedProblem problem) {
    LinearProgram program = problem.program();
    return problem.model().stream()
            .flatMap(model -> model.constraints().stream())
            .anyMatch(Block::isObjective)
        || program.objectiveConstant() != 0
        || problem.whole().quadraticObjective().size() > 0
        || IntStream.range(0, program.columnCount()).anyMatch(column -> program.cost(column) != 0);
  }

  /** A search that stops at a gap has not shown that its point is the best. */
  private static String nearness(Solution solution, String extreme) {
    return hasGap(solution) ? "within a gap of " + NumberText.percent(solution.gap()) : extreme;
  }

  /** What introduces the members of a conflict. */
  public static String conflict(LoadedProblem problem, Conflict conflict) {
    OwnConflict own = OwnConflict.of(problem, conflict);
    int size = own.count();
    String claim =
        (size == 1 ? "This cannot hold" : "These " + NumberText.count(size) + " cannot all hold")
            + (conflict.needsIntegrality() ? " in whole numbers." : ".");
    if (!conflict.isMinimal()) {
      return claim + " The set may not be minimal: the search ended early (see --conflict-time).";
    }
    if (!own.rules().isEmpty()) {
      return claim + " The bounds of a rule's variables count as a part of it.";
    }
    return size == 1 ? claim : claim + " Without any one of them, the rest can.";
  }

  /** What introduces the variables of a ray. */
  public static String ray(Answer answer) {
    double[] directions = answer.solution().ray().orElse(new double[0]);
    double change = 0;
    for (int column = 0; column < directions.length; column++) {
      change += answer.program().cost(column) * directions[column];
    }
    return "This step can be repeated for ever, and each time it changes "
        + (Goal.nameOf(answer.program()) + " by " + NumberText.of(change) + ".");
  }

  /** The headings of the table of a ray. */
  public static List<String> rayHeadings(Answer answer) {
    boolean hasSource = answer.problem().variables().span(0).isPresent();
    return List.of("Variable", hasSource ? "Declared at" : "", "Step");
  }

  /** The first rows of the table of a ray: name, step and, for a model, source line. */
  public static List<List<String>> raySteps(Answer answer, int most) {
    List<List<String>> rows = new ArrayList<>();
    for (Map.Entry<Integer, Double> step : answer.ray().entrySet()) {
      if (rows.size() < most) {
        int column = step.getKey();
        rows.add(
            List.of(
                answer.program().columnName(column),
                answer.problem().variables().span(column).map(Span::fileAndLine).orElse(""),
                (step.getValue() > 0 ? "+" : "") + NumberText.of(step.getValue())));
      }
    }
    return rows;
  }

  /** What must be known to read prices and ranges rightly. */
  public static List<String> sensitivity(Ranges ranges) {
    List<String> notes = new ArrayList<>();
    if (ranges.isDegenerate()) {
      notes.add(
          "The optimum is degenerate: other prices may fit it too, and a price may hold in only one"
              + " direction.");
    }
    if (ranges.hasOtherOptima()) {
      notes.add("Other optima exist: different values reach the same objective.");
    }
    return notes;
  }

  /** Tells whether a known bound leaves room for a better solution. */
  public static boolean hasGap(Solution solution) {
    // Beside an objective of 0, a rounding error is a gap of 100%.
    boolean isOpen =
        solution.status() == Status.LIMIT
            || (solution.gap() > NO_GAP
                && NumberText.withoutNoise(solution.objective() - solution.bound()) != 0);
    return isOpen && Double.isFinite(solution.bound());
  }

  /** The bound, and the gap if there is a solution to measure it from. */
  public static String gap(Solution solution) {
    String gap = solution.hasValues() ? ", gap " + NumberText.percent(solution.gap()) : "";
    return "Bound " + NumberText.of(solution.bound()) + gap;
  }
}
