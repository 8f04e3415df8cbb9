package lpm.lang.eval.compile;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lpm.io.source.Span;
import lpm.lang.data.TupleTable;
import lpm.lang.data.store.SetAlgebra;
import lpm.lang.data.store.TupleSet;
import lpm.lang.eval.run.Code;
import lpm.lang.eval.run.ErrorSite;
import lpm.lang.eval.run.Frame;
import lpm.lang.eval.run.Loop;
import lpm.lang.eval.run.Tuple;
import lpm.lang.front.tree.Dummy;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.SetOperator;
import lpm.lang.front.tree.Type;
import lpm.lang.plan.Uses;

/** Compiles an expression to a set, whose members keep the order in which they arise. */
final class SetCompiler implements Expr.FamilyVisitor<Code.Set>, Expr.SetValuedVisitor<Code.Set> {
  private static final int MOST_MEMBERS = 100_000_000;

  /** A set that has grown to this size is counted before any more of it is stored. */
  private static final int LARGE = 1 << 22;

  private final ExpressionCompiler compiler;

  private SetCompiler(ExpressionCompiler compiler) {
    this.compiler = compiler;
  }

  static Code.Set compile(Expr expr, ExpressionCompiler compiler) {
    compiler.frameLayout().allowTuple(expr.dimension());
    return expr.acceptFamily(new SetCompiler(compiler));
  }

  @Override
  public Code.Set visit(Expr.Numeric expr) {
    throw ExpressionCompiler.mistyped(expr, Type.SET);
  }

  @Override
  public Code.Set visit(Expr.Symbolic expr) {
    throw ExpressionCompiler.mistyped(expr, Type.SET);
  }

  @Override
  public Code.Set visit(Expr.Logical expr) {
    throw ExpressionCompiler.mistyped(expr, Type.SET);
  }

  @Override
  public Code.Set visit(Expr.SetValued expr) {
    return expr.acceptSetValued(this);
  }

  @Override
  public Code.Set visit(Expr.ParameterRef expr) {
    throw ExpressionCompiler.mistyped(expr, Type.SET);
  }

  @Override
  public Code.Set visit(Expr.SuffixRef expr) {
    throw ExpressionCompiler.mistyped(expr, Type.SET);
  }

  /** The only such set is that of all numbers, and an interval is a part of it. */
  @Override
  public Code.Set visit(Expr.Call expr) {
    ErrorSite site = compiler.site(expr.span());
    return frame -> {
      throw site.error(
          frame,
          site.diagnostic(
                  "the members of `" + ErrorWording.source(expr.span()) + "` cannot be listed")
              .withNote("data can be tested against an interval, with `in` or `within`")
              .withHelp(
                  "for a variable, write the interval itself after `in`, not the name of a set"));
    };
  }

  @Override
  public Code.Set visit(Expr.Conditional expr) {
    Code.Logical condition = compiler.condition(expr.condition());
    Code.Set then = compiler.set(expr.then());
    Code.Set otherwise = compiler.set(expr.otherwise());
    return frame -> condition.test(frame) ? then.set(frame) : otherwise.set(frame);
  }

  @Override
  public Code.Set visit(Expr.SetRef expr) {
    return compiler.declarations().compile(expr, compiler);
  }

  @Override
  public Code.Set visit(Expr.Range expr) {
    return new Progression(expr, compiler);
  }

  @Override
  public Code.Set visit(Expr.SetOf expr) {
    return collect(compiler.loop(expr.indexing()), expr.tuple(), isCountable(expr), expr.span());
  }

  /** Whether each pass of the loop gives a new member, and a second run would give the same. */
  private static boolean isCountable(Expr.SetOf expr) {
    Set<Dummy> missing = new HashSet<>(expr.indexing().dummies());
    for (Expr component : expr.tuple()) {
      if (component instanceof Expr.DummyRef reference) {
        missing.remove(reference.dummy());
      }
    }
    return missing.isEmpty() && !new Uses(null).of(expr).isPinned();
  }

  @Override
  public Code.Set visit(Expr.SetLiteral literal) {
    Tuple[] tuples = new Tuple[literal.tuples().size()];
    for (int next = 0; next < tuples.length; next++) {
      tuples[next] = compiler.tuple(literal.tuples().get(next));
    }
    return frame -> {
      TupleTable members = new TupleTable(literal.dimension());
      for (int next = 0; next < tuples.length; next++) {
        if (!members.add(tuples[next].values(frame))) {
          List<Expr> repeat = literal.tuples().get(next);
          ErrorSite site =
              compiler.site(repeat.get(0).span().to(repeat.get(repeat.size() - 1).span()));
          String member = compiler.symbols().tuple(tuples[next].copy(frame));
          throw site.error(frame, member + " is listed twice in this set");
        }
      }
      return new TupleSet(members);
    };
  }

  @Override
  public Code.Set visit(Expr.SetOperation chain) {
    Code.Set[] operands = compiler.sets(chain.operands());
    ErrorSite site = compiler.site(chain.span());
    if (Collections.frequency(chain.operators(), SetOperator.CROSS) == operands.length - 1) {
      return product(operands, site);
    }
    return frame -> {
      TupleSet result = operands[0].set(frame);
      int next = 1;
      while (next < operands.length) {
        SetOperator operator = chain.operators().get(next - 1);
        int last = lastOfRun(chain, next);
        TupleSet right =
            last == next
                ? operands[next].set(frame)
                : union(
                    Arrays.copyOfRange(operands, next, last + 1), chain.dimension(), frame, site);
        long work =
            switch (operator) {
              case CROSS -> (long) result.size() * right.size();
              case UNION, SYMDIFF -> (long) result.size() + right.size();
              case DIFF -> result.size();
              case INTER -> Math.min(result.size(), right.size());
            };
        checkSize((double) work, frame, site);
        frame.thread.visit(work);
        result = SetAlgebra.apply(operator, result, right);
        next = last + 1;
      }
      return result;
    };
  }

  /**
   * The last of the operands, from one on, that are best joined first. Adding or taking away many
   * sets one by one would copy the result for each.
   */
  private static int lastOfRun(Expr.SetOperation chain, int first) {
    SetOperator operator = chain.operators().get(first - 1);
    int end = first;
    while (end < chain.operands().size()
        && chain.operators().get(end - 1) == operator
        && (operator == SetOperator.UNION
            || (operator == SetOperator.DIFF
                && chain.operands().get(end) instanceof Expr.SetLiteral))) {
      end++;
    }
    return end - first > 2 ? end - 1 : first;
  }

  private static TupleSet union(Code.Set[] operands, int dimension, Frame frame, ErrorSite site) {
    TupleTable members = new TupleTable(dimension);
    for (Code.Set operand : operands) {
      TupleSet set = operand.set(frame);
      checkSize(set.size(), frame, site);
      frame.thread.visit(set.size());
      for (int position = 0; position < set.size(); position++) {
        members.add(set.copy(position, frame.tuple));
      }
      checkSize(members.size(), frame, site);
    }
    return new TupleSet(members);
  }

  /** The distinct values that a tuple takes in a loop. */
  static Code.Set collect(ExpressionCompiler.Nested nested, List<Expr> components, Span span) {
    return collect(nested, components, /* isCountable= */ false, span);
  }

  private static Code.Set collect(
      ExpressionCompiler.Nested nested, List<Expr> components, boolean isCountable, Span span) {
    Loop loop = nested.loop();
    Tuple tuple = nested.inside().tuple(components);
    ErrorSite site = nested.inside().site(span);
    return frame -> {
      TupleTable members = new TupleTable(components.size());
      for (boolean more = loop.start(frame); more; more = loop.next(frame)) {
        members.add(tuple.values(frame));
        checkSize(members.size(), frame, site);
        if (isCountable && members.size() == LARGE) {
          checkRest(loop, frame, site);
        }
      }
      return new TupleSet(members);
    };
  }

  /** Counts the passes after the first {@link #LARGE}, and brings the loop back to where it was. */
  private static void checkRest(Loop loop, Frame frame, ErrorSite site) {
    for (int size = LARGE + 1; loop.next(frame); size++) {
      checkSize(size, frame, site);
    }
    loop.start(frame);
    for (int size = 1; size < LARGE; size++) {
      loop.next(frame);
    }
  }

  /** A chain of {@code cross}, whose size is known before any part of it is stored. */
  private static Code.Set product(Code.Set[] operands, ErrorSite site) {
    return frame -> {
      TupleSet[] factors = new TupleSet[operands.length];
      double size = 1;
      for (int next = 0; next < factors.length; next++) {
        factors[next] = operands[next].set(frame);
        size *= factors[next].size();
        if (next > 0) {
          checkSize(size, frame, site);
          frame.thread.visit((long) size);
        }
      }
      TupleSet result = factors[0];
      for (int next = 1; next < factors.length; next++) {
        result = SetAlgebra.apply(SetOperator.CROSS, result, factors[next]);
      }
      return result;
    };
  }

  static void checkSize(double size, Frame frame, ErrorSite site) {
    if (size > MOST_MEMBERS) {
      throw site.limit(
          frame,
          "this set has too many members",
          "a set can have 10^8 members, unless it is a range");
    }
  }
}
