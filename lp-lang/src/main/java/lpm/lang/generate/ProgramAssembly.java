package lpm.lang.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lpm.core.model.Names;
import lpm.core.model.ProgramArrays;
import lpm.core.model.Sense;
import lpm.io.diagnostic.InputException;
import lpm.lang.eval.Environment;
import lpm.lang.eval.Helpers;
import lpm.lang.eval.Rows;
import lpm.lang.matrix.Assembler;
import lpm.lang.matrix.MemberIds;
import lpm.lang.matrix.RowBlock;
import lpm.lang.matrix.Section;
import lpm.lang.matrix.SectionNames;
import lpm.lang.store.Layout;
import lpm.lang.tree.Declaration;
import org.jspecify.annotations.Nullable;

/**
 * Puts generated rows together as a program. Rows and columns are in the order of declaration, with
 * all helpers last, and the first row of any objective is the one to optimise.
 */
final class ProgramAssembly {
  /** A declaration's columns, before they are numbered. */
  private record Columns(Declaration declaration, String name, MemberIds ids, boolean isHelper) {}

  private record Block(
      Declaration declaration, String name, Layout layout, RowBlock rows, boolean isHelper) {}

  private final Environment environment;
  private final List<Columns> variables = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final ProgramArrays arrays = new ProgramArrays();
  private @Nullable RowBlock objective;

  ProgramAssembly(Environment environment, List<Rows> generated) {
    this.environment = environment;
    for (Declaration declaration : environment.model().declarations()) {
      if (declaration instanceof Declaration.Variable variable) {
        MemberIds ids = environment.idsOf(variable);
        ids = ids != null ? ids : MemberIds.none(environment.ids(), variable.entity().arity());
        variables.add(new Columns(variable, variable.entity().name(), ids, false));
      }
    }
    int rowCount = 0;
    for (Rows rows : generated) {
      Declaration declaration = rows.declaration();
      blocks.add(
          new Block(declaration, declaration.entity().name(), rows.layout(), rows.block(), false));
      if (objective == null
          && rows.block().rows() > 0
          && declaration instanceof Declaration.Objective first) {
        optimise(first, rows, rowCount);
      }
      rowCount += rows.block().rows();
    }
    for (Rows rows : generated) {
      addHelpers(rows);
    }
  }

  private void optimise(Declaration.Objective declaration, Rows rows, int position) {
    objective = rows.block();
    arrays.sense = declaration.maximize() ? Sense.MAXIMIZE : Sense.MINIMIZE;
    arrays.objectiveConstant = rows.firstConstant();
    arrays.objectivePosition = position;
    int[] subscripts = rows.layout().tuple(rows.block().firstKey());
    arrays.objectiveName = environment.symbols().member(declaration.entity().name(), subscripts);
  }

  /** A declared name holds no full stop, so these names cannot collide with one. */
  private void addHelpers(Rows rows) {
    MemberIds ids = rows.helpers().columns();
    if (ids != null) {
      Declaration owner = rows.declaration();
      String name = owner.entity().name();
      variables.add(new Columns(owner, name + ".helper", ids, true));
      blocks.add(new Block(owner, name + ".piece", Helpers.layout(), rows.helpers().rows(), true));
    }
  }

  Product assemble(String name, Faults faults) {
    List<MemberIds> ids = new ArrayList<>();
    for (Columns variable : variables) {
      ids.add(variable.ids());
    }
    List<RowBlock> rowBlocks = new ArrayList<>();
    for (Block block : blocks) {
      rowBlocks.add(block.rows());
    }
    Assembler assembler = new Assembler(environment.ids(), ids, rowBlocks, objective, arrays);
    List<Product.Part> rows = new ArrayList<>();
    for (Block block : blocks) {
      Section section = assembler.rowsOf(block.name(), block.layout(), rows.size());
      rows.add(
          new Product.Part(
              block.declaration(), section, block.isHelper(), block.rows().nonzeros()));
    }
    List<Product.Part> columns = describeColumns(assembler, faults);
    faults.raiseAny();
    arrays.name = name;
    arrays.rowNames = names(rows);
    arrays.columnNames = names(columns);
    return new Product(arrays.toProgram(), assembler.numbering(), columns, rows);
  }

  private List<Product.Part> describeColumns(Assembler assembler, Faults faults) {
    arrays.columnLower = new double[arrays.cost.length];
    arrays.columnUpper = new double[arrays.cost.length];
    List<Product.Part> parts = new ArrayList<>();
    for (Columns columns : variables) {
      Section section = assembler.columnsOf(columns.name(), columns.ids());
      parts.add(new Product.Part(columns.declaration(), section, columns.isHelper(), 0));
      if (columns.isHelper()) {
        Arrays.fill(arrays.columnLower, section.start(), section.end(), Double.NEGATIVE_INFINITY);
        Arrays.fill(arrays.columnUpper, section.start(), section.end(), Double.POSITIVE_INFINITY);
      } else if (section.end() > section.start()) {
        try {
          environment.describeColumns(
              (Declaration.Variable) columns.declaration(), section, arrays);
        } catch (InputException failure) {
          faults.add(failure);
        }
      }
    }
    return parts;
  }

  private Names names(List<Product.Part> parts) {
    List<Section> sections = new ArrayList<>();
    for (Product.Part part : parts) {
      sections.add(part.section());
    }
    return new SectionNames(sections, environment.symbols());
  }
}
