package lpm.cli.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import lpm.core.model.LinearProgram;
import lpm.core.model.Names;
import lpm.io.source.Span;
import lpm.io.text.NamePattern;
import lpm.lang.Block;
import lpm.lang.CompiledModel;
import org.jspecify.annotations.Nullable;

/**
 * The variables of a problem, or its constraints, as the user knows them. The helpers that the
 * compiler adds for logic and piecewise terms are in no group and are not visible.
 */
public final class Catalog {

  private final LinearProgram program;
  private final boolean holdsRows;
  private final @Nullable CompiledModel model;
  private @Nullable List<Group> groups;

  Catalog(LinearProgram program, boolean holdsRows, @Nullable CompiledModel model) {
    this.program = program;
    this.holdsRows = holdsRows;
    this.model = model;
  }

  /** Either "variable" or "constraint". */
  public String noun() {
    return holdsRows ? "constraint" : "variable";
  }

  /** The number of rows or columns, helpers included. */
  public int count() {
    return holdsRows ? program.rowCount() : program.columnCount();
  }

  public String name(int index) {
    return names().get(index);
  }

  public double lower(int index) {
    return holdsRows ? program.rowLower(index) : program.columnLower(index);
  }

  public double upper(int index) {
    return holdsRows ? program.rowUpper(index) : program.columnUpper(index);
  }

  /** A new set of all rows or columns but the helpers. */
  public BitSet visible() {
    BitSet visible = new BitSet();
    if (model == null) {
      visible.set(0, count());
      return visible;
    }
    for (Block block : blocksOf(model)) {
      visible.set(block.start(), block.end(), !block.isHelper());
    }
    return visible;
  }

  /** The visible rows or columns that match. */
  public BitSet select(NamePattern pattern) {
    BitSet selected = new BitSet();
    for (Group group : groups()) {
      boolean whole = pattern.matches(group.name());
      if (whole || group.span().isEmpty() || pattern.mayMatchWithin(group.name())) {
        for (int index : group.members()) {
          if (whole || pattern.matches(name(index))) {
            selected.set(index);
          }
        }
      }
    }
    return selected;
  }

  /** The declaration that made a row or column, if the problem came from a model. */
  public Optional<Span> span(int index) {
    if (model != null) {
      for (Block block : blocksOf(model)) {
        if (block.start() <= index && index < block.end()) {
          return Optional.of(block.span());
        }
      }
    }
    return Optional.empty();
  }

  /** A group for each declaration, in the model's order. */
  public List<Group> groups() {
    if (groups == null) {
      groups =
          model == null ? NameGroups.of(names(), count(), noun() + "s") : declared(blocksOf(model));
    }
    return groups;
  }

  /** The groups that have members, with all that have no subscripts gathered into the first. */
  public List<Group> families() {
    List<Group> families = new ArrayList<>();
    BitSet scalars = new BitSet();
    for (Group group : groups()) {
      if (group.members().length > 0 && group.dimension() == 0) {
        scalars.set(group.members()[0]);
      } else if (group.members().length > 0) {
        families.add(group);
      }
    }
    if (!scalars.isEmpty()) {
      String name = families.isEmpty() ? noun() + "s" : "single " + noun() + "s";
      families.add(0, NameGroups.plain(name, names(), scalars.stream().toArray()));
    }
    return families;
  }

  private List<Block> blocksOf(CompiledModel compiled) {
    return holdsRows ? compiled.constraints() : compiled.variables();
  }

  private Names names() {
    return holdsRows ? program.rowNames() : program.columnNames();
  }

  private static List<Group> declared(List<Block> blocks) {
    List<Group> groups = new ArrayList<>();
    for (Block block : blocks) {
      // The objective that is optimised has a block, but no row.
      if (!block.isHelper() && !(block.isObjective() && block.start() == block.end())) {
        groups.add(new Group(block));
      }
    }
    return groups;
  }
}
