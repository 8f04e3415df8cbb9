package lpm.lang.session.problem;

import java.util.List;
import lpm.core.Solver;
import lpm.core.model.LinearProgram;
import lpm.core.model.SolverOptions;
import lpm.lang.data.store.Layout;
import lpm.lang.eval.linear.DeclarationRange;
import lpm.lang.front.tree.Entity;
import lpm.lang.generate.GeneratedProgram;
import org.jspecify.annotations.Nullable;

/** The solver of one problem, which starts each solve from where the last one ended. */
final class WarmSolver {
  private @Nullable SolverFactory factory;
  private volatile @Nullable Solver solver;
  private @Nullable GeneratedProgram loaded;

  /** The rows of the last solve, or a great many before the first. */
  int rowCount() {
    return loaded == null ? Integer.MAX_VALUE : loaded.program().rowCount();
  }

  /**
   * Whether a member of a variable may be in some row: false if it was in none at the last solve.
   */
  boolean mayUse(Entity variable, Layout layout, long key) {
    for (GeneratedProgram.Part part :
        loaded == null ? List.<GeneratedProgram.Part>of() : loaded.columns()) {
      if (part.declaration().entity().id() == variable.id()) {
        DeclarationRange columns = part.section();
        return columns.end() > columns.start()
            && (columns.layout() != layout || columns.indexOf(key) >= 0);
      }
    }
    return true;
  }

  /** The solver, with the problem that it is to solve next. */
  Solver load(Instance instance, SolverOptions options, SolverFactory wanted) {
    Solver current = solver;
    if (current == null || loaded == null || !wanted.equals(factory)) {
      current = wanted.create(instance.problem(), options);
    } else {
      GeneratedProgram next = instance.generated();
      LinearProgram program = instance.problem().program();
      current.setProblem(
          instance.problem(),
          Correspondence.sources(loaded.columns(), next.columns(), program.columnCount()),
          Correspondence.sources(loaded.rows(), next.rows(), program.rowCount()));
      current.setOptions(options);
    }
    factory = wanted;
    solver = current;
    loaded = instance.generated();
    return current;
  }
}
