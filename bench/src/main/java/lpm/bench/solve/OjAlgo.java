package lpm.bench.solve;

import lpm.core.model.LinearProgram;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** ojAlgo with its defaults, in this JVM. A solve that passes the limit counts as the limit. */
record OjAlgo(double limitSeconds) implements Contestant {
  OjAlgo {
    System.setProperty("shut.up.ojAlgo", "true"); // Or it prints a notice among the tables.
  }

  @Override
  public String name() {
    return "ojAlgo";
  }

  @Override
  public Run solve(Case problem) {
    ExpressionsBasedModel model = modelOf(problem.program());
    model.options.time_abort = (long) (1000 * limitSeconds);
    model.options.time_suffice = model.options.time_abort;
    long start = System.nanoTime();
    Optimisation.Result result = model.minimise();
    double seconds = Math.min(limitSeconds, (double) (System.nanoTime() - start) / 1e9);
    double objective = result.getValue() + problem.program().objectiveConstant();
    return new Run(seconds, Double.NaN, result.getState().isOptimal() ? objective : Double.NaN);
  }

  private static ExpressionsBasedModel modelOf(LinearProgram program) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Expression[] rows = new Expression[program.rowCount()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = model.addExpression();
      bound(rows[row], program.rowLower(row), program.rowUpper(row));
    }
    for (int column = 0; column < program.columnCount(); column++) {
      Variable variable = model.addVariable().weight(program.cost(column));
      bound(variable, program.columnLower(column), program.columnUpper(column));
      int end = program.columnStart(column + 1);
      for (int entry = program.columnStart(column); entry < end; entry++) {
        rows[program.entryRow(entry)].set(variable, program.entryValue(entry));
      }
    }
    return model;
  }

  private static void bound(ModelEntity<?> entity, double lower, double upper) {
    if (Double.isFinite(lower)) {
      entity.lower(lower);
    }
    if (Double.isFinite(upper)) {
      entity.upper(upper);
    }
  }
}
