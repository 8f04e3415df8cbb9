package lpm.lang.eval.domain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.Place;
import lpm.lang.data.store.Layout;
import lpm.lang.data.store.OpenLayout;
import lpm.lang.data.store.ProductLayout;
import lpm.lang.eval.compile.Declarations;
import lpm.lang.eval.compile.EvaluatedFacts;
import lpm.lang.eval.compile.ExpressionCompiler;
import lpm.lang.eval.run.ErrorSite;
import lpm.lang.eval.run.Frame;
import lpm.lang.eval.run.Loop;
import lpm.lang.eval.run.ThreadState;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Dummy;
import lpm.lang.front.tree.Entity;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Indexing;
import lpm.lang.plan.Interval;
import lpm.lang.plan.LoopFacts;
import lpm.lang.plan.Planner;
import lpm.lang.plan.Scope;
import org.jspecify.annotations.Nullable;

/** The domain of a declaration: which subscripts exist, and the key of each. Thread-safe. */
public final class DomainMembers {
  /** Receives the members of a domain. */
  public interface Visitor {
    void visit(long key, Frame frame, ErrorSite site);
  }

  private final Declarations declarations;
  private final Entity entity;
  private final Indexing domain;
  private final boolean hasCondition;
  private volatile @Nullable Layout layout;
  private volatile @Nullable MemberCode<DomainCheck> checkCode;

  public DomainMembers(Declarations declarations, Declaration declaration) {
    this.declarations = declarations;
    this.entity = declaration.entity();
    this.domain = declaration.domain();
    this.hasCondition = domain.condition() != null;
    this.layout = domain.entries().isEmpty() ? ProductLayout.SCALAR : null;
  }

  /** Threads that race here make equal code, so either may stay. */
  private MemberCode<DomainCheck> check() {
    MemberCode<DomainCheck> known = checkCode;
    if (known == null) {
      known = new MemberCode<>(this, compiler -> new DomainCheck(domain, compiler));
      checkCode = known;
    }
    return known;
  }

  public Entity entity() {
    return entity;
  }

  Indexing domain() {
    return domain;
  }

  public boolean hasCondition() {
    return hasCondition;
  }

  /** This never fails: if the domain's sets have no value, each reference finds that out. */
  public Layout layout() {
    Layout known = layout;
    return known != null ? known : makeLayout();
  }

  private synchronized Layout makeLayout() {
    Layout known = layout;
    if (known == null) {
      known = Layouts.of(domain, new EvaluatedFacts(declarations, entity));
      layout = known;
    }
    return known;
  }

  /** A new compiler for the declaration's own statement, outside its domain. */
  public ExpressionCompiler newCompiler() {
    return ExpressionCompiler.forNewFrame(
        new EvaluatedFacts(declarations, entity), declarations.salt(entity));
  }

  /** A frame in which nothing runs, as the caller of members that no expression asks for. */
  public Frame newRoot() {
    return newCompiler().newFrame();
  }

  /** The compiler for a {@link MemberCode}. */
  ExpressionCompiler newMemberCompiler() {
    ExpressionCompiler compiler = newCompiler();
    compiler.frameLayout().computesMembersOf(domain);
    return compiler.within(new LoopFacts(compiler.facts(), 0).inside(domain, Scope.TOP));
  }

  /** Bounds on an expression of the declaration, over all its members. */
  public Interval foresee(Expr expr, long budget) {
    LoopFacts knowledge = new LoopFacts(new EvaluatedFacts(declarations, entity), budget);
    return knowledge.interval(expr, knowledge.inside(domain, Scope.TOP));
  }

  /** The domain's dummies, as the subscripts of the member that a loop over it stands at. */
  public Reference current(ExpressionCompiler inside) {
    return new Reference(this, subscripts(domain), entity.span(), inside);
  }

  static List<Expr> subscripts(Indexing indexing) {
    List<Expr> subscripts = new ArrayList<>();
    for (Dummy dummy : indexing.dummies()) {
      subscripts.add(dummy.value());
    }
    return subscripts;
  }

  /** The key of subscripts that lie in the domain's sets, or else an error at the site. */
  public long keyOf(int[] subscripts, Frame caller, ErrorSite site) {
    long key = layout().find(subscripts, new int[subscripts.length]);
    if (key >= 0) {
      return key;
    }
    DomainCheck.Breach breach = breach(subscripts, caller, site);
    if (breach != null) {
      throw site.error(
          caller, breach.explain(site.span().place(), name(subscripts), entity, false));
    }
    return ((OpenLayout) layout()).add(subscripts);
  }

  /** The key of subscripts in data, or -1 if they are outside the domain. */
  public long find(int[] subscripts, int[] scratch, Frame root) {
    long key = layout().find(subscripts, scratch);
    if (key >= 0 && !hasCondition) {
      return key;
    }
    if (breach(subscripts, root, null) != null) {
      return -1;
    }
    return key >= 0 ? key : ((OpenLayout) layout()).add(subscripts);
  }

  /** Does the same where one search does not pay for keeping scratch space. */
  public long find(int[] subscripts, Frame root) {
    return find(subscripts, subscripts.clone(), root);
  }

  /** Why {@link #find} has refused subscripts. */
  public DomainCheck.Breach whyOutside(int[] subscripts, Frame root) {
    return Objects.requireNonNull(breach(subscripts, root, null));
  }

  /** The error for subscripts in data. */
  public Diagnostic outside(int[] subscripts, DomainCheck.Breach breach, Place place) {
    return breach.explain(place, name(subscripts), entity, true);
  }

  /**
   * Goes through the domain, unless that is expected to take more tuples than the budget.
   *
   * @param body what the visitor evaluates, if members for which that is zero may be left out
   */
  public void forEach(long budget, Planner.@Nullable Body body, Visitor visitor) {
    ExpressionCompiler.Nested nested = newCompiler().loop(domain, body);
    if (nested.inside().scope().runs() > budget) {
      throw new ThreadState.OverBudget();
    }
    Reference current = current(nested.inside());
    Loop loop = nested.loop();
    Frame frame = nested.inside().newFrame(budget);
    frame.thread.onBehalfOf(
        entity,
        () -> {
          for (boolean more = loop.start(frame); more; more = loop.next(frame)) {
            visitor.visit(current.key(frame), frame, current.site());
          }
          return frame;
        });
  }

  /** Checks the domain's condition. */
  public void admit(long key, Frame caller, ErrorSite site) {
    if (hasCondition) {
      MemberCode<DomainCheck> check = check();
      Frame frame = check.enter(key, caller, site);
      DomainCheck.Breach breach = check.code().breachOfCondition(frame);
      if (breach != null) {
        throw site.error(caller, breach.explain(site.span().place(), name(key), entity, false));
      }
      frame.release();
    }
  }

  private DomainCheck.@Nullable Breach breach(
      int[] subscripts, Frame caller, @Nullable ErrorSite site) {
    MemberCode<DomainCheck> check = check();
    Frame frame = check.enter(subscripts, caller, site);
    DomainCheck.Breach breach = check.code().breach(frame);
    frame.release();
    return breach;
  }

  public String name(long key) {
    return name(layout().tuple(key));
  }

  public String name(int[] subscripts) {
    return declarations.symbols().member(entity.name(), subscripts);
  }

  /** The error for a member that has no value, and no default. */
  public InputException missing(long key, boolean hasAnyData, Frame caller, ErrorSite site) {
    String name = entity.name();
    String help = "give it in the data, or declare `" + name + "` with a `default`";
    if (hasAnyData) {
      return site.error(
          caller, site.diagnostic("no value is given for `" + name(key) + "`").withHelp(help));
    }
    String message = "no data is given for the " + entity.kind().noun() + " `" + name + "`";
    return new InputException(Diagnostic.error(entity.span().place(), message).withHelp(help));
  }

  public InputException circular(long key, ErrorSite site) {
    return new InputException(
        site.diagnostic("`" + name(key) + "` is defined in terms of itself")
            .withHelp("a recursive definition needs a case that ends it, with `if`"));
  }
}
