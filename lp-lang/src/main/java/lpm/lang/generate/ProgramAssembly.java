package lpm.lang.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lpm.core.model.Names;
import lpm.core.model.ProgramArrays;
import lpm.core.model.Sense;
import lpm.core.problem.Problem;
import lpm.io.bytes.Workers;
import lpm.io.diagnostic.InputException;
import lpm.lang.data.Symbols;
import lpm.lang.data.store.Layout;
import lpm.lang.eval.definition.Environment;
import lpm.lang.eval.definition.GeneratedRows;
import lpm.lang.eval.linear.Assembler;
import lpm.lang.eval.linear.DeclarationRange;
import lpm.lang.eval.linear.MemberIds;
import lpm.lang.eval.linear.RowBlock;
import lpm.lang.eval.run.HelperVariables;
import lpm.lang.front.tree.Declaration;
import org.jspecify.annotations.Nullable;

/**
 * Puts generated rows together as a program, which is a draft if they have terms or logic. Rows and
 * columns are in the order of declaration, with all helpers last, and the first row of any
 * objective is the one to optimise.
 */
final class ProgramAssembly {
  /** The columns of a variable, or the helpers of a constraint, before they are numbered. */
  private record Columns(Declaration declaration, String name, MemberIds ids) {}

  private record Block(
      Declaration declaration, String name, Layout layout, RowBlock rows, boolean isHelper) {}

  private final Environment environment;
  private final List<Columns> variables = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final ProgramArrays arrays = new ProgramArrays();
  private @Nullable RowBlock objective;

  ProgramAssembly(Environment environment, List<GeneratedRows> generated) {
    this.environment = environment;
    for (Declaration declaration : environment.model().declarations()) {
      if (declaration instanceof Declaration.Variable variable) {
        MemberIds ids = environment.idsOf(variable);
        ids = ids != null ? ids : MemberIds.none(environment.ids(), variable.entity().arity());
        variables.add(new Columns(variable, variable.entity().name(), ids));
      }
    }
    int rowCount = 0;
    for (GeneratedRows rows : generated) {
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
    for (GeneratedRows rows : generated) {
      addHelpers(rows);
    }
  }

  private void optimise(Declaration.Objective declaration, GeneratedRows rows, int position) {
    objective = rows.block();
    arrays.sense = declaration.maximize() ? Sense.MAXIMIZE : Sense.MINIMIZE;
    arrays.objectiveConstant = rows.firstConstant();
    arrays.objectivePosition = position;
    int[] subscripts = rows.layout().tuple(rows.block().firstKey());
    arrays.objectiveName = environment.symbols().member(declaration.entity().name(), subscripts);
  }

  /** A declared name holds no full stop, so these names cannot collide with one. */
  private void addHelpers(GeneratedRows rows) {
    MemberIds ids = rows.helpers().columns();
    if (ids != null) {
      Declaration owner = rows.declaration();
      String name = owner.entity().name();
      variables.add(new Columns(owner, name + ".helper", ids));
      blocks.add(
          new Block(owner, name + ".piece", HelperVariables.layout(), rows.helpers().rows(), true));
    }
  }

  GeneratedProgram assemble(String name, DistinctErrors faults, Workers workers) {
    List<MemberIds> ids = new ArrayList<>();
    for (Columns variable : variables) {
      ids.add(variable.ids());
    }
    List<RowBlock> rowBlocks = new ArrayList<>();
    for (Block block : blocks) {
      rowBlocks.add(block.rows());
    }
    Assembler assembler =
        new Assembler(environment.ids(), ids, rowBlocks, objective, arrays, workers);
    List<GeneratedProgram.Part> rows = new ArrayList<>();
    List<GeneratedProgram.Part> columns = new ArrayList<>();
    assembler
        .workers()
        .both(
            () -> {
              assembler.fillMatrix();
              describeRows(assembler, rows);
            },
            () -> {
              describeColumns(assembler, faults, columns);
              faults.raiseAny();
              arrays.tidyCostsAndBounds();
            });
    arrays.name = name;
    return new GeneratedProgram(
        Problem.of(arrays.toProgram()), assembler.numbering(), columns, rows, null);
  }

  private void describeRows(Assembler assembler, List<GeneratedProgram.Part> parts) {
    for (Block block : blocks) {
      DeclarationRange section = assembler.rowsOf(block.name(), block.layout(), parts.size());
      parts.add(
          new GeneratedProgram.Part(
              block.declaration(), section, block.isHelper(), block.rows().nonzeros()));
    }
    arrays.rowNames = names(parts, environment.symbols());
  }

  private void describeColumns(
      Assembler assembler, DistinctErrors faults, List<GeneratedProgram.Part> parts) {
    arrays.columnLower = new double[arrays.cost.length];
    arrays.columnUpper = new double[arrays.cost.length];
    for (Columns columns : variables) {
      DeclarationRange section =
          assembler.columnsOf(columns.name(), columns.ids().layout(), parts.size());
      boolean isHelper = columns.declaration() instanceof Declaration.RowSource;
      parts.add(new GeneratedProgram.Part(columns.declaration(), section, isHelper, 0));
      if (!(columns.declaration() instanceof Declaration.Variable variable)) {
        Arrays.fill(arrays.columnLower, section.start(), section.end(), Double.NEGATIVE_INFINITY);
        Arrays.fill(arrays.columnUpper, section.start(), section.end(), Double.POSITIVE_INFINITY);
      } else if (section.end() > section.start()) {
        try {
          environment.describeColumns(variable, section, arrays);
        } catch (InputException failure) {
          faults.add(failure);
        }
      }
    }
    arrays.columnNames = names(parts, environment.symbols());
  }

  static Names names(List<GeneratedProgram.Part> parts, Symbols symbols) {
    List<DeclarationRange> sections = new ArrayList<>();
    for (GeneratedProgram.Part part : parts) {
      sections.add(part.section());
    }
    return new RangeNames(sections, symbols);
  }
}
