package lpm.cli.sweep;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import lpm.cli.answer.Answer;
import lpm.cli.answer.Wording;
import lpm.cli.problem.LoadedProblem;
import lpm.cli.render.plain.NumberText;
import lpm.cli.render.plain.TextTable;
import lpm.core.Solver;
import lpm.core.analysis.goal.Goal;
import lpm.core.analysis.goal.Ranking;
import lpm.core.model.Solution;
import lpm.core.model.SolverException;
import lpm.core.problem.Problem;
import lpm.core.problem.UnsupportedProblemException;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.source.FileFailures;
import lpm.io.text.BadScaling;
import lpm.io.text.NamePattern;
import lpm.lang.Model;
import org.jspecify.annotations.Nullable;

/** Compiles and solves cases one after another, on one thread. A case that fails is a result. */
public final class CaseRunner {
  private final CaseModels models;
  private final Sweep sweep;
  private final Recipe recipe;
  private final List<NamePattern> patterns;
  private final @Nullable OutsideCases outside;

  /** Goes on from the last case, whose basis is near. */
  private @Nullable Solver solver;

  public CaseRunner(CaseModels models, Sweep sweep) {
    this.models = models;
    this.sweep = sweep;
    recipe = sweep.recipe();
    patterns = NamePattern.parse(recipe.show());
    outside = recipe.solver() == null ? null : new OutsideCases(recipe.solver());
  }

  public CaseResult run(int number) {
    try {
      List<Diagnostic> warnings = new ArrayList<>();
      long start = System.nanoTime();
      Model model = models.of(recipe.scenarios(), number, warnings::add);
      LoadedProblem compiled =
          LoadedProblem.of(
              model.compile(recipe.compileOptions(number).withWarnings(warnings::add)));
      LoadedProblem problem = recipe.relaxed() ? compiled.relaxed(warnedOnce -> {}) : compiled;
      return describe(number, answer(number, problem, secondsSince(start)).shown(), warnings);
    } catch (InputException fault) {
      return failed(number, fault.diagnostics().get(0));
    } catch (UncheckedIOException failure) {
      return failed(number, FileFailures.describe(Objects.requireNonNull(failure.getCause())));
    } catch (SolverException | UnsupportedProblemException failure) {
      return failed(number, String.valueOf(failure.getMessage()));
    } catch (OutOfMemoryError full) {
      return failed(number, "out of memory");
    }
  }

  private Answer answer(int number, LoadedProblem written, double readSeconds) {
    long start = System.nanoTime();
    List<Goal> goals = recipe.goals().in(written);
    LoadedProblem problem = goals.isEmpty() ? written : written.withGoal(goals.get(0));
    try {
      Solver next = solverFor(number, problem.whole());
      Ranking ranking = goals.size() > 1 ? Ranking.solve(next, goals) : null;
      Solution solution = ranking == null ? next.solve() : ranking.solution();
      solver = next;
      LoadedProblem solved = ranking == null ? problem : problem.withGoal(ranking.lastTried());
      return new Answer(
          solved, solution, null, null, ranking, null, readSeconds, secondsSince(start));
    } catch (UnsupportedProblemException refusal) {
      throw problem.located(refusal);
    }
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private Solver solverFor(int number, Problem problem) {
    if (outside != null) {
      return outside.forCase(number).solver(problem, recipe.solverOptions());
    }
    Solver last = solver;
    solver = null; // A solve that throws leaves nothing to start from.
    if (last == null) {
      return new Solver(problem, recipe.solverOptions());
    }
    last.setProblem(problem);
    return last;
  }

  private CaseResult describe(int number, Answer answer, List<Diagnostic> warnings) {
    Solution solution = answer.solution();
    Map<String, Double> picked = new HashMap<>(ShownValues.of(answer, patterns));
    List<Double> shown = new ArrayList<>();
    for (String name : sweep.shown()) {
      shown.add(Objects.requireNonNullElse(picked.remove(name), Double.NaN));
    }
    StringJoiner message = new StringJoiner("; ");
    if (Wording.hasGap(solution)) {
      message.add(Wording.gap(solution));
    }
    if (BadScaling.misleadingASearch(answer.problem().whole()).isPresent()) {
      message.add("warning: the coefficients are so badly scaled that this may not be the optimum");
    }
    if (!picked.isEmpty()) {
      String values = NumberText.count(picked.size(), "value");
      message.add("no column for " + values + " that the first case lacks");
    }
    models.folder().overlayOf(recipe.scenarios(), number).stream()
        .flatMap(overlay -> warnings.stream().filter(warning -> isIn(overlay, warning)))
        .forEach(warning -> message.add("warning: " + inOneLine(warning)));
    double objective = answer.hasValues() ? solution.objective() : Double.NaN;
    return new CaseResult(
        number,
        answer.status(),
        objective,
        solution.iterations(),
        shown,
        TextTable.printable(message.toString()),
        recipe.keptForm() == null ? null : recipe.keptForm().toBytes(answer));
  }

  /** The warnings about the base are the same for all cases, and are given once. */
  private static boolean isIn(Path overlay, Diagnostic warning) {
    return warning.place().file().startsWith(overlay.toString());
  }

  private static String inOneLine(Diagnostic fault) {
    String place = fault.place().toString();
    return (place.isEmpty() ? "" : place + ": ") + fault.message();
  }

  private CaseResult failed(int number, Diagnostic fault) {
    return failed(number, inOneLine(fault));
  }

  private CaseResult failed(int number, String message) {
    List<Double> none = Collections.nCopies(sweep.shown().size(), Double.NaN);
    return new CaseResult(
        number, CaseResult.ERROR, Double.NaN, 0, none, TextTable.printable(message), null);
  }
}
