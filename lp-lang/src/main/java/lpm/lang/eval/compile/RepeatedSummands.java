package lpm.lang.eval.compile;

import java.util.ArrayList;
import java.util.List;
import lpm.lang.data.TupleTable;
import lpm.lang.data.store.TupleSet;
import lpm.lang.eval.linear.TermStack;
import lpm.lang.eval.run.Code;
import lpm.lang.eval.run.Frame;
import lpm.lang.eval.run.Loop;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Dummy;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Operator;
import lpm.lang.front.tree.Type;
import lpm.lang.plan.Uses;

/**
 * A sum such as {@code sum{t in HOURS, d in DAY_OF[t]} x[d]}, whose listed tuples give few distinct
 * summands. The loop visits only the first tuple of each kind. Its terms are then copied for every
 * tuple in turn, so that they are added in the written order and round the same way.
 */
final class RepeatedSummands {
  private static final int LEAST_REPEATS = 3;

  private final Expr.Iterated sum;
  private final EvaluatedFacts facts;
  private int[] kindOfTuple = {};
  private int kinds;

  RepeatedSummands(Expr.Iterated sum, EvaluatedFacts facts) {
    this.sum = sum;
    this.facts = facts;
  }

  /** Takes the innermost steps of the sum, and returns those that its loop should go through. */
  ListedSteps thin(ListedSteps listed) {
    Uses.Use use = facts.uses().of(sum.body());
    if (sum.indexing().condition() != null || use.isPinned() || !makesOnlyTerms(sum.body())) {
      return listed;
    }
    List<Dummy> dummies = listed.loops().dummies();
    List<Integer> read = new ArrayList<>();
    for (int column = 0; column < dummies.size(); column++) {
      if (use.dummies().contains(dummies.get(column).slot())) {
        read.add(column);
      }
    }
    return read.isEmpty() || read.size() == dummies.size() ? listed : firstOfEachKind(listed, read);
  }

  private ListedSteps firstOfEachKind(ListedSteps listed, List<Integer> read) {
    TupleSet tuples = listed.tuples();
    TupleTable keys = new TupleTable(read.size());
    TupleTable firsts = new TupleTable(tuples.dimension());
    int[] found = new int[tuples.size()];
    int[] key = new int[read.size()];
    for (int position = 0; position < found.length; position++) {
      for (int place = 0; place < key.length; place++) {
        key[place] = tuples.member(position, read.get(place));
      }
      if (keys.add(key)) {
        firsts.add(tuples.tuple(position));
      }
      found[position] = keys.find(key);
    }
    if (found.length < LEAST_REPEATS * keys.size()) {
      return listed;
    }
    kindOfTuple = found;
    kinds = keys.size();
    return new ListedSteps(listed.loops(), new TupleSet(firsts));
  }

  /** Anything else may make a helper column each time that it is evaluated. */
  private boolean makesOnlyTerms(Expr expr) {
    if (expr.type() != Type.LINEAR) {
      return true;
    } else if (expr instanceof Expr.VariableRef reference) {
      return facts.declarations().model().declaration(reference.entity())
          instanceof Declaration.Variable;
    } else if (expr instanceof Expr.Negation negation) {
      return makesOnlyTerms(negation.operand());
    }
    return expr instanceof Expr.Arithmetic chain
        && isLinearCombination(chain)
        && chain.operands().stream().allMatch(this::makesOnlyTerms);
  }

  private static boolean isLinearCombination(Expr.Arithmetic chain) {
    long forms = chain.operands().stream().filter(part -> part.type() == Type.LINEAR).count();
    return !chain.operators().contains(Operator.POWER)
        && (forms == 1 || !chain.operators().contains(Operator.MULTIPLY));
  }

  boolean wasThinned() {
    return kinds > 0;
  }

  /** The whole sum, from its thinned loop. */
  Code.Linear over(Loop loop, Code.Linear summand) {
    return (frame, terms) -> emit(loop, summand, frame, terms);
  }

  private void emit(Loop loop, Code.Linear summand, Frame frame, TermStack terms) {
    int start = terms.size();
    int[] marks = new int[kinds + 1];
    int merged = 0;
    int kind = 0;
    for (boolean more = loop.start(frame); more; more = loop.next(frame)) {
      marks[kind++] = terms.size();
      summand.emit(frame, terms);
      if (kind == kinds) {
        marks[kinds] = terms.size();
        kind = 0;
        terms.repeat(start, marks, kindOfTuple);
        if (terms.size() - start > 2L * merged) { // So that merging takes linear time in all.
          terms.merge(start);
          merged = terms.size() - start;
        }
      }
    }
  }
}
