package lpm.cli.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import lpm.io.source.Span;
import lpm.lang.Block;
import org.jspecify.annotations.Nullable;

/** The columns of one variable, or the rows of one constraint. */
public final class Group {
  /** The index names of a group that {@link #listsNames}. */
  static final List<String> BY_NAME = List.of("name");

  private final String name;
  private final List<String> indexNames;
  private final Supplier<int[]> listing;
  private final IntFunction<List<String>> labels;
  private final @Nullable Span span;
  private volatile int @Nullable [] members;

  /** A declaration's members may be millions, so they are listed only if they are asked for. */
  Group(Block block) {
    this(block.name(), block.indexNames(), () -> range(block), block::labels, block.span());
  }

  Group(String name, List<String> indexNames, int[] members, IntFunction<List<String>> labels) {
    this(name, indexNames, () -> members, labels, null);
  }

  private Group(
      String name,
      List<String> indexNames,
      Supplier<int[]> listing,
      IntFunction<List<String>> labels,
      @Nullable Span span) {
    this.name = name;
    this.indexNames = indexNames;
    this.listing = listing;
    this.labels = labels;
    this.span = span;
  }

  private static int[] range(Block block) {
    int[] range = new int[block.end() - block.start()];
    Arrays.setAll(range, member -> block.start() + member);
    return range;
  }

  public String name() {
    return name;
  }

  /** A heading for each subscript. */
  public List<String> indexNames() {
    return indexNames;
  }

  /** Whether this gathers names that have no subscripts, each as its own label. */
  public boolean listsNames() {
    return span == null && indexNames.equals(BY_NAME);
  }

  /** The number of subscripts. */
  public int dimension() {
    return indexNames.size();
  }

  /** The group's row or column numbers, ascending. The array is shared: do not write to it. */
  public int[] members() {
    int[] known = members;
    if (known == null) {
      known = listing.get();
      members = known;
    }
    return known;
  }

  /** The subscripts of the member with this row or column number, without quotes. */
  public List<String> labels(int index) {
    return labels.apply(index);
  }

  /** The declaration, if the problem came from a model. */
  public Optional<Span> span() {
    return Optional.ofNullable(span);
  }
}
