package lpm.cli.answer.report;

import java.io.IOException;
import java.nio.file.Path;
import lpm.cli.answer.Answer;
import lpm.cli.answer.Listing;
import lpm.cli.answer.Wording;
import lpm.cli.render.html.Page;
import lpm.cli.steps.picture.Picture;
import lpm.core.analysis.Ranges;
import lpm.core.analysis.goal.Goal;
import lpm.core.model.Solution;
import lpm.core.model.Status;
import lpm.io.source.AtomicFile;

/**
 * One page that tells the whole answer. What the browser lays out is bounded whatever the model's
 * size: pictures have a fixed resolution, and a table shows a few of its rows at a time.
 */
public final class Report {
  /** Each range costs a solve with the basis, so unasked they are found only up to these sizes. */
  private static final int MOST_ROWS_RANGING_ALL = 10_000;

  private static final int MOST_ROWS_RANGING_BINDING = 500_000;

  private Report() {}

  /** Writes the report of a solve. */
  public static void write(Answer answer, Circumstances run, Path file) throws IOException {
    Answer plan = answer.plan();
    Page page = new Page(run.title() + ": " + ReportHeader.outcome(answer));
    page.style(Report.class, "report.css").script(Report.class, "report.js");
    ReportHeader.addTo(page, answer, run);
    page.body().add(Explanations.of(answer, run.settings())).add(run.printed().toHtml());
    addSearch(page, answer);
    addPicture(page, plan);
    if (plan.hasValues()) {
      Answer ranged = ranged(plan, MOST_ROWS_RANGING_ALL);
      page.body().add(BindingSection.of(ranged(ranged, MOST_ROWS_RANGING_BINDING)));
      for (Listing listing : ranged.listings()) {
        new ListingSection(page, listing, run.settings()).add();
      }
    }
    if (plan.program().nonzeroCount() > 0) {
      page.body().element("h2", "Matrix").add(Sparsity.of(plan.problem()));
    }
    AtomicFile.write(file, stream -> stream.write(page.toBytes()));
  }

  private static Answer ranged(Answer answer, int mostRows) {
    boolean isCheap = answer.program().rowCount() <= mostRows;
    return answer.ranges() == null && answer.hasSensitivity() && isCheap
        ? answer.withRanges(Ranges.of(answer.program(), answer.solution()))
        : answer;
  }

  /** A search that was quick and needed no tree has no course worth a plot. */
  private static void addSearch(Page page, Answer answer) {
    Solution solution = answer.solution();
    // Goals and moved limits take several searches, each with an objective of its own.
    boolean isOneSearch = answer.ranking() == null && answer.bending() == null;
    boolean tookLong =
        solution.nodes() > 1 || solution.status() == Status.LIMIT || answer.solveSeconds() > 1;
    boolean hasCourse = tookLong && !solution.history().isEmpty();
    if (hasCourse && isOneSearch && Wording.hasObjective(answer.problem())) {
      new SearchSection(solution.history()).addTo(page, Goal.nameOf(answer.program()));
    }
  }

  private static void addPicture(Page page, Answer answer) {
    // An axis for one of the compiler's helpers would mean nothing to the reader.
    boolean hasHelpers =
        answer.problem().variables().visible().cardinality() < answer.program().columnCount();
    if (!hasHelpers && answer.problem().whole().isLinear() && Picture.fits(answer.program())) {
      Solution solution = answer.solution();
      page.body().element("h2", "Feasible region");
      Picture.addTo(
          page, answer.program(), solution.status() == Status.OPTIMAL ? solution.values() : null);
    }
  }
}
