package lpm.lang.script.command;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import lpm.core.model.LinearProgram;
import lpm.core.model.Solution;
import lpm.core.model.SolverException;
import lpm.core.problem.Problem;
import lpm.core.problem.UnsupportedProblemException;
import lpm.io.bytes.Decimals;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.source.Span;
import lpm.io.text.BadScaling;
import lpm.lang.front.fault.Errors;
import lpm.lang.front.syntax.ScriptCommand;
import lpm.lang.front.syntax.SyntaxNode;
import lpm.lang.front.syntax.Word;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Entity;
import lpm.lang.front.tree.Suffix;
import lpm.lang.script.layout.PrintPrecision;
import lpm.lang.script.state.BuiltIns;
import lpm.lang.script.state.NamedProblems;
import lpm.lang.script.state.OptionTable;
import lpm.lang.script.state.ScriptValues;
import lpm.lang.script.state.ScriptWorkspace;
import lpm.lang.script.state.SolveRecord;
import lpm.lang.session.SolveOutcome;
import lpm.lang.session.Study;
import lpm.lang.session.problem.Instance;

/** {@code solve}: one solve of the current problem, its line of output, and its record. */
public final class Solving {
  private final ScriptWorkspace workspace;
  private final Study study;
  private final OptionTable options;
  private final Span span;

  private Solving(ScriptWorkspace workspace, Span span) {
    this.workspace = workspace;
    this.study = workspace.study();
    this.options = workspace.options();
    this.span = span;
  }

  /** The name after {@code solve} is that of a problem, or of an objective of the current one. */
  private static Effect choosing(SyntaxNode.Reference name, CommandSite site) {
    Declaration declared = site.study().tree().find(name.name().text());
    if (declared == null || declared.entity().kind() != Entity.Kind.OBJECTIVE) {
      return ProblemCommands.choosing(name, site);
    }
    var keyword = new Word("objective", name.span());
    List<ScriptCommand.Item> items = List.of(new ScriptCommand.Item.Single(name));
    return Changing.of(new ScriptCommand.Change(keyword, items, null, null, name.span()), site);
  }

  public static Effect of(ScriptCommand.SolveProblem command, CommandSite site) {
    Effect choose = command.problem() == null ? outer -> {} : choosing(command.problem(), site);
    Function<int[], Consumer<String>> destination = site.destination(command.output(), false);
    return outer -> {
      choose.run(outer);
      new Solving(site.workspace(), command.span())
          .solve(destination.apply(outer), command.output() != null);
    };
  }

  private void solve(Consumer<String> output, boolean isRedirected) {
    workspace.unseenResult().report();
    warnOfUnusedOverrides();
    var request = new SolverRequest(workspace, span);

    workspace.check();
    Instance instance = workspace.instance();
    if (options.isOn("show_stats")) {
      output.accept(sizes(instance.problem().program()));
    }
    if (!request.options().relaxed()) {
      warnOfScaling(instance.problem());
    }
    workspace.files().flush();
    SolveRecord result = attempt(request);
    workspace.markSolved();
    workspace.presolve().noteSolved();
    BuiltIns builtIns = workspace.builtIns();
    NamedProblems.Choice problem = workspace.problems().current();
    builtIns.record("", List.of(), result);
    builtIns.record(problem.name(), problem.subscripts(), result);
    Instance.Goal goal = instance.objective();
    if (goal != null) {
      builtIns.record(
          goal.entity().name(), ScriptValues.ofCodes(goal.subscripts(), study.symbols()), result);
    }
    if (options.isOn("solver_msg")) {
      output.accept(result.message() + "\n");
    }
    if ((isRedirected || !options.isOn("solver_msg")) && !request.wantsConflict()) {
      workspace.unseenResult().take(result, span);
    }
    workspace.files().flush();
  }

  /** A later declaration may still take one, so the error must wait for the end of the script. */
  private void warnOfUnusedOverrides() {
    for (String target : workspace.unusedOverrides()) {
      workspace.warnOnce(
          "override " + target,
          Diagnostic.warning(
              span.place(),
              "this solve ignores the value given for `"
                  + target
                  + "`: no such parameter is declared yet"));
    }
  }

  private void warnOfScaling(Problem problem) {
    BadScaling.misleadingASearch(problem)
        .map(scaling -> scaling.warning(span.place(), Decimals::text))
        .ifPresent(warning -> workspace.warnOnce("scaling at " + span.place(), warning));
  }

  private SolveRecord attempt(SolverRequest request) {
    try {
      SolveOutcome outcome =
          workspace.clock().timing(() -> study.solve(request.options(), request.factory()));
      if (outcome.solution().hasValues()) {
        roundValues(outcome);
      }
      SolverSuffixes.give(request, outcome, workspace, span);
      return record(request.name(), outcome);
    } catch (SolverException unconfirmed) {
      workspace.warn(
          Diagnostic.warning(span.place(), "this solve failed: " + unconfirmed.getMessage())
              .withNote("the variables keep the values that they had"));
      return new SolveRecord(SolveRecord.FAILURE, request.name() + ": failure");
    } catch (UnsupportedProblemException unsupported) {
      throw new InputException(
          Errors.at(span, String.valueOf(unsupported.getMessage())).withHelp(unsupported.help()));
    }
  }

  private SolveRecord record(String solver, SolveOutcome outcome) {
    Solution solution = outcome.solution();
    double objective = solution.hasValues() ? solution.objective() + 0.0 : Double.NaN;
    String value =
        Double.isFinite(objective)
            ? "; objective " + options.numbers("objective").text(objective)
            : "; no solution";
    return switch (solution.status()) {
      case OPTIMAL ->
          new SolveRecord(
              SolveRecord.SOLVED,
              solver + ": optimal solution" + value,
              objective,
              Double.isFinite(solution.bound()) ? solution.bound() : objective);
      case INFEASIBLE -> new SolveRecord(SolveRecord.INFEASIBLE, solver + ": infeasible problem");
      case UNBOUNDED -> new SolveRecord(SolveRecord.UNBOUNDED, solver + ": unbounded problem");
      case LIMIT ->
          new SolveRecord(
              SolveRecord.LIMIT,
              solver + ": stopped at a limit" + value,
              objective,
              solution.bound());
    };
  }

  private void roundValues(SolveOutcome outcome) {
    PrintPrecision style = options.numbers("solution");
    if (style.precision() > 0 || style.places().isPresent()) {
      InstanceMembers.forEach(
          outcome.instance().generated().columns(),
          (member, column) -> {
            double value = outcome.solution().value(column);
            double rounded = OptionTable.parse(style.text(value)) + 0.0;
            if (rounded != value
                && !Double.isNaN(rounded)
                && study.problem().has(member.entity(), member.subscripts())) {
              study.setSuffix(member.entity(), member.subscripts(), Suffix.VAL, rounded, span);
            }
          });
    }
  }

  private static String sizes(LinearProgram program) {
    int integers = program.integerCount();
    return Errors.count(program.columnCount(), "variable")
        + (integers == 0 ? "" : ", " + integers + " of them integer")
        + "\n"
        + Errors.count(program.rowCount(), "constraint")
        + "; "
        + Errors.count(program.nonzeroCount(), "nonzero")
        + "\n";
  }
}
