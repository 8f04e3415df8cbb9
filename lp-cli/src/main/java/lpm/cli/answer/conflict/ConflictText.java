package lpm.cli.answer.conflict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lpm.cli.answer.conflict.ConflictLines.Section;
import lpm.cli.render.plain.NumberText;
import lpm.io.text.WrittenSum;

/** Lays a conflict out for the terminal. With the verdict above it, a folded one has 40 lines. */
public final class ConflictText {
  private static final int LINE_WIDTH = 100;
  private static final int MOST_LINES = 31;

  /** The lines that are kept for the declarations that do not fit in full. */
  private static final int SUMMARY_LINES = 10;

  private ConflictText() {}

  public static List<String> of(ConflictLines conflict) {
    List<String> lines = new ArrayList<>();
    for (Section section : conflict.sections()) {
      if (!lines.isEmpty() && !conflict.isFolded() && section.span() != null) {
        lines.add("");
      }
      lines.addAll(inFull(section));
    }
    if (conflict.isFolded() && lines.size() > MOST_LINES) {
      lines = inBrief(conflict.sections());
    }
    lines.add("");
    for (String advice : conflict.advice()) {
      lines.addAll(words(advice));
    }
    return lines;
  }

  /** The likeliest causes in full, a line for each of the next, and a count of the rest. */
  private static List<String> inBrief(List<Section> all) {
    List<Section> sections = new ArrayList<>(all);
    sections.sort(Comparator.comparingInt(Section::interest).reversed());
    List<String> lines = new ArrayList<>(inFull(sections.remove(0)));
    while (!sections.isEmpty()
        && lines.size() + inFull(sections.get(0)).size() + Math.min(SUMMARY_LINES, sections.size())
            <= MOST_LINES) {
      lines.addAll(inFull(sections.remove(0)));
    }
    if (!sections.isEmpty()) {
      lines.add("With these:");
    }
    while (!sections.isEmpty() && (lines.size() < MOST_LINES - 1 || sections.size() == 1)) {
      lines.add("  " + sections.remove(0).summary());
    }
    if (!sections.isEmpty()) {
      lines.add(
          "  and members of "
              + NumberText.count(sections.size(), "more declaration")
              + ", which --report shows in full");
    }
    return lines;
  }

  private static List<String> inFull(Section section) {
    List<String> lines = new ArrayList<>();
    if (section.span() != null) {
      lines.addAll(words(section.span().fileAndLine() + ": " + section.statement()));
    }
    for (ConflictLines.Line line : section.lines()) {
      String start = line.place().isEmpty() ? "  " : line.place() + ": ";
      lines.addAll(WrittenSum.wrapped(start + line.name() + ": " + line.inequality(), LINE_WIDTH));
      if (!line.data().isEmpty()) {
        lines.addAll(words("    where " + line.data()));
      }
    }
    return lines;
  }

  /** Breaks a long line between words. */
  private static List<String> words(String text) {
    return WrittenSum.wrappedAt("(?<=\\S)(?= )", text, LINE_WIDTH);
  }
}
