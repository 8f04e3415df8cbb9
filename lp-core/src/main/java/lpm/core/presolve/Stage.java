package lpm.core.presolve;

import java.util.List;
import lpm.core.model.LinearProgram;
import org.jspecify.annotations.Nullable;

/** The way from one problem to a smaller one: what was kept, and the steps in their order. */
record Stage(LinearProgram source, LinearProgram result, Remainder kept, List<Undo> undos) {
  /** Turns a point of the result into one of the source. */
  @SuppressWarnings("ReferenceEquality") // A stage that did nothing hands its source on.
  RestoredPoint restore(RestoredPoint small) {
    if (result == source) {
      return small;
    }
    RestoredPoint point =
        new RestoredPoint(source.rowCount(), source.columnCount(), small.costWeight);
    for (int place = 0; place < result.rowCount(); place++) {
      int row = kept.row(place);
      point.activity[row] = small.activity[place];
      point.dual[row] = small.dual[place];
      point.rowStatus.set(row, small.rowStatus.get(place));
    }
    for (int place = 0; place < result.columnCount(); place++) {
      int column = kept.column(place);
      point.value[column] = small.value[place];
      point.reducedCost[column] = small.reducedCost[place];
      point.columnStatus.set(column, small.columnStatus.get(place));
    }
    for (int step = undos.size() - 1; step >= 0; step--) {
      undos.get(step).undo(point);
    }
    return point;
  }

  /** Turns images of the result's columns into images of the source's. */
  @Nullable ColumnImage[] restore(@Nullable ColumnImage[] small) {
    @Nullable ColumnImage[] images = new ColumnImage[source.columnCount()];
    for (int place = 0; place < small.length; place++) {
      images[kept.column(place)] = small[place];
    }
    for (int step = undos.size() - 1; step >= 0; step--) {
      undos.get(step).undo(images);
    }
    return images;
  }
}
