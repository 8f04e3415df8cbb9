package lpm.core.mip;

import java.util.List;
import lpm.core.mip.cuts.Separator;
import lpm.core.mip.domain.Domain;
import lpm.core.mip.domain.Implications;
import lpm.core.mip.domain.IntList;
import lpm.core.mip.domain.Row;
import lpm.core.mip.search.Relaxation;
import lpm.core.mip.search.Verdict;
import lpm.core.mip.search.Workspace;
import org.jspecify.annotations.Nullable;

/** The work at the root, all of which holds for the whole tree: probing, cuts and fixings. */
final class Root {
  private static final long PROBING_WORK = lpm.core.mip.domain.Tune.i("probe", 2000000);
  private static final int MOST_ROUNDS = lpm.core.mip.domain.Tune.i("rounds", 50);
  private static final int MOST_STALLED_ROUNDS = lpm.core.mip.domain.Tune.i("stalls", 3);

  /** A round has stalled if it adds less than this share of what the cuts have gained so far. */
  private static final double LEAST_PROGRESS = lpm.core.mip.domain.Tune.d("prog", 0.01);

  /** The share of the integers that must be fixed for a restart to pay. */
  private static final double RESTART_SHARE = lpm.core.mip.domain.Tune.d("restart", 0.2);

  private final Workspace workspace;
  private final Domain domain;
  private final Relaxation relaxation;
  private final Settings settings;
  private final Implications implications;

  /** The root's dual proof for a cutoff of zero. Each better incumbent fixes more by it. */
  private @Nullable Row proof;

  private double provedCutoff = Double.POSITIVE_INFINITY;
  private final int freeAtStart;

  Root(Workspace workspace, Settings settings) {
    this.workspace = workspace;
    domain = workspace.domain;
    relaxation = workspace.relaxation;
    this.settings = settings;
    implications = new Implications(workspace.problem, workspace.propagator);
    freeAtStart = countFreeIntegers();
  }

  /** Tightens the bounds before any LP is solved, and takes a first bound from them. */
  void tighten() {
    if (workspace.propagate() && settings.presolve()) {
      IntList columns = new IntList();
      for (int column : workspace.problem.declaredIntegers()) {
        columns.add(column);
      }
      probe(columns, PROBING_WORK);
    }
    double constant = workspace.problem.program().objectiveConstant();
    workspace.raiseBound(constant + domain.leastActivity(workspace.problem.objective()));
  }

  private void probe(IntList columns, long budget) {
    long end = workspace.propagator.work() + budget;
    for (int index = 0; index < columns.size() && workspace.propagator.work() < end; index++) {
      if (workspace.shouldStop()) {
        return;
      }
      implications.probe(columns.get(index));
    }
  }

  /** Solves the root's LP, and offers its optimum if that is whole. */
  Verdict solve() {
    Verdict verdict = workspace.evaluate();
    if (verdict == Verdict.SOLVED) {
      workspace.raiseBound(relaxation.objective());
      proof = relaxation.dualProof(0);
      if (workspace.fractionalColumns().size() == 0) {
        workspace.incumbent.offer(relaxation.values());
      }
    }
    return verdict;
  }

  /** Solves the root's LP again, and tells whether there is still work to do on it. */
  boolean remainsOpen() {
    return !workspace.shouldStop() && solve() == Verdict.SOLVED && !workspace.shouldStop();
  }

  /** Adds rounds of cuts to the solved root, until they no longer raise its bound. */
  void addCuts(Heuristics heuristics) {
    Separator separator = new Separator(workspace, implications);
    double first = relaxation.objective();
    int rounds = settings.sideSearches() ? MOST_ROUNDS : MOST_ROUNDS / 5;
    for (int round = 0, stalled = 0; round < rounds && stalled < MOST_STALLED_ROUNDS; round++) {
      double before = relaxation.objective();
      List<Row> cuts = separator.separate();
      relaxation.addCuts(cuts);
      probe(workspace.fractionalColumns(), PROBING_WORK / 10);
      if (!remainsOpen()) {
        return;
      }
      double after = relaxation.objective();
      if (settings.sideSearches() && Boolean.getBoolean("v"))
        System.out.println(
            "round "
                + round
                + " "
                + after
                + " cuts "
                + cuts.size()
                + " rows "
                + workspace.problem.rows().size()
                + "/"
                + relaxation.rows().size()
                + " cols "
                + workspace.problem.columnCount()
                + " inc "
                + workspace.incumbent.objective()
                + " it "
                + workspace.effort.iterations()); // DBG
      boolean progressed =
          after - before > LEAST_PROGRESS * (after - first) + 1e-9 * Math.abs(after);
      stalled = progressed ? 0 : stalled + (cuts.isEmpty() ? 2 : 1);
      relaxation.dropSlackCuts();
      heuristics.round();
      if (!remainsOpen()) {
        return;
      }
    }
  }

  /** Draws what a better incumbent implies at the root, where the domain must be. */
  void fixByReducedCosts() {
    double cutoff = workspace.cutoff();
    if (workspace.propagate() && proof != null && cutoff < provedCutoff) {
      provedCutoff = cutoff;
      workspace.propagator.enforce(
          new Row(proof.columns, proof.values, proof.lower, proof.upper + cutoff));
    }
  }

  /** Whether so much is fixed at the root that presolving and cutting afresh would pay. */
  boolean wantsRestart() {
    return settings.presolve()
        && countFreeIntegers() < (1 - RESTART_SHARE) * freeAtStart
        && !workspace.shouldStop();
  }

  private int countFreeIntegers() {
    int free = 0;
    for (int column : workspace.problem.declaredIntegers()) {
      free += domain.isFixed(column) ? 0 : 1;
    }
    return free;
  }
}
