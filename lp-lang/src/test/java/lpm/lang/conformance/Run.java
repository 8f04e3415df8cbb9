package lpm.lang.conformance;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import lpm.core.Solver;
import lpm.core.model.LinearProgram;
import lpm.core.model.Solution;
import lpm.core.model.Status;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.lang.CompileOptions;
import lpm.lang.CompiledModel;
import lpm.lang.Model;
import lpm.lang.ModelOptions;

/** All that lpm says about a model, as text. A part that did not arise is empty. */
record Run(String matrix, String printed, String warnings, String errors, String review) {
  /** Compiles a model. */
  static Run compile(Path file, List<Path> data, boolean planner) {
    return of(file, data, planner, null);
  }

  /** Also solves it, with the solver that is given for its program, and runs its report. */
  static Run solve(Path file, List<Path> data, Function<LinearProgram, Solver> solver) {
    return of(file, data, true, solver);
  }

  private static Run of(
      Path file, List<Path> data, boolean planner, Function<LinearProgram, Solver> solver) {
    var printed = new StringWriter();
    var warnings = new StringBuilder();
    Consumer<Diagnostic> warn = warning -> warnings.append(warning).append('\n');
    var review = new StringBuilder();
    String matrix = "";
    String errors = "";
    try {
      Model model = Model.read(file, data, ModelOptions.defaults().withWarnings(warn));
      List<Diagnostic> remarks = new ArrayList<>(model.review());
      CompiledModel compiled =
          model.compile(
              CompileOptions.defaults()
                  .withPlanner(planner)
                  .withOutput(printed)
                  .withWarnings(warn));
      matrix = MatrixText.of(compiled.program());
      remarks.addAll(compiled.review());
      remarks.forEach(remark -> review.append(remark).append('\n'));
      if (solver != null && compiled.hasReport()) {
        Solution solution = solver.apply(compiled.program()).solve();
        if (solution.status() == Status.OPTIMAL) {
          compiled.report(solution);
        }
      }
    } catch (InputException failure) {
      errors = failure.getMessage() + "\n";
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    String folder = file.getParent() + file.getFileSystem().getSeparator();
    return new Run(
        matrix,
        printed.toString(),
        warnings.toString().replace(folder, ""),
        errors.replace(folder, ""),
        review.toString().replace(folder, ""));
  }
}
