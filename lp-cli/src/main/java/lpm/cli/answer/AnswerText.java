package lpm.cli.answer;

import java.io.PrintWriter;
import java.util.List;
import lpm.cli.answer.conflict.ConflictLines;
import lpm.cli.answer.conflict.ConflictText;
import lpm.cli.render.plain.NumberText;
import lpm.cli.render.plain.TextTable;
import lpm.cli.terminal.Terminal;
import lpm.core.analysis.Conflict;
import lpm.core.analysis.goal.Bending;
import lpm.core.model.Solution;
import lpm.core.model.Status;

/** An answer as people read it on standard output. It is the same whichever solver found it. */
public final class AnswerText {
  /** With more variables and constraints than this, an answer is large. */
  private static final int MOST_IN_FULL = 200;

  private static final int LINE_WIDTH = 100;

  private final Answer answer;
  private final PrintWriter out;

  /** The most moves, or members of a ray, to print. */
  private final int mostReasons;

  private AnswerText(Answer answer, Terminal terminal) {
    this.answer = answer;
    this.out = terminal.out();
    this.mostReasons = terminal.outIsScreen() ? MOST_IN_FULL : Integer.MAX_VALUE;
  }

  /** Prints the verdict, and then the values or the reason why there are none. */
  public static void print(Answer answer, ShownMembers selection, Terminal terminal) {
    AnswerText text = new AnswerText(answer, terminal);
    text.printVerdict();
    if (answer.bending() != null) {
      text.printBending(answer.bending());
    }
    Answer plan = answer.plan();
    if (answer.bending() != null && plan.bending() == null) {
      text.paragraph(GoalText.plan(plan));
    }
    new AnswerText(plan, terminal).printDetails(selection, terminal.outIsScreen());
  }

  private void printDetails(ShownMembers selection, boolean onScreen) {
    if (answer.conflict() != null) {
      printConflict(answer.conflict());
    } else if (!answer.ray().isEmpty()) {
      printRay();
    } else if (answer.hasValues()) {
      if (answer.ranking() != null) {
        printTable(GoalText.goalTable(answer.ranking(), answer.solution()));
      }
      printValues(selection, onScreen);
    }
  }

  private void printBending(Bending bending) {
    paragraph(GoalText.bending(bending));
    int count = bending.moves().size();
    if (count > 0) {
      printTable(GoalText.moveTable(bending).subList(0, 1 + Math.min(count, mostReasons)));
      printRest(count);
    }
  }

  private void printTable(List<List<String>> rows) {
    TextTable table = new TextTable(1);
    rows.forEach(table::row);
    table.printTo(out.append('\n'));
  }

  /** The status, and what it means for this problem. */
  public static String headline(Answer answer) {
    String status = answer.status();
    String heading = Character.toUpperCase(status.charAt(0)) + status.substring(1);
    return TextTable.printable(heading + ": " + Wording.verdict(answer));
  }

  private void printVerdict() {
    line(headline(answer));
    line(Wording.size(answer.problem()));
    answer.problem().marginNote().map(TextTable::printable).ifPresent(this::line);
    Solution solution = answer.solution();
    if (Wording.hasGap(solution)) {
      String nodes =
          answer.problem().whole().needsSearch()
              ? ", after " + NumberText.count(solution.nodes(), "node")
              : "";
      line(Wording.gap(solution) + nodes);
    } else if (solution.status() == Status.OPTIMAL && Double.isInfinite(solution.bound())) {
      line("Bound and gap unknown: that no solution is better is the other solver's word");
    }
  }

  private void printValues(ShownMembers selection, boolean onScreen) {
    boolean isLarge = !selection.isChosen() && selection.size() > MOST_IN_FULL;
    for (Listing listing : answer.listings()) {
      List<TextTable> tables =
          isLarge && onScreen
              ? AnswerSummary.of(listing)
              : ValueTables.of(listing, selection.within(listing), isLarge, LINE_WIDTH);
      for (TextTable table : tables) {
        table.printTo(out.append('\n'));
      }
    }
    if (isLarge) {
      paragraph(
          (onScreen ? "This is a summary." : "Zeros are left out.")
              + " --show PATTERN prints chosen names in full, and --solution FILE saves all.");
    }
    if (answer.ranges() != null) {
      for (String note : Wording.sensitivity(answer.ranges())) {
        paragraph(note);
      }
    }
  }

  private void printConflict(Conflict conflict) {
    paragraph(Wording.conflict(answer.problem(), conflict));
    out.append('\n');
    ConflictText.of(new ConflictLines(answer.problem(), conflict)).forEach(this::line);
  }

  private void printRay() {
    paragraph(Wording.ray(answer));

    TextTable table = new TextTable(2).row(Wording.rayHeadings(answer));
    Wording.raySteps(answer, mostReasons).forEach(table::row);
    table.printTo(out.append('\n'));
    printRest(answer.ray().size());
  }

  private void printRest(int count) {
    if (count > mostReasons) {
      paragraph("And " + NumberText.count(count - mostReasons) + " more; --json lists all.");
    }
  }

  private void paragraph(String text) {
    out.append('\n');
    line(text);
  }

  private void line(String text) {
    out.append(TextTable.printable(text)).append('\n');
  }
}
