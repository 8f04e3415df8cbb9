package lpm.lang.eval.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lpm.lang.data.TupleTable;
import lpm.lang.data.store.TupleSet;
import lpm.lang.eval.run.FrameLayout;
import lpm.lang.eval.run.LoopLevel;
import lpm.lang.front.tree.Dummy;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Indexing;
import lpm.lang.plan.Plan;
import lpm.lang.plan.Uses;
import org.jspecify.annotations.Nullable;

/**
 * Steps such as {@code t in HOURS, d in DAY_OF[t]} that yield the same tuples on each of many runs.
 * They are listed once, and become one loop that opens no set for each tuple.
 *
 * @param tuples the values of their dummies, followed by the position in the first step's set
 */
record ListedSteps(Indexing loops, TupleSet tuples) {
  private static final double LEAST_RUNS = 8;
  private static final int LEAST_MEMBERS = 64;
  private static final long MOST_TUPLES = 500_000;

  /** The first of some steps, if they are worth listing and that raises no error. */
  static @Nullable ListedSteps find(List<Plan.Step> steps, ExpressionCompiler compiler) {
    Indexing.Entry first = steps.get(0).binding().entry();
    TupleSet members = steps.get(0).binding().set();
    if (!compiler.isPlanning()
        || compiler.scope().runs() < LEAST_RUNS
        || members == null
        || members.size() < LEAST_MEMBERS
        || !first.filters().isEmpty()
        || !(isScanned(steps.get(0)) || visitsMost(steps.get(0), members))) {
      return null;
    }
    List<Indexing.Entry> entries = new ArrayList<>(List.of(first));
    while (entries.size() < steps.size()
        && steps.get(entries.size() - 1).tests().isEmpty()
        && followsFromEarlier(steps.get(entries.size()), compiler)) {
      entries.add(steps.get(entries.size()).binding().entry());
    }
    if (entries.size() == 1) {
      return null;
    }
    Indexing loops = new Indexing(entries, null, first.span());
    List<Expr> dummies = new ArrayList<>();
    for (Dummy dummy : loops.dummies()) {
      dummies.add(dummy.value());
    }
    TupleSet tuples = compiler.facts().list(loops, dummies, MOST_TUPLES);
    return tuples == null ? null : new ListedSteps(loops, withPositions(tuples, members));
  }

  int count() {
    return loops.entries().size();
  }

  LoopLevel level(FrameLayout frameLayout) {
    int[] slots = Arrays.copyOf(frameLayout.slotsOf(loops.dummies()), tuples.dimension());
    slots[slots.length - 1] = frameLayout.newPositionSlot(loops.entries().get(0));
    return new LoopLevel(tuples, slots, frameLayout);
  }

  private static boolean isScanned(Plan.Step step) {
    return step.guide().isEmpty() && step.cuts().isEmpty();
  }

  /** A guide only saves time, so one that skips the same few members on each run can be ignored. */
  private static boolean visitsMost(Plan.Step step, TupleSet members) {
    return step.shortcut() == null
        && step.guide().size() == 1
        && step.guide().get(0).key().isEmpty()
        && 2 * step.binding().fanOut() >= members.size();
  }

  /** Whether a step's set changes with the steps before it, and with no loop outside them. */
  private static boolean followsFromEarlier(Plan.Step step, ExpressionCompiler outside) {
    Uses.Use use = outside.facts().uses().of(step.binding().entry());
    return isScanned(step)
        && step.binding().set() == null
        && !use.isPinned()
        && outside.scope().depthOf(use) == 0;
  }

  private static TupleSet withPositions(TupleSet tuples, TupleSet first) {
    TupleTable table = new TupleTable(tuples.dimension() + 1, tuples.size());
    int[] tuple = new int[table.dimension()];
    for (int next = 0; next < tuples.size(); next++) {
      tuple[tuples.dimension()] = first.find(tuples.copy(next, tuple));
      table.add(tuple);
    }
    return new TupleSet(table);
  }
}
