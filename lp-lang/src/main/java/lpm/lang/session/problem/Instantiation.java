package lpm.lang.session.problem;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import lpm.io.text.NamePattern;
import lpm.lang.eval.definition.Environment;
import lpm.lang.eval.definition.GeneratedRows;
import lpm.lang.eval.domain.DomainMembers;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Statement;
import lpm.lang.generate.GeneratedProgram;
import lpm.lang.generate.Generator;
import lpm.lang.session.change.ChangeLog;
import lpm.lang.session.value.KeptValues;
import org.jspecify.annotations.Nullable;

/** Generates a problem with the data, the values and the choices that it now has. */
final class Instantiation {
  /** Fewer rows are made sooner than a thread is started. */
  private static final int ROWS_FOR_THREADS = 20_000;

  private final Subproblem problem;
  private final Environment environment;
  private final KeptValues kept;
  private final List<Statement> sources = new ArrayList<>();
  private Instance.@Nullable Goal objective;

  Instantiation(Subproblem problem, Environment environment, KeptValues kept) {
    this.problem = problem;
    this.environment = environment;
    this.kept = kept;
  }

  /** What the environment asks for while {@link #run} generates. */
  GeneratedRows rows(Declaration.RowSource source) {
    return problem.rows().rows(source);
  }

  /** Generates it. No row of the logic rests on a limit that one of the patterns picks. */
  Instance run(String name, int threads, List<NamePattern> movable, ChangeLog changes) {
    problem.refresh();
    changes.passOn();
    problem.rows().begin();
    try {
      environment.model().declarations().forEach(this::plan);
      int workers = problem.solver().rowCount() < ROWS_FOR_THREADS ? 1 : threads;
      var generator = new Generator(environment, workers, action -> {});
      generator.setMovableLimits(movable);
      GeneratedProgram generated = generator.run(name, sources);
      return new Instance(
          generated,
          ColumnSettings.apply(generated, problem, environment, kept),
          objective,
          /* isRelaxation= */ false);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } finally {
      problem.rows().end();
    }
  }

  private void plan(Declaration declaration) {
    if (!(declaration instanceof Declaration.RowSource source)) {
      return;
    }
    MemberChoice choice = problem.choice(source.entity());
    if (choice.isNone()) {
      return;
    }
    if (!(source instanceof Declaration.Objective)) {
      problem.rows().planConstraint(source, choice);
      sources.add(source);
    } else if (objective == null) {
      planFirstMember(source, choice);
    }
  }

  private void planFirstMember(Declaration.RowSource source, MemberChoice choice) {
    DomainMembers members = environment.definition(source.entity()).members();
    LongPredicate isIn = choice.byKey(members.layout());
    members.forEach(
        Long.MAX_VALUE,
        null,
        (key, frame, site) -> {
          if (objective == null && isIn.test(key)) {
            objective = new Instance.Goal(source.entity(), members.layout().tuple(key));
            problem.rows().planObjective(source, key);
            sources.add(source);
          }
        });
  }
}
