package lpm.lang.session;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import lpm.core.model.ProgramArrays;
import lpm.core.model.SolverOptions;
import lpm.io.diagnostic.InputException;
import lpm.io.source.Span;
import lpm.io.text.NamePattern;
import lpm.lang.data.SuppliedData;
import lpm.lang.data.Symbols;
import lpm.lang.data.store.TupleSet;
import lpm.lang.eval.Evaluator;
import lpm.lang.eval.definition.AssignedMembers;
import lpm.lang.eval.definition.Environment;
import lpm.lang.eval.definition.EvaluationSettings;
import lpm.lang.eval.definition.GeneratedRows;
import lpm.lang.eval.definition.SessionState;
import lpm.lang.eval.definition.SuffixedDefinition;
import lpm.lang.eval.domain.DomainMembers;
import lpm.lang.eval.linear.DeclarationRange;
import lpm.lang.eval.run.FrameLayout;
import lpm.lang.front.fault.Errors;
import lpm.lang.front.fault.SolveFaults;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Dummy;
import lpm.lang.front.tree.Entity;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.ModelTree;
import lpm.lang.front.tree.Statement;
import lpm.lang.front.tree.Suffix;
import lpm.lang.logic.written.Margin;
import lpm.lang.session.change.ChangeLog;
import lpm.lang.session.change.CommandRunner;
import lpm.lang.session.change.DataChanges;
import lpm.lang.session.change.Prepared;
import lpm.lang.session.problem.FixedColumns;
import lpm.lang.session.problem.Instance;
import lpm.lang.session.problem.SolverFactory;
import lpm.lang.session.problem.Subproblem;
import lpm.lang.session.problem.Subproblems;
import lpm.lang.session.value.CurrentSuffixes;
import lpm.lang.session.value.KeptValues;
import lpm.lang.session.value.PresolveReport;
import org.jspecify.annotations.Nullable;

/**
 * A model that grows, with data that changes, and the values that its solves have found.
 *
 * <p>Invariant: whatever is read or solved is what a fresh compilation of the declarations would
 * give with the data as it now is. A change costs little when it is made, and later only what it
 * reaches is evaluated again.
 *
 * <p>A member is given by its declaration and the codes of its subscripts. A fault is an {@link
 * InputException}, after which the study can go on. It is for one thread at a time, which should
 * have a {@link lpm.lang.generate.DeepStack}; any thread may {@link #cancel}.
 */
public final class Study {
  private final StudySettings settings;
  private final ModelTree tree;
  private final Environment environment;
  private final ChangeLog changes;
  private final DataChanges data;
  private final CommandRunner commands;
  private final KeptValues kept;
  private final Subproblems problems;
  private final Checks checks;
  private final Prepared<Evaluator> reader;
  private final Overrides overrides;
  private final Draws draws = new Draws();
  private final Map<Integer, ToDoubleFunction<int[]>> liveValues = new HashMap<>();

  /** Starts with no declarations. */
  public Study(StudySettings settings, Symbols symbols) {
    this(settings, new SuppliedData(new ModelTree(List.of(), List.of(), Map.of()), symbols));
  }

  /** Starts with the declarations and the data of a model, which stays as it is. */
  public Study(StudySettings settings, SuppliedData given) {
    this.settings = settings;
    ModelTree model = given.model();
    tree =
        new ModelTree(
            List.of(), new ArrayList<>(model.declarations()), new HashMap<>(model.byName()));
    overrides = new Overrides(settings.parameters());
    var evaluation =
        new EvaluationSettings(
            settings.seed(),
            new Margin(settings.margin()),
            settings.planner(),
            true,
            overrides.assignments(),
            new DistinctWarnings(settings.warnings()));
    environment = new Environment(given.copyFor(tree, given.symbols()), evaluation);
    changes = new ChangeLog(environment);
    data = new DataChanges(environment, changes, settings.overlays());
    commands = new CommandRunner(environment, changes);
    kept = new KeptValues(environment);
    problems = new Subproblems(environment, changes, kept);
    checks = new Checks(commands);
    reader = commands.prepare(List.of(), evaluator -> evaluator);
    environment.attach(new State());
    model.declarations().forEach(this::register);
  }

  /** The declarations so far. */
  public ModelTree tree() {
    return tree;
  }

  public Symbols symbols() {
    return environment.symbols();
  }

  public Environment environment() {
    return environment;
  }

  /** Adds a declaration, which joins the current problem, or replaces the one with its id. */
  public void declare(Declaration declaration) {
    Entity entity = declaration.entity();
    if (entity.id() < tree.declarations().size()) {
      Entity old = tree.declarations().set(entity.id(), declaration).entity();
      tree.byName().put(entity.name(), declaration);
      changes.declare(declaration);
      if (old.kind() != entity.kind() || old.arity() != entity.arity()) {
        resetData(entity);
        problem().join(entity);
      } else if (isComputed(declaration)) {
        data.reset(entity);
      }
    } else {
      tree.declarations().add(entity.id(), declaration);
      tree.byName().put(entity.name(), declaration);
      environment.fit();
      register(declaration);
    }
  }

  private static boolean isComputed(Declaration declaration) {
    return (declaration instanceof Declaration.Parameter parameter && parameter.value() != null)
        || (declaration instanceof Declaration.SetDeclaration set && set.value() != null);
  }

  private void register(Declaration declaration) {
    changes.declare(declaration);
    problem().join(declaration.entity());
    overrides.take(declaration, tree, symbols());
  }

  /** The declarations that refer to one. */
  public List<Entity> readers(Entity entity) {
    return changes.readers(entity);
  }

  /** Takes a declaration that nothing refers to out of all problems, and frees its name. */
  public void retire(Entity entity) {
    resetData(entity);
    problems.exclude(entity);
    changes.retire(entity);
    tree.byName().remove(entity.name());
  }

  /** Adds a check, which is made before each solve. */
  public void require(Statement.Check check) {
    checks.add(check);
  }

  /** Gives up the checks that pass a test. */
  public void removeChecks(Predicate<Statement.Check> test) {
    checks.removeIf(test);
  }

  /** Makes the checks whose data has changed since they last held. */
  public void check() {
    checks.run();
  }

  /** The targets of the overrides whose parameter has not been declared. */
  public Set<String> waitingOverrides() {
    return overrides.waiting();
  }

  /** Raises the fault of any of those that passes a test. */
  public void refuseWaitingOverrides(Predicate<String> test) {
    overrides.refuseWaiting(test, tree, symbols());
  }

  /**
   * Reads more data. If that fails, the names that it began or replaced are as they were.
   *
   * @param overwrites whether any name may get new values, as after {@link #updateData}
   */
  public void readData(boolean overwrites, DataChanges.Reading reading) throws IOException {
    for (Entity entity : data.read(overwrites, reading)) {
      if (entity.kind() != Entity.Kind.SET && entity.kind() != Entity.Kind.PARAMETER) {
        takeInitialValues(entity);
      }
    }
  }

  /** Data for a variable, or for the duals of a constraint, outranks what it has got so far. */
  private void takeInitialValues(Entity entity) {
    kept.forget(entity, entity.kind() == Entity.Kind.VARIABLE ? Suffix.VAL : Suffix.DUAL);
    changes.noteValues();
  }

  /** Puts the overlays of the settings on the data. Call it before the data is used. */
  public void layOverlays() {
    data.layOverlays();
  }

  /** Forgets all data and values of a declaration, and has its random numbers drawn anew. */
  public void resetData(Entity entity) {
    data.reset(entity);
    draws.reset(entity);
    kept.forget(entity);
    changes.noteValues();
  }

  /** Lets the next data for a declaration overwrite the members that it names. */
  public void updateData(Entity entity) {
    data.allowUpdate(entity);
  }

  /** Starts the random numbers of commands again, and of declarations that are first used later. */
  public void reseed(long seed) {
    draws.reseed(seed);
    commands.reseed(seed);
  }

  /**
   * Prepares the expressions of a command, to be run any number of times.
   *
   * @param outer the dummies of the loops that the command stands in
   */
  public <T> Prepared<T> prepare(List<Dummy> outer, Function<Evaluator, T> compile) {
    return commands.prepare(outer, compile);
  }

  /** The subscripts of every member of a declaration's domain, in order. */
  public List<int[]> domain(Entity entity) {
    return reader.bind().domain(entity);
  }

  /** The value of a member of a parameter. That of a symbolic one is a code. */
  public double parameter(Entity parameter, int[] subscripts, Span span) {
    return reader.bind().parameter(parameter, subscripts, span);
  }

  public TupleSet set(Entity set, int[] subscripts, Span span) {
    return reader.bind().set(set, subscripts, span);
  }

  public double suffix(Entity entity, int[] subscripts, Suffix suffix, Span span) {
    return reader.bind().suffix(entity, subscripts, suffix, span);
  }

  /** Assigns a member of a parameter. The value of a symbolic one is a code. */
  public void setParameter(Entity parameter, int[] subscripts, double value, Span span) {
    data.assign(parameter, subscripts, value, span);
  }

  /**
   * Has the members of a parameter worked out from their subscripts whenever they are read, perhaps
   * by several threads. Call this again when the results may have changed.
   */
  public void setLiveValues(Entity parameter, ToDoubleFunction<int[]> values) {
    liveValues.put(parameter.id(), values);
    changes.noteWhole(parameter);
    changes.passOn(); // Not in the middle of the evaluation that reads them.
  }

  public void setSet(Entity set, int[] subscripts, TupleSet value, Span span) {
    data.assign(set, subscripts, value, span);
  }

  /** Assigns the value of a variable, or another suffix. That of a symbolic one is a code. */
  public void setSuffix(Entity entity, int[] subscripts, Suffix suffix, double value, Span span) {
    boolean isDefined = tree.declaration(entity) instanceof Declaration.DefinedVariable;
    if (!suffix.isAssignable(entity.kind()) || (isDefined && suffix == Suffix.VAL)) {
      String name = "`" + entity.name() + "." + suffix.name() + "`";
      throw new InputException(
          Errors.at(span, name + " is worked out from other values, and cannot be set"));
    }
    DomainMembers members = environment.definition(entity).members();
    kept.put(members, suffix, data.keyOf(members, subscripts, span), value);
    changes.noteValues();
  }

  /** Names the parameters, of a declaration's own domain, whose values its suffixes start with. */
  public void startSuffixes(Entity entity, Map<Suffix, Entity> parameters) {
    kept.startFrom(entity, parameters);
  }

  public boolean hasMember(Entity entity, int[] subscripts) {
    DomainMembers members = environment.definition(entity).members();
    return members.find(subscripts, members.newRoot()) >= 0;
  }

  /** Raises an error at the span unless the subscripts are in the declaration's domain. */
  public void requireMember(Entity entity, int[] subscripts, Span span) {
    data.keyOf(environment.definition(entity).members(), subscripts, span);
  }

  /** A time to give to {@link #isModelChangedSince}. */
  public long now() {
    changes.passOn();
    return changes.now();
  }

  /** Whether a change of data has reached a variable or a constraint since a time. */
  public boolean isModelChangedSince(long time) {
    return tree.declarations().stream()
        .map(Declaration::entity)
        .filter(
            entity ->
                entity.kind() == Entity.Kind.VARIABLE || entity.kind() == Entity.Kind.CONSTRAINT)
        .anyMatch(entity -> changes.isChangedSince(entity, time));
  }

  /** Sets what the {@linkplain Suffix#presolved presolved} suffixes show. */
  public void setPresolveReport(PresolveReport report) {
    kept.setPresolveReport(report);
    changes.noteValues();
  }

  /** The current problem. */
  public Subproblem problem() {
    return problems.current();
  }

  /** Makes a problem of some items, or with none an empty one. It is not yet current. */
  public Subproblem newProblem(List<Subproblem.Part> parts) {
    return newProblem(parts, List.of(), new int[0]);
  }

  /** Makes one member of an indexed problem, whose dummies have these values. */
  public Subproblem newProblem(List<Subproblem.Part> parts, List<Dummy> outer, int[] values) {
    Subproblem problem = problems.add();
    problem.list(parts, outer, values, commands);
    return problem;
  }

  /** Makes a problem the current one. */
  public void use(Subproblem problem) {
    problems.use(problem);
  }

  /** Generates the current problem. */
  public Instance instance() {
    return problems.instance(settings.name(), settings.threads(), List.of());
  }

  /**
   * Generates it so that the rows of its logic rest on no other constraint, as a conflict needs.
   */
  public Instance instanceWithRulesOnTheirOwn() {
    return problems.instance(settings.name(), settings.threads(), NamePattern.parse(List.of("*")));
  }

  /**
   * Makes the checks, and solves the current problem from where its last solve ended.
   *
   * @throws lpm.core.model.SolverException if no answer passes the solver's check
   */
  public SolveOutcome solve(SolverOptions options, SolverFactory factory) {
    check();
    Instance instance = options.relaxed() ? instance().relaxation() : instance();
    if (options.relaxed()) {
      SolveFaults.warnOfRelaxing(instance.problem(), environment.settings().warnings());
    }
    return new SolveOutcome(instance, problems.solve(instance, options, factory));
  }

  /**
   * Ends a running solve with the status {@code LIMIT}. Any other work ends with a {@link
   * java.util.concurrent.CancellationException}, and so does all that follows until {@link
   * #resume}.
   */
  public void cancel() {
    environment.cancel();
    problems.cancel();
  }

  public void resume() {
    environment.resume();
  }

  /** What the environment sees of this study. */
  private final class State implements SessionState {
    @Override
    public AssignedMembers assigned(Entity entity) {
      return changes.assigned(entity);
    }

    @Override
    public @Nullable ToDoubleFunction<int[]> liveValues(Entity parameter) {
      return liveValues.get(parameter.id());
    }

    @Override
    public void refresh(Entity entity) {
      changes.refresh(entity);
    }

    @Override
    public boolean isChanging(Entity entity) {
      return changes.isChanging(entity);
    }

    @Override
    public String salt(Entity entity) {
      return draws.salt(entity);
    }

    @Override
    public void noteCompiled(Expr.Reference reference, FrameLayout frameLayout) {
      commands.noteCompiled(reference, frameLayout);
    }

    @Override
    public SuffixedDefinition withCurrentValues(SuffixedDefinition definition) {
      return new CurrentSuffixes(definition, kept, problems::standing, symbols());
    }

    @Override
    public void fixColumns(Entity variable, DeclarationRange columns, ProgramArrays arrays) {
      FixedColumns.apply(variable, columns, arrays, problem(), environment);
    }

    @Override
    public GeneratedRows rows(Declaration.RowSource declaration) {
      return problems.rows(declaration);
    }
  }
}
