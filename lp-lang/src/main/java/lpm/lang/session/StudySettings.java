package lpm.lang.session;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import lpm.io.diagnostic.Diagnostic;
import lpm.lang.session.change.DataChanges;

/**
 * What a {@link Study} is told at its start.
 *
 * @param name what its programs are called
 * @param parameters values that override the data, by a target such as {@code need[iron]}
 * @param margin by how much two continuous terms must differ in a strict comparison
 * @param overlays what reads each of those that stay on top of all data
 */
public record StudySettings(
    String name,
    long seed,
    boolean planner,
    int threads,
    Map<String, String> parameters,
    double margin,
    Consumer<Diagnostic> warnings,
    List<DataChanges.Reading> overlays) {
  /** With no overlays. */
  public StudySettings(
      String name,
      long seed,
      boolean planner,
      int threads,
      Map<String, String> parameters,
      double margin,
      Consumer<Diagnostic> warnings) {
    this(name, seed, planner, threads, parameters, margin, warnings, List.of());
  }
}
