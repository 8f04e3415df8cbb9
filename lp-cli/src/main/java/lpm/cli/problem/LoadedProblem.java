package lpm.cli.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lpm.cli.render.plain.NumberText;
import lpm.core.analysis.goal.Goal;
import lpm.core.model.LinearProgram;
import lpm.core.model.Solution;
import lpm.core.model.SolverException;
import lpm.core.problem.Feature;
import lpm.core.problem.Problem;
import lpm.core.problem.UnsupportedProblemException;
import lpm.core.rewrite.Reformulation;
import lpm.io.MatrixFiles;
import lpm.io.bytes.NameLines;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.Place;
import lpm.io.source.Span;
import lpm.io.text.BadScaling;
import lpm.io.text.NamePattern;
import lpm.lang.CompiledModel;
import lpm.lang.MissingBounds;
import lpm.lang.front.fault.SolveFaults;
import org.jspecify.annotations.Nullable;

/** A problem in matrix form, with the model that it came from if there is one. */
public final class LoadedProblem {
  private final Problem whole;
  private final @Nullable CompiledModel model;
  private final @Nullable NameLines lines;
  private final @Nullable Goal goal;
  private final boolean isRelaxed;
  private final Catalog variables;
  private final Catalog constraints;

  private LoadedProblem(
      Problem whole,
      @Nullable CompiledModel model,
      @Nullable NameLines lines,
      @Nullable Goal goal,
      boolean isRelaxed) {
    this.isRelaxed = isRelaxed;
    this.lines = lines;
    this.goal = goal;
    this.whole = whole;
    LinearProgram program = whole.program();
    this.model = model;
    this.variables = new Catalog(program, false, model);
    this.constraints = new Catalog(program, true, model);
  }

  /** The problem in a matrix file. */
  public static LoadedProblem of(Problem problem) {
    return new LoadedProblem(problem, null, null, null, false);
  }

  /** The same, with the lines of that file. */
  public static LoadedProblem of(MatrixFiles.Located file) {
    return new LoadedProblem(file.problem(), null, file.lines(), null, false);
  }

  /** The problem that a model compiled to. */
  public static LoadedProblem of(CompiledModel model) {
    return new LoadedProblem(model.problem(), model, null, null, false);
  }

  /**
   * The same problem with no integer variables. A model's side constraints become rows first, where
   * its bounds allow, since its terms would mean nothing without them. The others are left out,
   * with a warning.
   */
  public LoadedProblem relaxed(Consumer<Diagnostic> warnings) {
    Problem rows = model == null ? whole : Reformulation.rowsWherePossible(whole).problem();
    SolveFaults.warnOfRelaxing(rows, warnings);
    return new LoadedProblem(rows.relaxed(), model, lines, goal, true);
  }

  public boolean isRelaxed() {
    return isRelaxed;
  }

  /** Whether it is a model whose logic, terms or sets of values need a search. */
  public boolean hasChoices() {
    return model != null && !model.integerCauses().isEmpty();
  }

  /** A line that states the margin, if the problem rests on one. */
  public Optional<String> marginNote() {
    return model().flatMap(CompiledModel::marginNote).map(note -> note + "; --margin sets it");
  }

  /** A warning, if its coefficients are so far apart that a search may miss the optimum. */
  public Optional<Diagnostic> scalingWarning(Place place) {
    return BadScaling.misleadingASearch(whole)
        .map(scaling -> scaling.warning(place, NumberText::of));
  }

  /** The rules of a model that a solution breaks as they are written. A relaxation keeps none. */
  public List<Diagnostic> brokenRules(Solution solution) {
    if (model == null || isRelaxed || !solution.hasValues()) {
      return List.of();
    }
    List<Diagnostic> broken = model.violations(forModel(solution));
    Set<Place> moved = broken.isEmpty() ? Set.of() : movedLimits(model.problem().program());
    return broken.stream().filter(rule -> !moved.contains(rule.place())).toList();
  }

  /** The constraints whose limits are not the model's, so that a plan breaks them on purpose. */
  private Set<Place> movedLimits(LinearProgram written) {
    return IntStream.range(0, written.rowCount())
        .filter(
            row ->
                written.rowLower(row) != constraints.lower(row)
                    || written.rowUpper(row) != constraints.upper(row))
        .mapToObj(constraints::span)
        .flatMap(Optional::stream)
        .distinct()
        .map(Span::place)
        .collect(Collectors.toSet());
  }

  /** Throws unless a solver's answer meets a model's rules as they are written. */
  public void requireAsWritten(Solution solution) {
    List<Diagnostic> broken = brokenRules(solution);
    if (!broken.isEmpty()) {
      throw SolveFaults.refusal(broken.get(0));
    }
  }

  /** The same problem with a goal in place of its objective. */
  public LoadedProblem withGoal(Goal chosen) {
    return new LoadedProblem(chosen.appliedTo(whole), model, lines, chosen, isRelaxed);
  }

  /** The same rows and columns with other limits. */
  public LoadedProblem withLimitsOf(Problem moved) {
    return new LoadedProblem(
        goal == null ? moved : goal.appliedTo(moved), model, lines, goal, isRelaxed);
  }

  /**
   * The solution as people should see it: with the activities of the constraints as written.
   *
   * @throws SolverException if it breaks one of them
   */
  public Solution shown(Solution solution) {
    if (model == null || (isRelaxed && hasChoices())) {
      return solution;
    }
    requireAsWritten(solution);
    Solution tight = model.tightened(forModel(solution));
    return goal == null || !tight.hasValues()
        ? tight
        : tight.toBuilder().objective(goal.valueIn(tight)).build();
  }

  /** The solution as the model's own statements read it: with the value of its first objective. */
  public Solution forModel(Solution solution) {
    if (model == null || !solution.hasValues()) {
      return solution;
    }
    LinearProgram own = model.problem().program();
    if (goal == null && own.columnCount() == program().columnCount()) {
      return solution;
    }
    double[] values = Arrays.copyOf(solution.values(), own.columnCount());
    return solution.toBuilder()
        .values(own, values)
        .objective(model.problem().objectiveAt(values))
        .build();
  }

  /** Where the rows and columns are in a matrix file. */
  public Optional<NameLines> lines() {
    return Optional.ofNullable(lines);
  }

  /** A failure that an infinite cost caused, as an error at its place in the data; else itself. */
  public RuntimeException located(SolverException failure) {
    int column = failure.costColumn();
    return model == null || column < 0 || column >= program().columnCount()
        ? failure
        : new InputException(model.locateCost(column, String.valueOf(failure.getMessage())));
  }

  /** A missing bound or a quadratic objective, as an error at its line; else the refusal itself. */
  public RuntimeException located(UnsupportedProblemException refusal) {
    if (model != null && refusal.feature() == Feature.QUADRATIC_OBJECTIVE) {
      String objective = NamePattern.stem(model.problem().program().objectiveName());
      Place place = model.constraint(objective).span().place();
      return new InputException(
          Diagnostic.error(place, String.valueOf(refusal.getMessage())).withHelp(refusal.help()));
    }
    Optional<Diagnostic> error = model().flatMap(known -> MissingBounds.explain(known, refusal));
    return error.isPresent() ? new InputException(error.get()) : refusal;
  }

  /** The problem with its side constraints and quadratic terms. */
  public Problem whole() {
    return whole;
  }

  /** The columns, the rows and the linear part of the objective. */
  public LinearProgram program() {
    return whole.program();
  }

  public Optional<CompiledModel> model() {
    return Optional.ofNullable(model);
  }

  public Catalog variables() {
    return variables;
  }

  public Catalog constraints() {
    return constraints;
  }
}
