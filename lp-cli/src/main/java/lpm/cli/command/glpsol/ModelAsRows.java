package lpm.cli.command.glpsol;

import java.util.Set;
import java.util.stream.IntStream;
import lpm.cli.problem.LoadedProblem;
import lpm.core.model.LinearProgram;
import lpm.core.model.Solution;
import lpm.core.problem.Feature;
import lpm.core.problem.UnsupportedProblemException;
import lpm.core.rewrite.Reformulation;
import lpm.lang.CompiledModel;

/** A model with its side constraints as plain rows, which are all that glpsol's files can hold. */
final class ModelAsRows {
  private final CompiledModel model;
  private final LoadedProblem loaded;
  private final Reformulation rows;

  ModelAsRows(CompiledModel model) {
    this.model = model;
    loaded = LoadedProblem.of(model);
    if (loaded.whole().quadraticObjective().size() > 0) {
      throw loaded.located(
          new UnsupportedProblemException(
              Feature.QUADRATIC_OBJECTIVE,
              "glpsol's files and reports cannot hold a quadratic objective",
              "use `lpm solve` or `lpm compile`"));
    }
    try {
      rows = Reformulation.of(loaded.whole(), Set.of());
    } catch (UnsupportedProblemException refusal) {
      throw loaded.located(refusal);
    }
  }

  LinearProgram program() {
    return rows.problem().program();
  }

  /** Tells whether its rows hold for only one sense of the objective. */
  boolean restsOnSense() {
    LinearProgram program = loaded.program();
    return loaded.hasChoices()
        || IntStream.range(loaded.variables().visible().length(), program.columnCount())
            .anyMatch(helper -> program.cost(helper) != 0);
  }

  /** Throws if a solution of {@link #program} breaks a constraint as it was written. */
  void check(Solution solution) {
    loaded.requireAsWritten(restored(solution));
  }

  /** Runs the statements after {@code solve}. */
  void report(Solution solution) {
    model.report(restored(solution));
  }

  private Solution restored(Solution solution) {
    Solution restored = rows.restore(solution);
    return loaded.whole().sideConstraints().isEmpty()
        ? restored
        : rows.withDuals(restored, solution);
  }
}
