package lpm.lang.logic.helper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lpm.core.model.LinearProgram;
import lpm.core.model.Names;
import lpm.core.problem.Problem;
import lpm.lang.front.tree.Declaration;
import lpm.lang.logic.written.Affine;
import lpm.lang.logic.written.ProblemDraft;
import org.jspecify.annotations.Nullable;

/**
 * A draft with its helpers in their final places, and the way back to the model.
 *
 * <p>The model's columns keep their numbers, and its rows their order, less those of logical
 * constraints. The helpers follow, declaration by declaration. Those that no row holds are left
 * out.
 */
public final class Extension {
  /** The helper columns and rows of one declaration, each from a start up to an end. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Share(
      Declaration declaration,
      int firstColumn,
      long[] columnKeys,
      int firstRow,
      int rows,
      long nonzeros) {}

  private final ProblemDraft draft;
  private final List<Share> shares = new ArrayList<>();
  private final List<ToDoubleFunction<double[]>> trueValues = new ArrayList<>();
  private final List<ColumnPool.Serving> columnMembers = new ArrayList<>();
  private final List<ColumnPool.Serving> rowMembers = new ArrayList<>();
  private final List<ColumnPool.Serving> sideMembers = new ArrayList<>();
  private final Map<Integer, ColumnPool.Serving> integerCauses = new TreeMap<>();
  private final List<Additions.FixedProduct> fixedProducts;
  private final int[] numbers;
  private final int ownRows;
  private final ColumnPool.@Nullable Serving firstWithMargin;
  private @Nullable FinalArrays parts;

  public Extension(
      LinearProgram program,
      ProblemDraft draft,
      ColumnPool columns,
      Additions additions,
      List<ColumnPool.Serving> madeWhole) {
    this.draft = draft;
    firstWithMargin = additions.firstWithMargin;
    fixedProducts = additions.fixedProducts;
    numbers = new int[draft.columns() + columns.helpers.size()];
    Arrays.setAll(numbers, column -> column < draft.columns() ? column : -1);
    FinalArrays arrays = new FinalArrays(program, draft, columns, additions, numbers);
    ownRows = arrays.ownRows();
    madeWhole.forEach(this::blame);
    columns.helpers.forEach(helper -> trueValues.add(helper.trueValue));
    for (Group group : groups(columns, additions)) {
      place(group, columns, arrays);
    }
    for (Additions.Side side : additions.sides) {
      sideMembers.add(side.serving());
      blame(side.serving());
    }
    parts = arrays;
  }

  /** What one declaration has asked for: helpers by their position, and rows. */
  private record Group(
      Declaration declaration,
      ProblemDraft.@Nullable Writer writer,
      List<Integer> helpers,
      List<Additions.Row> rows) {
    Group(Declaration declaration, ProblemDraft.@Nullable Writer writer) {
      this(declaration, writer, new ArrayList<>(), new ArrayList<>());
    }
  }

  private List<Group> groups(ColumnPool columns, Additions additions) {
    Map<Integer, Group> groups = new LinkedHashMap<>();
    for (ProblemDraft.Writer writer : draft.writers()) {
      groups.put(writer.declaration().entity().id(), new Group(writer.declaration(), writer));
    }
    Function<ColumnPool.Serving, Group> groupOf =
        member ->
            groups.computeIfAbsent(
                member.declaration().entity().id(), id -> new Group(member.declaration(), null));
    for (int helper = 0; helper < columns.helpers.size(); helper++) {
      if (columns.helpers.get(helper).isUsed) {
        groupOf.apply(columns.helpers.get(helper).serving).helpers().add(helper);
      }
    }
    for (Additions.Row row : additions.helperRows) {
      groupOf.apply(row.serving()).rows().add(row);
    }
    return List.copyOf(groups.values());
  }

  /** Helpers that stand in for columns of the draft come first, with the keys of those. */
  private void place(Group group, ColumnPool columns, FinalArrays arrays) {
    List<Integer> order = group.helpers();
    order.sort(
        Comparator.comparingLong(
            helper -> Integer.toUnsignedLong(columns.helpers.get(helper).draftColumn)));
    int firstColumn = draft.columns() + columnMembers.size();
    long[] keys = new long[order.size()];
    long nextKey = 0;
    for (int place = 0; place < keys.length; place++) {
      ColumnPool.Helper helper = columns.helpers.get(order.get(place));
      keys[place] =
          helper.draftColumn >= 0 && group.writer() != null
              ? group.writer().termColumns().key(helper.draftColumn)
              : nextKey;
      nextKey = Math.max(nextKey, keys[place] + 1);
      numbers[draft.columns() + order.get(place)] = firstColumn + place;
      columnMembers.add(helper.serving);
      arrays.addColumn(helper);
      if (helper.kind == ColumnPool.Kind.BINARY) {
        blame(helper.serving);
      }
    }
    int firstRow = ownRows + rowMembers.size();
    long nonzeros = 0;
    for (Additions.Row row : group.rows()) {
      rowMembers.add(row.serving());
      arrays.addRow(row);
      nonzeros += row.form().size();
    }
    shares.add(
        new Share(group.declaration(), firstColumn, keys, firstRow, group.rows().size(), nonzeros));
  }

  private void blame(ColumnPool.Serving member) {
    integerCauses.putIfAbsent(member.declaration().entity().id(), member);
  }

  public List<Share> shares() {
    return shares;
  }

  /** Builds the problem, once, and lets go of all that only served to build it. */
  public Problem build(Names rowNames, Names columnNames) {
    Problem problem = Objects.requireNonNull(parts).build(rowNames, columnNames);
    parts = null;
    return problem;
  }

  public ProblemDraft draft() {
    return draft;
  }

  /** How many of the problem's rows are the model's own. */
  public int ownRows() {
    return ownRows;
  }

  /** Null for a row of the model. */
  public ColumnPool.@Nullable Serving memberOfRow(int row) {
    return row < ownRows ? null : rowMembers.get(row - ownRows);
  }

  /** Null for a column of the model. */
  public ColumnPool.@Nullable Serving memberOfColumn(int column) {
    return column < draft.columns() ? null : columnMembers.get(column - draft.columns());
  }

  /** The sources that some rows and side constraints of a problem are helpers of. */
  public Set<Integer> sourcesOf(Collection<Integer> rows, Collection<Integer> sides) {
    return Stream.concat(
            rows.stream()
                .map(row -> row - ownRows)
                .filter(row -> row >= 0 && row < rowMembers.size())
                .map(rowMembers::get),
            sides.stream().filter(side -> side < sideMembers.size()).map(sideMembers::get))
        .map(ColumnPool.Serving::source)
        .collect(Collectors.toSet());
  }

  public List<ColumnPool.Serving> membersOfSides() {
    return sideMembers;
  }

  /** The first member of each declaration that needs a binary, an integer or a side constraint. */
  public List<ColumnPool.Serving> integerCauses() {
    return List.copyOf(integerCauses.values());
  }

  /** Null if no member needs the margin. */
  public ColumnPool.@Nullable Serving firstWithMargin() {
    return firstWithMargin;
  }

  /** A point of the problem, with each helper at its true value. */
  public double[] withTrueValues(double[] point) {
    double[] all = withAllHelpers(point);
    double[] completed = Arrays.copyOf(point, draft.columns() + columnMembers.size());
    for (int column = draft.columns(); column < all.length; column++) {
      if (numbers[column] >= 0) {
        completed[numbers[column]] = all[column];
      }
    }
    return completed;
  }

  /** The model's columns and then the true values of all helpers, numbered as forms have them. */
  private double[] withAllHelpers(double[] point) {
    double[] all = Arrays.copyOf(point, numbers.length);
    for (int column = draft.columns(); column < all.length; column++) {
      all[column] = trueValues.get(column - draft.columns()).applyAsDouble(all) + 0.0;
    }
    return all;
  }

  /**
   * What the reduced cost of each of the model's columns lacks at a point. Where f is fixed at c,
   * the problem has c·g for the objective's f·g, and so misses the slope g along f.
   */
  public double[] slopesAlongFixedFactors(double[] point) {
    double[] slopes = new double[draft.columns()];
    double[] all = fixedProducts.isEmpty() ? point : withAllHelpers(point);
    for (Additions.FixedProduct product : fixedProducts) {
      Affine fixed = product.fixed();
      double other = product.other().at(all);
      for (int term = 0; term < fixed.size(); term++) {
        if (fixed.column(term) < slopes.length) {
          slopes[fixed.column(term)] += fixed.factor(term) * other;
        }
      }
    }
    return slopes;
  }
}
