package lpm.core.mip;

import lpm.core.mip.domain.Problem;
import lpm.core.mip.search.Effort;
import lpm.core.mip.search.Incumbent;
import lpm.core.mip.search.Verdict;
import lpm.core.mip.search.Workspace;
import lpm.core.model.LinearProgram;
import lpm.core.presolve.Presolved;
import lpm.core.presolve.Presolver;

/**
 * The plan of a search: presolve, the root, the tree. Once many integers are fixed for good, it
 * starts again on what is left, with the cuts as rows. Its results are in the incumbent and in the
 * effort's bound.
 */
final class Search {
  private final Settings settings;
  private final Effort effort;
  private boolean relaxationUnbounded;

  Search(Settings settings, Effort effort) {
    this.settings = settings;
    this.effort = effort;
  }

  /** Searches a program that has the columns of the incumbent's, and is to be minimised. */
  void run(LinearProgram start, Incumbent best) {
    LinearProgram program = start;
    Incumbent incumbent = best;
    for (boolean first = true; !effort.shouldStop(); first = false) {
      if (settings.presolve()) {
        Presolved presolved = Presolver.presolve(program);
        program = presolved.program();
        incumbent = incumbent.derive(presolved);
      }
      if (first && effort.isMain()) {
        incumbent.polishSolutions();
      }
      Workspace workspace = new Workspace(new Problem(program), incumbent, effort);
      if (!searchUntilRestart(workspace)) {
        workspace.shouldStop();
        return;
      }
      program = workspace.problem.restrictedTo(workspace.domain, workspace.relaxation.rows());
    }
  }

  /** Whether the search ended because the objective of the root's LP falls without end. */
  boolean isRelaxationUnbounded() {
    return relaxationUnbounded;
  }

  private boolean searchUntilRestart(Workspace workspace) {
    Root root = new Root(workspace, settings);
    Heuristics heuristics = new Heuristics(workspace, settings);
    root.tighten();
    if (root.wantsRestart()) {
      return true;
    }
    if (workspace.shouldStop() || !effort.hasNodesLeft()) {
      return false;
    }
    heuristics.beforeRelaxation();
    if (workspace.shouldStop()) {
      return false;
    }
    Verdict verdict = root.solve();
    relaxationUnbounded = verdict == Verdict.UNBOUNDED;
    if (verdict == Verdict.SOLVED) {
      strengthen(root, heuristics);
    }
    if (root.wantsRestart() && !relaxationUnbounded) {
      return true;
    }
    effort.countNode();
    return !relaxationUnbounded
        && !workspace.shouldStop()
        && new Tree(workspace, root, heuristics).search();
  }

  private void strengthen(Root root, Heuristics heuristics) {
    heuristics.round();
    if (settings.cuts() && root.remainsOpen()) {
      root.addCuts(heuristics);
    }
    heuristics.atRoot(root);
  }
}
