package lpm.cli.problem.listing;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lpm.cli.render.plain.NumberText;
import lpm.cli.render.plain.TextTable;
import lpm.lang.ProfileEntry;

/** Where the time of a run went. */
public final class ProfileTables {
  private ProfileTables() {}

  /** The phases in their order, each with its share of the whole. */
  public static TextTable ofPhases(Map<String, Double> seconds) {
    double total = seconds.values().stream().mapToDouble(Double::doubleValue).sum();
    TextTable table = new TextTable(1).row("Phase", "Seconds", "Share");
    seconds.forEach(
        (phase, time) -> table.row(phase, seconds(time), Math.round(100 * time / total) + "%"));
    return table;
  }

  /** The declarations, slowest first. */
  public static TextTable ofDeclarations(List<ProfileEntry> entries) {
    TextTable table =
        new TextTable(2).row("Declaration", "Line", "Seconds", "Tuples", "Rows", "Nonzeros");
    for (ProfileEntry entry : slowestFirst(entries)) {
      table.row(
          entry.name(),
          entry.span().fileAndLine(),
          seconds(entry.seconds()),
          NumberText.count(entry.tuples()),
          NumberText.count(entry.rows()),
          NumberText.count(entry.nonzeros()));
    }
    return table;
  }

  /** The statements after {@code solve}, slowest first. */
  public static TextTable ofStatements(List<ProfileEntry> entries) {
    TextTable table = new TextTable(2).row("After solve", "Line", "Seconds");
    for (ProfileEntry entry : slowestFirst(entries)) {
      table.row(entry.name(), entry.span().fileAndLine(), seconds(entry.seconds()));
    }
    return table;
  }

  private static List<ProfileEntry> slowestFirst(List<ProfileEntry> entries) {
    return entries.stream()
        .sorted(Comparator.comparingDouble(ProfileEntry::seconds).reversed())
        .toList();
  }

  private static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.3f", seconds);
  }
}
