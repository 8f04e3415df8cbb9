package lpm.lang.generate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import lpm.io.bytes.Workers;
import lpm.io.diagnostic.InputException;
import lpm.io.text.NamePattern;
import lpm.lang.data.Assignment;
import lpm.lang.eval.definition.Environment;
import lpm.lang.eval.definition.GeneratedRows;
import lpm.lang.eval.linear.RowBlock;
import lpm.lang.eval.linear.UsedMembers;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Runs the statements before solve.
 *
 * <p>Invariant: rows, output, warnings and errors are those of running the statements one by one.
 * Threads share out the constraints between two actions, and their results are taken in written
 * order. After an error the run goes on, to find the others, but prints nothing more.
 */
public final class Generator {
  /** Runs statements such as printf. */
  public interface ActionRunner {
    void run(Statement.Action action) throws IOException;
  }

  private record Outcome(@Nullable GeneratedRows rows, @Nullable InputException failure) {
    GeneratedRows orThrow() {
      if (rows == null) {
        throw Objects.requireNonNull(failure);
      }
      return rows;
    }
  }

  /** Threads that took a vast number of statements one by one would mostly wait for each other. */
  private static final int MOST_SHARES = 2000;

  private final Environment environment;
  private final int threads;
  private final ActionRunner actions;
  private final Function<Declaration.RowSource, GeneratedRows> rowMaker;
  private final DistinctErrors faults = new DistinctErrors();
  private final List<GeneratedRows> generated = new ArrayList<>();
  private List<NamePattern> movableLimits = List.of();
  private volatile Supplier<String> activity = () -> "reading the data";

  public Generator(Environment environment, int threads, ActionRunner actions) {
    this(environment, threads, actions, environment::generate);
  }

  /** A generator that has each declaration's rows made by a function, which may leave some out. */
  public Generator(
      Environment environment,
      int threads,
      ActionRunner actions,
      Function<Declaration.RowSource, GeneratedRows> rowMaker) {
    this.rowMaker = rowMaker;
    this.environment = environment;
    this.threads = threads;
    this.actions = actions;
  }

  /** Names the limits that the rows for logic must not rest on. */
  public void setMovableLimits(List<NamePattern> patterns) {
    movableLimits = patterns;
  }

  /** What the run is doing, in a few words. Any thread may ask. */
  public String activity() {
    return activity.get();
  }

  public GeneratedProgram run(String name, List<Statement> statements) throws IOException {
    Schedule schedule = new Schedule(statements);
    for (Schedule.Step step : schedule.steps()) {
      take(generate(step.batch()));
      act(step.action());
    }
    take(generate(schedule.lastBatch()));
    checkAssignments();
    faults.raiseAny();
    settleProvisionalRows();
    activity = () -> "assembling the matrix";
    GeneratedProgram generatedProgram =
        new ProgramAssembly(environment, generated).assemble(name, faults, new Workers(threads));
    if (!LogicLowering.isPlain(generated, environment)) {
      activity = () -> "turning the logic into rows";
      generatedProgram =
          LogicLowering.lower(generatedProgram, generated, environment, movableLimits);
    }
    if (!environment.model().readsTableAfterSolve()) { // The data that it gives is not missing.
      DistinctErrors.distinct(environment.dormantFaults(schedule.lazy()))
          .forEach(environment.settings().warnings());
    }
    return generatedProgram;
  }

  /** A value that the user has asked for by name must be valid even if nothing reads it. */
  private void checkAssignments() {
    for (Assignment assignment : environment.settings().assignments()) {
      try {
        environment.checkData(assignment.parameter());
      } catch (InputException failure) {
        faults.add(failure);
      }
    }
  }

  private void act(Statement.Action action) throws IOException {
    boolean readsData = action instanceof Statement.TableIn;
    if (faults.isEmpty() || readsData || action instanceof Statement.Check) {
      try {
        actions.run(action);
      } catch (InputException failure) {
        faults.add(failure);
        if (readsData) {
          faults.raiseAny(); // What follows would only miss the table's data.
        }
      }
    }
  }

  /** Generates again, now that the columns are known, the rows whose plans wanted to know them. */
  private void settleProvisionalRows() throws IOException {
    List<Declaration.RowSource> again = new ArrayList<>();
    for (GeneratedRows rows : generated) {
      if (rows.isProvisional()) {
        again.add(rows.declaration());
      }
    }
    if (!again.isEmpty()) {
      List<RowBlock> blocks = new ArrayList<>();
      generated.forEach(rows -> blocks.addAll(List.of(rows.block(), rows.helpers().rows())));
      environment.setUsedMembers(new UsedMembers(environment.ids(), blocks));
      Iterator<Outcome> outcomes = List.of(generate(again)).iterator();
      generated.replaceAll(rows -> rows.isProvisional() ? outcomes.next().orThrow() : rows);
      environment.setUsedMembers(null);
    }
  }

  private Outcome[] generate(List<Declaration.RowSource> batch) throws IOException {
    Outcome[] outcomes = new Outcome[batch.size()];
    AtomicInteger next = new AtomicInteger();
    List<DeepStack<Boolean>> others = new ArrayList<>();
    for (int thread = 1; thread < Math.min(threads, batch.size()); thread++) {
      others.add(DeepStack.start(() -> work(batch, next, outcomes)));
    }
    try {
      work(batch, next, outcomes);
    } finally {
      for (DeepStack<Boolean> other : others) {
        other.await();
      }
    }
    return outcomes;
  }

  private void take(Outcome[] outcomes) {
    for (Outcome outcome : outcomes) {
      if (outcome.rows() != null) {
        generated.add(outcome.rows());
        outcome.rows().warning().ifPresent(environment.settings().warnings());
      } else if (outcome.failure() != null) {
        faults.add(outcome.failure());
      }
    }
  }

  private boolean work(List<Declaration.RowSource> batch, AtomicInteger next, Outcome[] outcomes) {
    int share = 1 + outcomes.length / MOST_SHARES;
    try {
      for (int first = next.getAndAdd(share);
          first < outcomes.length;
          first = next.getAndAdd(share)) {
        String name = batch.get(first).entity().name();
        int number = first + 1;
        activity = () -> "generating " + name + " (" + number + " of " + outcomes.length + ")";
        for (int task = first; task < Math.min(first + share, outcomes.length); task++) {
          outcomes[task] = outcome(batch.get(task));
        }
      }
      return true;
    } finally {
      next.set(outcomes.length); // If this thread ran out of memory, the others take no more.
    }
  }

  private Outcome outcome(Declaration.RowSource declaration) {
    try {
      return new Outcome(rowMaker.apply(declaration), null);
    } catch (InputException failure) {
      return new Outcome(null, failure);
    } catch (StackOverflowError tooDeep) {
      return new Outcome(null, DeepStack.tooDeep(declaration.span().place()));
    }
  }
}
