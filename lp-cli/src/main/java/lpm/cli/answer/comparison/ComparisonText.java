package lpm.cli.answer.comparison;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lpm.cli.render.plain.NumberText;
import lpm.cli.render.plain.TextTable;
import lpm.io.answer.AnswerComparison;
import lpm.io.answer.AnswerComparison.Bound;
import lpm.io.answer.AnswerComparison.Change;
import lpm.io.answer.SavedAnswer;

/** A comparison of answers as people read it. */
public final class ComparisonText {
  private static final int MOST_LISTED = 10;

  private final AnswerComparison comparison;
  private final int mostListed;
  private final PrintWriter out;
  private boolean isCut;

  public ComparisonText(AnswerComparison comparison, boolean listsAll, PrintWriter out) {
    this.comparison = comparison;
    this.mostListed = listsAll ? Integer.MAX_VALUE : MOST_LISTED;
    this.out = out;
  }

  public void print() {
    line(headline(comparison));
    if (comparison.isSame()) {
      return;
    }
    boolean isByPrices = comparison.attribution() == AnswerComparison.Attribution.PRICES;
    table(isByPrices ? "Worth at its prices" : "Part of the objective", comparison.parts());
    table("Variable", comparison.variables());
    table("Constraint", comparison.constraints());
    table("Shadow price", comparison.prices());
    table("Began to bind", comparison.beganToBind().stream().map(Bound::level).toList());
    table("Ceased to bind", comparison.ceasedToBind().stream().map(Bound::level).toList());
    List<String> notes = new ArrayList<>(notes(comparison));
    if (isCut) {
      notes.add("--all lists every change.");
    }
    if (!notes.isEmpty()) {
      line("");
      notes.forEach(this::line);
    }
  }

  /** The change in the status and in the objective, in one sentence. */
  public static String headline(AnswerComparison comparison) {
    Change objective = comparison.objective();
    if (comparison.isSame()) {
      return "The same answer: " + outcome(comparison.after()) + ".";
    }
    String before = comparison.before().status();
    String after = comparison.after().status();
    boolean hasNewStatus = !before.equals(after) && !before.isEmpty() && !after.isEmpty();
    if (hasNewStatus || Double.isNaN(objective.before()) || Double.isNaN(objective.after())) {
      return "Before: "
          + outcome(comparison.before())
          + ". After: "
          + outcome(comparison.after())
          + ".";
    }
    String from = number(objective.before());
    if (from.equals(number(objective.after()))) {
      return objective.name() + " stays at " + from + ", but the answers differ.";
    }
    double share = objective.difference() / Math.abs(objective.before());
    String percent =
        Double.isFinite(share) ? ", " + (share > 0 ? "+" : "") + NumberText.percent(share) : "";
    return objective.name()
        + (objective.difference() > 0 ? " rises" : " falls")
        + " from "
        + from
        + " to "
        + number(objective.after())
        + " ("
        + signed(objective.difference())
        + percent
        + ").";
  }

  private static String outcome(SavedAnswer answer) {
    String objective =
        Double.isNaN(answer.objective())
            ? ""
            : answer.objectiveName() + " = " + number(answer.objective());
    return Stream.of(answer.status(), objective)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "))
        .transform(text -> text.isEmpty() ? "values only" : text);
  }

  /** What must be known to read the tables rightly. */
  public static List<String> notes(AnswerComparison comparison) {
    if (!comparison.before().hasValues() || !comparison.after().hasValues()) {
      return List.of("An answer has no values, so there is no more to compare.");
    }
    return switch (comparison.binding()) {
      case LISTED -> List.of();
      case PRICED ->
          List.of(
              "An answer lacks its costs and limits. So the objective is shared out by the prices,",
              "and a limit counts as binding where its price is not zero.");
      case UNKNOWN ->
          List.of(
              "An answer lacks its costs, limits and prices. Save both as .json, in full, to learn",
              "what accounts for the objective and which limits bind.");
    };
  }

  private void table(String title, List<Change> changes) {
    if (changes.isEmpty()) {
      return;
    }
    TextTable table = new TextTable(1).row(title, "Before", "After", "Change");
    changes.stream()
        .limit(mostListed)
        .forEach(
            change ->
                table.row(
                    change.name(),
                    number(change.before()),
                    number(change.after()),
                    signed(change.difference())));
    table.printTo(out.append('\n'));
    if (changes.size() > mostListed) {
      line("and " + NumberText.count(changes.size() - mostListed) + " more");
      isCut = true;
    }
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "absent" : NumberText.of(NumberText.withoutNoise(value));
  }

  private static String signed(double value) {
    return (NumberText.withoutNoise(value) > 0 ? "+" : "") + number(value);
  }

  private void line(String text) {
    out.append(TextTable.printable(text)).append('\n');
  }
}
