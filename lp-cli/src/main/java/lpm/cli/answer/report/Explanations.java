package lpm.cli.answer.report;

import java.util.List;
import lpm.cli.answer.Answer;
import lpm.cli.answer.GoalText;
import lpm.cli.answer.Wording;
import lpm.cli.answer.conflict.ConflictLines;
import lpm.cli.render.html.Html;
import lpm.cli.render.html.Settings;
import lpm.cli.render.plain.NumberText;
import lpm.core.analysis.Conflict;
import lpm.core.analysis.goal.Bending;

/** The sections that explain a status: moved limits, a conflict, a ray, and ranked goals. */
final class Explanations {
  private static final int MOST_ROWS = 500;

  private final Html html = new Html();
  private final Settings settings;

  private Explanations(Settings settings) {
    this.settings = settings;
  }

  /** Those that apply to an answer. */
  static Html of(Answer answer, Settings settings) {
    Explanations sections = new Explanations(settings);
    Answer plan = answer.plan();
    if (answer.bending() != null) {
      sections.addBending(answer.bending(), plan);
    }
    if (plan.conflict() != null) {
      sections.addConflict(plan, plan.conflict());
    }
    if (!plan.ray().isEmpty()) {
      sections.addRay(plan);
    }
    if (plan.ranking() != null && plan.hasValues()) {
      sections
          .html
          .element("h2", "Goals")
          .note("Each is optimised within the limits of those above.");
      sections.addTable("goals", 1, GoalText.goalTable(plan.ranking(), plan.solution()));
    }
    return sections.html;
  }

  private void addBending(Bending bending, Answer plan) {
    html.element("h2", "Limits that must move").element("p", GoalText.bending(bending));
    if (!bending.moves().isEmpty()) {
      addTable("moves", 3, GoalText.moveTable(bending));
    }
    if (plan.bending() == null) {
      html.element("p", GoalText.plan(plan), "class", "verdict");
      html.element("p", "The rest of this page is for the moved limits.", "class", "notice");
    }
  }

  /** The first row has the headings. */
  private void addTable(String id, int keyColumn, List<List<String>> rows) {
    List<List<String>> shown = rows.stream().skip(1).limit(MOST_ROWS).toList();
    html.open("div", "class", "card tall", "id", id)
        .table(1, keyColumn, rows.get(0), shown)
        .close();
    noteIfCut(rows.size() - 1, "row");
  }

  private void addConflict(Answer answer, Conflict conflict) {
    html.element("h2", "Conflict").element("p", Wording.conflict(answer.problem(), conflict));
    html.open("div", "class", "card conflict");
    for (ConflictLines.Section section : new ConflictLines(answer.problem(), conflict).sections()) {
      if (section.span() != null) {
        html.open("div", "class", "source");
        html.element("b", settings.withoutFolders(section.span().fileAndLine()));
        html.element("code", section.statement()).close();
      }
      html.open("dl");
      section.lines().forEach(this::addMember);
      html.close();
    }
    html.close();
  }

  private void addMember(ConflictLines.Line line) {
    html.open("dt").name(line.name()).close().open("dd").element("code", line.inequality());
    if (!line.data().isEmpty()) {
      html.note("where " + settings.withoutFolders(line.data()));
    }
    if (!line.place().isEmpty()) {
      html.note(settings.withoutFolders(line.place()));
    }
    html.close();
  }

  private void addRay(Answer answer) {
    List<List<String>> steps =
        Wording.raySteps(answer, MOST_ROWS).stream()
            .map(row -> List.of(row.get(0), settings.withoutFolders(row.get(1)), row.get(2)))
            .toList();
    html.element("h2", "Unbounded ray").element("p", Wording.ray(answer));
    html.open("div", "class", "card tall").table(2, 2, Wording.rayHeadings(answer), steps).close();
    noteIfCut(answer.ray().size(), "variable");
  }

  private void noteIfCut(int count, String noun) {
    if (count > MOST_ROWS) {
      html.note("These are the first of " + NumberText.count(count, noun) + ".");
    }
  }
}
