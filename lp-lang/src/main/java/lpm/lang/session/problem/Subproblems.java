package lpm.lang.session.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongPredicate;
import lpm.core.Solver;
import lpm.core.model.Solution;
import lpm.core.model.SolverOptions;
import lpm.io.text.NamePattern;
import lpm.lang.eval.definition.Environment;
import lpm.lang.eval.definition.GeneratedRows;
import lpm.lang.eval.linear.MemberIds;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Entity;
import lpm.lang.session.change.ChangeLog;
import lpm.lang.session.value.KeptValues;
import lpm.lang.session.value.SolutionUptake;
import lpm.lang.session.value.Standing;
import org.jspecify.annotations.Nullable;

/** All problems of a study. One is current: that is the one to change, to generate and to solve. */
public final class Subproblems {
  private final Environment environment;
  private final ChangeLog changes;
  private final KeptValues kept;
  private final List<Subproblem> all = new ArrayList<>();
  private Subproblem current;
  private @Nullable Instantiation generating;
  private volatile @Nullable Solver running;

  public Subproblems(Environment environment, ChangeLog changes, KeptValues kept) {
    this.environment = environment;
    this.changes = changes;
    this.kept = kept;
    this.current = new Subproblem(environment, changes);
    all.add(current);
  }

  public Subproblem current() {
    return current;
  }

  /** Adds a problem with nothing in it. */
  public Subproblem add() {
    Subproblem problem = new Subproblem(environment, changes);
    all.add(problem);
    return problem;
  }

  public void use(Subproblem problem) {
    current = problem;
    changes.noteValues();
  }

  /** Leaves a declaration out of every problem. */
  public void exclude(Entity entity) {
    all.forEach(problem -> problem.drop(entity, null));
  }

  public Standing standing(Entity entity, long key) {
    if (current.has(entity, environment.layout(entity).tuple(key))) {
      return entity.kind() != Entity.Kind.VARIABLE
              || current.solver().mayUse(entity, environment.layout(entity), key)
          ? Standing.IN
          : Standing.UNUSED;
    }
    return entity.kind() == Entity.Kind.VARIABLE ? Standing.FIXED : Standing.DROPPED;
  }

  /** Generates the current problem. */
  public Instance instance(String name, int threads, List<NamePattern> movable) {
    reclaimIds();
    generating = new Instantiation(current, environment, kept);
    try {
      return generating.run(name, threads, movable, changes);
    } finally {
      generating = null;
    }
  }

  /** What the environment asks for while {@link #instance} generates. */
  public GeneratedRows rows(Declaration.RowSource source) {
    return Objects.requireNonNull(generating).rows(source);
  }

  /** A variable gets new ids each time that its domain changes. Now and then, all start afresh. */
  private void reclaimIds() {
    changes.passOn();
    Set<MemberIds> inUse = new HashSet<>();
    for (Declaration declaration : environment.model().declarations()) {
      MemberIds ids =
          declaration instanceof Declaration.Variable variable ? environment.idsOf(variable) : null;
      if (ids != null) {
        inUse.add(ids);
      }
    }
    if (environment.ids().isMostlyIdle(inUse::contains)) {
      environment.restartIds();
      for (Declaration declaration : environment.model().declarations()) {
        if (declaration.entity().kind() == Entity.Kind.VARIABLE
            || declaration instanceof Declaration.RowSource) {
          changes.noteWhole(declaration.entity());
        }
      }
    }
  }

  /** Solves an instance of the current problem, and takes the answer into the current values. */
  public Solution solve(Instance instance, SolverOptions options, SolverFactory factory) {
    Solver solver = current.solver().load(instance, options, factory);
    running = solver;
    Solution found;
    try {
      if (environment.isCancelled()) {
        solver.cancel();
      }
      found = solver.solve();
    } finally {
      running = null;
    }
    environment.resume(); // What a cancelled solve has found is kept too.
    Solution solution = instance.asWritten(found);
    SolutionUptake.take(solution, instance.generated(), new Fixings(), kept, environment);
    changes.noteValues();
    return solution;
  }

  /** Ends the solve that is running, if one is. Any thread may call this. */
  public void cancel() {
    Solver solver = running;
    if (solver != null) {
      solver.cancel();
    }
  }

  private final class Fixings implements SolutionUptake.Fixings {
    @Override
    public boolean hasFreeMembers(Entity variable) {
      return !current.choice(variable).isNone();
    }

    @Override
    public LongPredicate freeKeys(Entity variable) {
      return current.choice(variable).byKey(environment.layout(variable));
    }

    @Override
    public boolean isFixedByName(Entity variable, int[] subscripts) {
      return all.stream().anyMatch(problem -> problem.excludesByName(variable, subscripts));
    }
  }
}
