package lpm.core.mip.cuts;

import java.util.ArrayList;
import java.util.List;
import lpm.core.mip.domain.Implications;
import lpm.core.mip.domain.Problem;
import lpm.core.mip.domain.Row;
import lpm.core.mip.search.Relaxation;
import lpm.core.mip.search.Workspace;

/** Finds rounds of cuts at the root. Each holds for every solution within the root's bounds. */
public final class Separator {
  private final Workspace workspace;
  private final Implications implications;

  /** Every cut chosen so far. One that has left the relaxation may be violated again. */
  private final List<Row> earlier = new ArrayList<>();

  public Separator(Workspace workspace, Implications implications) {
    this.workspace = workspace;
    this.implications = implications;
  }

  /** Returns cuts that the optimum of the relaxation violates. */
  public List<Row> separate() {
    Problem problem = workspace.problem;
    Relaxation relaxation = workspace.relaxation;
    Point point = new Point(problem, workspace.domain, relaxation.rows(), relaxation.values());
    point.findVariableBounds(implications);
    CutPool pool = new CutPool(point);
    for (Row cut : earlier) {
      pool.offer(cut);
    }
    Aggregation aggregation = new Aggregation(point, pool);
    new ImplicationCuts(point, implications, pool).separate();
    new PathCuts(problem.program(), point, aggregation).separate();
    GomoryCuts.separate(point, relaxation, aggregation);
    List<Row> cuts =
        pool.select(lpm.core.mip.domain.Tune.i("nz", 2000) + problem.program().nonzeroCount() / 2);
    earlier.addAll(cuts);
    return cuts;
  }
}
