package lpm.cli.sweep;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import lpm.cli.answer.SolutionForm;
import lpm.cli.command.option.GoalNames;
import lpm.cli.command.option.OutsideChoice;
import lpm.core.model.Method;
import lpm.core.model.SolverOptions;
import lpm.lang.CompileOptions;
import org.jspecify.annotations.Nullable;

/**
 * How each case is compiled and solved, as plain values that can travel to another machine.
 *
 * @param labels the inputs that only name a case, and set no parameter
 * @param fixed the overrides that all cases share
 * @param encoding the name of the encoding that the user gave for the model and its data, if any
 * @param keptForm the form in which each case's whole answer is kept, if it is
 */
public record Recipe(
    Scenarios scenarios,
    List<String> labels,
    Map<String, String> fixed,
    @Nullable String encoding,
    long seed,
    double margin,
    boolean planner,
    @Nullable OutsideChoice solver,
    Method method,
    boolean crossover,
    boolean presolve,
    boolean relaxed,
    double timeLimit,
    double gap,
    List<String> show,
    GoalNames goals,
    @Nullable SolutionForm keptForm)
    implements Serializable {

  /** The cases are what runs in parallel, so each compiles on one thread. */
  CompileOptions compileOptions(int number) {
    CompileOptions options =
        CompileOptions.defaults()
            .withThreads(1)
            .withSeed(seed)
            .withMargin(margin)
            .withPlanner(planner);
    for (Map.Entry<String, String> override : fixed.entrySet()) {
      options = options.withParameter(override.getKey(), override.getValue());
    }
    List<String> names = scenarios.names();
    List<String> values = scenarios.values(number);
    for (int input = 0; input < names.size(); input++) {
      if (!values.get(input).isEmpty() && !labels.contains(names.get(input))) {
        options = options.withParameter(names.get(input), values.get(input));
      }
    }
    return options;
  }

  SolverOptions solverOptions() {
    return SolverOptions.defaults()
        .withThreads(1)
        .withMethod(method)
        .withCrossover(crossover)
        .withPresolve(presolve)
        .withTimeLimit(timeLimit)
        .withGap(gap);
  }
}
