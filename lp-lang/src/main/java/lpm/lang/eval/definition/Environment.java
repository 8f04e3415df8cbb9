package lpm.lang.eval.definition;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ToDoubleFunction;
import lpm.core.model.ProgramArrays;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.lang.data.SuppliedData;
import lpm.lang.data.Symbols;
import lpm.lang.data.store.Layout;
import lpm.lang.data.store.TupleSet;
import lpm.lang.eval.compile.CompiledForm;
import lpm.lang.eval.compile.Declarations;
import lpm.lang.eval.compile.ExpressionCompiler;
import lpm.lang.eval.linear.DeclarationRange;
import lpm.lang.eval.linear.IdSpace;
import lpm.lang.eval.linear.MemberIds;
import lpm.lang.eval.linear.SolvedValues;
import lpm.lang.eval.linear.UsedMembers;
import lpm.lang.eval.run.Code;
import lpm.lang.eval.run.ErrorSite;
import lpm.lang.eval.run.Frame;
import lpm.lang.eval.run.HelperVariables;
import lpm.lang.eval.run.ThreadState;
import lpm.lang.eval.run.TimeByDeclaration;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Entity;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.ModelTree;
import lpm.lang.logic.written.Margin;
import lpm.lang.logic.written.ValueSet;
import lpm.lang.plan.ValueSummary;
import org.jspecify.annotations.Nullable;

/**
 * One compilation of a model with its data. Nothing is evaluated before something needs it.
 *
 * <p>Threads may generate constraints at the same time. Each {@link Definition} has its own lock,
 * and holds it only while waiting for earlier declarations, so there is no deadlock.
 */
public final class Environment implements Declarations {
  /** The tuples that may be visited to look for a fault in a declaration that nothing uses. */
  private static final long REHEARSAL_BUDGET = 100_000;

  private SuppliedData data;
  private @Nullable SuppliedData dataAtSolve;
  private final EvaluationSettings settings;
  private AtomicReferenceArray<@Nullable Definition> definitions;
  private IdSpace ids = new IdSpace();
  private HelperVariables noHelpers = new HelperVariables(ids);
  private final TimeByDeclaration timeSpent;
  private @Nullable SessionState session;
  private volatile boolean isCancelled;
  private volatile @Nullable SolvedValues answer;
  private volatile @Nullable UsedMembers usedMembers;

  /** The data is this compilation's own, as table statements add to it. */
  public Environment(SuppliedData data, EvaluationSettings settings) {
    this.data = data;
    this.settings = settings;
    this.definitions = new AtomicReferenceArray<>(data.model().declarations().size());
    this.timeSpent = new TimeByDeclaration(definitions.length());
  }

  /** Lets a session change the model and its data from now on. */
  public void attach(SessionState state) {
    session = state;
  }

  /** Makes room for the declarations that a session has added. */
  public synchronized void fit() {
    int count = model().declarations().size();
    if (count > definitions.length()) {
      var longer = new AtomicReferenceArray<@Nullable Definition>(2 * count);
      for (int id = 0; id < definitions.length(); id++) {
        longer.set(id, definitions.get(id));
      }
      definitions = longer;
      timeSpent.fit(definitions.length());
    }
    data.fit();
  }

  @Override
  public ModelTree model() {
    return data.model();
  }

  @Override
  public Symbols symbols() {
    return data.symbols();
  }

  public IdSpace ids() {
    return ids;
  }

  @Override
  public TimeByDeclaration timeSpent() {
    return timeSpent;
  }

  public EvaluationSettings settings() {
    return settings;
  }

  @Override
  public Margin margin() {
    return settings.margin();
  }

  @Override
  public long seed() {
    return settings.seed();
  }

  @Override
  public boolean isPlanning() {
    return settings.planner();
  }

  public SuppliedData data() {
    return data;
  }

  /** Makes every running loop end with a CancellationException. */
  public void cancel() {
    isCancelled = true;
  }

  /** Lets loops run again after {@link #cancel}. */
  public void resume() {
    isCancelled = false;
  }

  @Override
  public boolean isCancelled() {
    return isCancelled;
  }

  public Definition definition(Entity entity) {
    Definition known = session == null ? definitions.get(entity.id()) : null;
    return known != null ? known : define(entity);
  }

  private synchronized Definition define(Entity entity) {
    if (session != null) {
      session.refresh(entity);
    }
    Definition definition = definitions.get(entity.id());
    if (definition == null) {
      definition = model().declaration(entity).acceptDeclaration(new Definer());
      definitions.set(entity.id(), definition);
    }
    return definition;
  }

  /** The definition that the suffixes of a variable, a constraint or an objective are read from. */
  public SuffixedDefinition suffixed(Entity entity) {
    var definition = (SuffixedDefinition) definition(entity);
    return session == null ? definition : session.withCurrentValues(definition);
  }

  /** Whether anything has needed a declaration since it was last forgotten. */
  public synchronized boolean isDefined(Entity entity) {
    return definitions.get(entity.id()) != null;
  }

  /** Forgets a declaration with its domain. Code that refers to it must be compiled again. */
  public synchronized void forget(Entity entity) {
    definitions.set(entity.id(), null);
  }

  /** Forgets all of a declaration but its domain. */
  public synchronized void forgetValues(Entity entity) {
    Definition definition = definitions.get(entity.id());
    if (definition != null) {
      definition.forgetValues();
    }
  }

  /** Deals out ids from the start again. All that holds one must be forgotten. */
  public void restartIds() {
    ids = new IdSpace();
    noHelpers = new HelperVariables(ids);
  }

  /** What a session has assigned to a set or a parameter; null outside a session. */
  public @Nullable AssignedMembers assigned(Entity entity) {
    return session == null ? null : session.assigned(entity);
  }

  @Nullable ToDoubleFunction<int[]> liveValues(Entity parameter) {
    return session == null ? null : session.liveValues(parameter);
  }

  @Override
  public boolean isChanging(Entity entity) {
    return session != null && session.isChanging(entity);
  }

  @Override
  public String salt(Entity entity) {
    return session == null ? entity.name() : session.salt(entity);
  }

  private Definition referred(Expr.Reference reference, ExpressionCompiler compiler) {
    if (session != null) {
      session.noteCompiled(reference, compiler.frameLayout());
    }
    return definition(reference.entity());
  }

  /** Makes the definition for each kind of declaration. */
  private final class Definer implements Declaration.DeclarationVisitor<Definition> {
    @Override
    public Definition visit(Declaration.SetDeclaration declaration) {
      return new SetDefinition(declaration, Environment.this);
    }

    @Override
    public Definition visit(Declaration.Parameter declaration) {
      return new ParameterDefinition(declaration, Environment.this);
    }

    @Override
    public Definition visit(Declaration.Variable declaration) {
      return new VariableDefinition(declaration, Environment.this);
    }

    @Override
    public Definition visit(Declaration.DefinedVariable declaration) {
      return new DefinedVariable(declaration, Environment.this);
    }

    @Override
    public Definition visit(Declaration.RowSource declaration) {
      return new ConstraintDefinition(declaration, Environment.this);
    }
  }

  @Override
  public Code.Numeric compile(Expr.ParameterRef reference, ExpressionCompiler compiler) {
    var parameter = (ParameterDefinition) referred(reference, compiler);
    return ReferenceCompiler.parameter(reference, parameter, compiler);
  }

  @Override
  public Code.Numeric compile(Expr.SuffixRef reference, ExpressionCompiler compiler) {
    var target = (SuffixedDefinition) referred(reference, compiler);
    return ReferenceCompiler.suffix(
        reference, session == null ? target : session.withCurrentValues(target), compiler);
  }

  @Override
  public Code.Set compile(Expr.SetRef reference, ExpressionCompiler compiler) {
    return ReferenceCompiler.set(
        reference, (SetDefinition) referred(reference, compiler), compiler);
  }

  @Override
  public CompiledForm compile(Expr.VariableRef reference, ExpressionCompiler compiler) {
    return ReferenceCompiler.variable(reference, referred(reference, compiler), compiler);
  }

  @Override
  public Layout layout(Entity entity) {
    return definition(entity).members().layout();
  }

  @Override
  public @Nullable ValueSummary summary(Entity entity, long budget) {
    return definition(entity).summary(budget);
  }

  /** Makes the rows of a constraint or an objective. */
  public GeneratedRows generate(Declaration.RowSource declaration) {
    return session == null ? generate(declaration, null) : session.rows(declaration);
  }

  /** Makes some of its rows, or with no choice all. */
  public GeneratedRows generate(Declaration.RowSource declaration, @Nullable RowChoice choice) {
    ThreadState thread = new ThreadState(this, Long.MAX_VALUE);
    return thread.onBehalfOf(
        declaration.entity(),
        () -> {
          GeneratedRows plain = choice == null ? PlainRow.of(declaration, this) : null;
          return plain != null
              ? plain
              : ((ConstraintDefinition) definition(declaration.entity())).generate(thread, choice);
        });
  }

  /** What rows that have no abs, min or max share. It stays empty. */
  HelperVariables noHelpers() {
    return noHelpers;
  }

  /**
   * Makes the columns known, so that provisional {@link GeneratedRows} can be generated for good.
   */
  public void setUsedMembers(@Nullable UsedMembers used) {
    usedMembers = used;
  }

  @Override
  public boolean knowsColumns() {
    return usedMembers != null;
  }

  @Override
  public @Nullable TupleSet columns(Entity variable) {
    UsedMembers used = usedMembers;
    return used != null && definition(variable) instanceof VariableDefinition known
        ? used.of(known.ids())
        : null;
  }

  /** The ids of a variable's members, or null if nothing has referred to it. */
  public @Nullable MemberIds idsOf(Declaration.Variable variable) {
    return definitions.get(variable.entity().id()) instanceof VariableDefinition known
        ? known.ids()
        : null;
  }

  /** Sets the bounds and the kind of a variable's columns. */
  public void describeColumns(
      Declaration.Variable variable, DeclarationRange columns, ProgramArrays arrays) {
    ((VariableDefinition) definition(variable.entity())).describe(columns, arrays);
    if (session != null) {
      session.fixColumns(variable.entity(), columns, arrays);
    }
  }

  /** The value nearest to a given one that the declaration of a variable allows a member. */
  public double nearestAllowed(
      Entity variable, long key, double value, Frame caller, ErrorSite site) {
    return ((VariableDefinition) definition(variable)).nearestTo(value, key, caller, site);
  }

  /** The values of each column of a variable that is declared in a set. */
  public List<ValueSet> allowedValues(Declaration.Variable variable, DeclarationRange columns) {
    return ((VariableDefinition) definition(variable.entity())).allowedValues(columns);
  }

  /** Raises any fault in the data of a declaration, whether or not anything uses it. */
  public void checkData(Entity entity) {
    definition(entity).checkData();
  }

  /** Warnings of the faults in declarations that generating the rows did not need. */
  public List<Diagnostic> dormantFaults(List<Declaration> declarations) {
    boolean[] isUsed = new boolean[definitions.length()];
    for (int id = 0; id < isUsed.length; id++) {
      isUsed[id] = definitions.get(id) != null;
    }
    List<Diagnostic> faults = new ArrayList<>();
    for (Declaration declaration : declarations) {
      try {
        checkData(declaration.entity());
        if (!isUsed[declaration.entity().id()]) {
          definition(declaration.entity()).rehearse(REHEARSAL_BUDGET);
        }
      } catch (InputException failure) {
        Diagnostic fault = failure.diagnostics().get(0);
        faults.add(
            new Diagnostic(
                Diagnostic.Severity.WARNING, fault.place(), fault.message(), fault.notes()));
      } catch (ThreadState.OverBudget tooLarge) {
        // Nothing needs this declaration, so it is not worth more time.
      }
    }
    return faults;
  }

  /** Forgets the values of sets and parameters, after the data has changed. */
  public synchronized void forgetData() {
    // A session finds out for itself what has changed.
    for (int id = 0; session == null && id < definitions.length(); id++) {
      if (definitions.get(id) instanceof SetDefinition
          || definitions.get(id) instanceof ParameterDefinition) {
        definitions.set(id, null);
      }
    }
  }

  /**
   * Makes a solution readable, to the declarations from {@code firstAfterSolve} on among others.
   */
  public void setAnswer(SolvedValues solved, int firstAfterSolve) {
    answer = solved;
    if (dataAtSolve == null) {
      dataAtSolve = data.copy();
    } else if (model().readsTableAfterSolve()) { // An earlier report has added to the data.
      data = dataAtSolve.copy();
      forgetData();
    }
    for (int id = 0; id < definitions.length(); id++) {
      Definition definition = definitions.get(id);
      if (id >= firstAfterSolve) {
        definitions.set(id, null);
      } else if (definition != null) {
        definition.forgetAnswer();
      }
    }
  }

  /** Null before solve. */
  public @Nullable SolvedValues answer() {
    return answer;
  }
}
