package lpm.lang;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import lpm.core.model.Constraint;
import lpm.core.model.Internal;
import lpm.core.model.LinearProgram;
import lpm.core.model.Variable;
import lpm.io.source.Span;
import lpm.lang.data.Symbols;
import lpm.lang.eval.linear.DeclarationRange;
import lpm.lang.front.fault.Errors;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Dummy;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Indexing;
import lpm.lang.generate.GeneratedProgram;
import org.jspecify.annotations.Nullable;

/**
 * The consecutive columns of one variable, or the consecutive rows of one constraint. A member of a
 * variable that has no nonzero coefficient is no column, and so is not in the block. Immutable.
 */
public final class Block {
  private final GeneratedProgram.Part part;
  private final DeclarationRange section;
  private final boolean holdsColumns;
  private final LinearProgram program;
  private final Symbols symbols;
  private @Nullable Map<List<String>, Integer> indexByLabels;

  Block(GeneratedProgram.Part part, boolean holdsColumns, LinearProgram program, Symbols symbols) {
    this.part = part;
    this.section = part.section();
    this.holdsColumns = holdsColumns;
    this.program = program;
    this.symbols = symbols;
  }

  /** Returns the name with no subscripts. */
  public String name() {
    return section.name();
  }

  /** Returns the name where it is declared; for helpers, that of the declaration they serve. */
  @Internal
  public Span span() {
    return part.declaration().span();
  }

  /** Returns the index in the program of the first column or row. */
  public int start() {
    return section.start();
  }

  /** Returns the index after the last. A variable that is in no row has an empty block. */
  public int end() {
    return section.end();
  }

  /** Returns the number of subscripts. */
  public int dimension() {
    return section.layout().arity();
  }

  /** Returns a distinct heading for each subscript: the name of its set or else of its dummy. */
  public List<String> indexNames() {
    if (isHelper()) {
      return List.of("index1");
    }
    List<String> names = new ArrayList<>();
    for (Indexing.Entry entry : part.declaration().domain().entries()) {
      String set = entry.set() instanceof Expr.SetRef named ? named.entity().name() : "index";
      boolean isWholeSet = entry.set() instanceof Expr.SetRef && entry.positions().size() == 1;
      for (Indexing.Position position : entry.positions()) {
        if (position instanceof Dummy dummy) {
          String name = isWholeSet && !names.contains(set) ? set : dummy.name();
          names.add(name.isEmpty() || names.contains(name) ? set + (names.size() + 1) : name);
        }
      }
    }
    return List.copyOf(names);
  }

  /**
   * Returns the subscripts, with no quotes, of the column or row at an index of the program.
   *
   * @throws IndexOutOfBoundsException unless {@code start() <= index < end()}
   */
  public List<String> labels(int index) {
    if (index < start() || index >= end()) {
      throw new IndexOutOfBoundsException(index + " is not in the block " + name());
    }
    List<String> labels = new ArrayList<>();
    for (int subscript : section.layout().tuple(section.key(index))) {
      labels.add(symbols.text(subscript));
    }
    return List.copyOf(labels);
  }

  /**
   * Returns the index in the program of the column or row with these {@link #labels}, or nothing if
   * it is not in the block. The first call takes time and memory in proportion to the block.
   */
  public synchronized OptionalInt indexOf(String... labels) {
    if (indexByLabels == null) {
      indexByLabels = new HashMap<>();
      for (int index = start(); index < end(); index++) {
        indexByLabels.putIfAbsent(labels(index), index);
      }
    }
    Integer index = indexByLabels.get(List.of(labels));
    return index == null ? OptionalInt.empty() : OptionalInt.of(index);
  }

  /**
   * Returns the column with these subscripts, to read from a solution or to change in a solver.
   *
   * @param subscripts strings and numbers, or one list of them, as in {@link ModelData}
   * @throws IllegalArgumentException if that member is not in the block; {@link #indexOf} asks
   *     without throwing
   * @throws IllegalStateException if this is a block of rows
   */
  public Variable column(Object... subscripts) {
    if (!holdsColumns) {
      throw new IllegalStateException("`" + name() + "` has rows, not columns");
    }
    return program.variables().get(indexOfMember(subscripts));
  }

  /**
   * Returns the row with these subscripts, as {@link #column} does a column.
   *
   * @throws IllegalArgumentException if that member is not in the block
   * @throws IllegalStateException if this is a block of columns
   */
  public Constraint row(Object... subscripts) {
    if (holdsColumns) {
      throw new IllegalStateException("`" + name() + "` has columns, not rows");
    }
    return program.constraints().get(indexOfMember(subscripts));
  }

  private int indexOfMember(Object[] subscripts) {
    List<?> member =
        subscripts.length == 1 && subscripts[0] instanceof List<?> tuple
            ? tuple
            : Arrays.asList(subscripts);
    if (member.size() != dimension()) {
      String takes = Errors.count(dimension(), "subscript");
      throw new IllegalArgumentException("`" + name() + "` takes " + takes + ", not " + member);
    }
    int[] codes = new int[member.size()];
    for (int position = 0; position < codes.length; position++) {
      Integer code = symbols.find(member.get(position));
      if (code == null) {
        throw absent(member);
      }
      codes[position] = code;
    }
    long key = section.layout().find(codes, new int[codes.length]);
    int index = key < 0 ? -1 : section.indexOf(key);
    if (index < 0) {
      throw absent(member);
    }
    return index;
  }

  private IllegalArgumentException absent(List<?> member) {
    List<String> spelt =
        member.stream().map(part -> part instanceof String ? "'" + part + "'" : "" + part).toList();
    String name = member.isEmpty() ? name() : name() + "[" + String.join(",", spelt) + "]";
    String cause =
        holdsColumns
            ? "no column: it is outside the domain, or has no nonzero coefficient"
            : "no row: it is outside the domain, or is the objective that is optimised";
    return new IllegalArgumentException("`" + name + "` is " + cause);
  }

  /**
   * Returns whether a variable is declared {@code in} a set of values, which its bounds only span.
   */
  @Internal
  public boolean hasValueSet() {
    return part.declaration() instanceof Declaration.Variable variable
        && !variable.allowed().isEmpty();
  }

  /** Returns whether the compiler added this block to state logic, or terms that are not linear. */
  public boolean isHelper() {
    return part.isHelper();
  }

  /** Returns whether these are the free rows of objectives other than the one optimised. */
  public boolean isObjective() {
    return !isHelper() && part.declaration() instanceof Declaration.Objective;
  }

  @Override
  public String toString() {
    return name() + " [" + start() + ", " + end() + ")";
  }
}
