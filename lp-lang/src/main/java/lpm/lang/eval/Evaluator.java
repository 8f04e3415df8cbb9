package lpm.lang.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.source.Span;
import lpm.lang.data.SuppliedData;
import lpm.lang.data.Symbols;
import lpm.lang.data.store.TupleSet;
import lpm.lang.eval.compile.EvaluatedFacts;
import lpm.lang.eval.compile.ExpressionCompiler;
import lpm.lang.eval.definition.Definition;
import lpm.lang.eval.definition.Environment;
import lpm.lang.eval.definition.GivenMembers;
import lpm.lang.eval.definition.ParameterDefinition;
import lpm.lang.eval.definition.SetDefinition;
import lpm.lang.eval.domain.DomainMembers;
import lpm.lang.eval.linear.DeclarationRange;
import lpm.lang.eval.linear.SolvedValues;
import lpm.lang.eval.run.Code;
import lpm.lang.eval.run.ErrorSite;
import lpm.lang.eval.run.Frame;
import lpm.lang.eval.run.FrameLayout;
import lpm.lang.front.tree.Builtin;
import lpm.lang.front.tree.Dummy;
import lpm.lang.front.tree.Entity;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Indexing;
import lpm.lang.front.tree.ModelTree;
import lpm.lang.front.tree.Suffix;
import lpm.lang.front.tree.Type;
import lpm.lang.function.RandomStream;
import lpm.lang.plan.Planner;
import lpm.lang.plan.Scope;

/**
 * Evaluates the expressions of one statement, such as printf, within one scope. Compile each
 * expression once and run it often; faults are InputExceptions. For one thread.
 */
public final class Evaluator {
  private final Environment environment;
  private final ExpressionCompiler compiler;
  private final Frame frame;

  /** A compiled indexing expression. */
  public final class Domain {
    private final ExpressionCompiler.Nested nested;

    private Domain(ExpressionCompiler.Nested nested) {
      this.nested = nested;
      frame.fit();
    }

    /** The evaluator for expressions that may use the dummies. */
    public Evaluator inside() {
      return new Evaluator(environment, nested.inside(), frame);
    }

    /** Runs the body with the dummies bound to each tuple in turn. */
    public void forEach(Runnable body) {
      for (boolean more = start(); more; more = next()) {
        body.run();
      }
    }

    /** Binds the dummies to the first tuple, and tells whether there is one. */
    public boolean start() {
      return nested.loop().start(frame);
    }

    /** Binds them to the next tuple, and tells whether there is one. */
    public boolean next() {
      return nested.loop().next(frame);
    }
  }

  private Evaluator(Environment environment, ExpressionCompiler compiler, Frame frame) {
    this.environment = environment;
    this.compiler = compiler;
    this.frame = frame;
  }

  /**
   * The evaluator for a statement that stands within no other.
   *
   * @param number counts the statements on its side of solve, to give each its own random numbers
   */
  public static Evaluator ofStatement(int number, Environment environment) {
    String salt = number + (environment.answer() == null ? " before" : " after");
    ExpressionCompiler compiler =
        ExpressionCompiler.forNewFrame(new EvaluatedFacts(environment, null), salt);
    return new Evaluator(environment, compiler, compiler.newFrame());
  }

  /**
   * The evaluator for a command within loops that something else runs. Use {@link #restart} before
   * each run.
   */
  public static Evaluator ofCommand(List<Dummy> outer, Environment environment) {
    ExpressionCompiler compiler =
        ExpressionCompiler.forNewFrame(new EvaluatedFacts(environment, null), "");
    if (!outer.isEmpty()) {
      // To the planner, the dummies run over a set that is drawn at random: it can assume nothing.
      Span span = outer.get(0).span();
      Expr draw = new Expr.Call(Builtin.UNIFORM01, List.of(), Type.NUMERIC, span);
      Expr set =
          new Expr.SetLiteral(List.of(Collections.nCopies(outer.size(), draw)), outer.size(), span);
      var entry = new Indexing.Entry(List.copyOf(outer), set, span);
      compiler = compiler.within(Scope.TOP.inside(new Scope.Binding(entry, null, 1)));
      compiler.frameLayout().computesMembersOf(new Indexing(List.of(entry), null, span));
    }
    return new Evaluator(environment, compiler, compiler.newFrame());
  }

  /**
   * Binds the dummies outside a command.
   *
   * @param isStale whether anything that the command reads has changed since its last run
   */
  public void restart(int[] outer, RandomStream random, boolean isStale) {
    if (isStale) {
      frame.forgetCaches();
    }
    int[] slots = frame.frameLayout.memberSlots();
    for (int next = 0; next < slots.length; next++) {
      frame.slots[slots[next]] = outer[next];
    }
    frame.random = random;
  }

  /** Whether code in a frame of this layout is the evaluator's own. */
  public boolean runs(FrameLayout frameLayout) {
    return frame.frameLayout == frameLayout;
  }

  public Environment environment() {
    return environment;
  }

  public ModelTree model() {
    return environment.model();
  }

  public Symbols symbols() {
    return compiler.symbols();
  }

  /** This compilation's data. After adding to it, call {@link #dataChanged}. */
  public SuppliedData data() {
    return environment.data();
  }

  public void dataChanged() {
    environment.forgetData();
  }

  public DoubleSupplier number(Expr expr) {
    Code.Numeric node = fitted(compiler.number(expr));
    return () -> node.number(frame);
  }

  public IntSupplier symbol(Expr expr) {
    Code.Symbolic node = fitted(compiler.symbol(expr));
    return () -> node.symbol(frame);
  }

  public Supplier<String> text(Expr expr) {
    Code.Textual node = fitted(compiler.text(expr));
    return () -> node.text(frame);
  }

  public BooleanSupplier condition(Expr expr) {
    Code.Logical node = fitted(compiler.condition(expr));
    return () -> node.test(frame);
  }

  public Supplier<TupleSet> set(Expr expr) {
    Code.Set node = fitted(compiler.set(expr));
    return () -> node.set(frame);
  }

  /** The terms of a linear form, such as {@code 2 x[1]}. */
  public Supplier<List<String>> terms(Expr form) {
    TermList terms = fitted(new TermList(form, compiler, environment));
    return () -> terms.lines(frame);
  }

  public Domain loop(Indexing indexing) {
    return new Domain(compiler.loop(indexing));
  }

  /** A loop that may leave out tuples for which a condition certainly holds. */
  public Domain loopUnless(Indexing indexing, Expr condition) {
    return new Domain(compiler.loop(indexing, new Planner.Body(condition, true, false)));
  }

  private <T> T fitted(T node) {
    frame.fit();
    return node;
  }

  /** An error with the values of the enclosing indices. */
  public InputException error(Span span, String message) {
    return compiler.site(span).error(frame, message);
  }

  /** The same for an error that has notes. The span is that of its place. */
  public InputException error(Span span, Diagnostic error) {
    return compiler.site(span).error(frame, error);
  }

  /** The subscripts of every member of a declaration's domain, in order. */
  public List<int[]> domain(Entity entity) {
    DomainMembers members = definition(entity).members();
    List<int[]> tuples = new ArrayList<>();
    members.forEach(
        Long.MAX_VALUE, null, (key, own, site) -> tuples.add(members.layout().tuple(key)));
    return tuples;
  }

  /** The subscripts of the members of a set or a parameter that have been given a value. */
  public List<int[]> given(Entity entity) {
    return GivenMembers.of(entity, environment, () -> domain(entity));
  }

  /** After solve, the subscripts of the members of a variable that are columns, in order. */
  public List<int[]> columns(Entity variable) {
    SolvedValues answer = environment.answer();
    if (answer == null) { // In a script every member has a value.
      return domain(variable);
    }
    DeclarationRange section = answer.section(variable);
    List<int[]> tuples = new ArrayList<>();
    for (int column = section.start(); column < section.end(); column++) {
      tuples.add(section.layout().tuple(section.key(column)));
    }
    return tuples;
  }

  public boolean hasValue(Entity parameter, int[] subscripts, Span span) {
    return ((ParameterDefinition) definition(parameter))
        .hasValue(key(parameter, subscripts, compiler.site(span)));
  }

  /** The value of a member of a parameter; that of a symbolic one is a code. */
  public double parameter(Entity entity, int[] subscripts, Span span) {
    ErrorSite site = compiler.site(span);
    return ((ParameterDefinition) definition(entity))
        .value(key(entity, subscripts, site), frame, site);
  }

  /** The value of a set, or of a member of an array of sets. */
  public TupleSet set(Entity entity, int[] subscripts, Span span) {
    ErrorSite site = compiler.site(span);
    return ((SetDefinition) definition(entity)).value(key(entity, subscripts, site), frame, site);
  }

  /** A suffix of a member of a variable, a constraint or an objective. */
  public double suffix(Entity entity, int[] subscripts, Suffix suffix, Span span) {
    ErrorSite site = compiler.site(span);
    return environment.suffixed(entity).read(suffix, key(entity, subscripts, site), frame, site);
  }

  private long key(Entity entity, int[] subscripts, ErrorSite site) {
    DomainMembers members = definition(entity).members();
    long key = members.keyOf(subscripts, frame, site);
    members.admit(key, frame, site);
    return key;
  }

  private Definition definition(Entity entity) {
    return environment.definition(entity);
  }
}
