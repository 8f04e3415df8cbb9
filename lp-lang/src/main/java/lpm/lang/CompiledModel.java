package lpm.lang;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import lpm.core.model.LinearProgram;
import lpm.core.model.Solution;
import lpm.io.source.Diagnostic;
import lpm.io.source.InputException;
import lpm.lang.check.Uses;
import lpm.lang.eval.Ledger;
import lpm.lang.generate.Product;
import lpm.lang.generate.Review;
import lpm.lang.generate.Tightening;
import lpm.lang.tree.Declaration;
import lpm.lang.tree.Entity;

/** The program that a {@link Model} compiles to, with the way back to the model's own terms. */
public final class CompiledModel {
  private final Compilation compilation;
  private final Product product;
  private final List<Block> variables;
  private final List<Block> constraints;

  CompiledModel(Compilation compilation, Product product) {
    this.compilation = compilation;
    this.product = product;
    this.variables = blocks(product.columns());
    this.constraints = blocks(product.rows());
  }

  private List<Block> blocks(List<Product.Part> parts) {
    List<Block> blocks = new ArrayList<>();
    for (Product.Part part : parts) {
      blocks.add(new Block(part, compilation.environment().symbols()));
    }
    return List.copyOf(blocks);
  }

  /** Returns the program. The first objective is optimised, and any others are free rows. */
  public LinearProgram program() {
    return product.program();
  }

  /** Returns the blocks of columns, in the program's order. */
  public List<Block> variables() {
    return variables;
  }

  /** Returns the blocks of rows, in the program's order. */
  public List<Block> constraints() {
    return constraints;
  }

  /** Returns the block that holds a column. */
  public Block variableOf(int column) {
    return holder(variables, column);
  }

  /** Returns the block that holds a row. */
  public Block constraintOf(int row) {
    return holder(constraints, row);
  }

  private static Block holder(List<Block> blocks, int index) {
    int low = 0;
    int high = blocks.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (blocks.get(middle).end() <= index) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    if (index < 0 || low == blocks.size()) {
      throw new IndexOutOfBoundsException(index);
    }
    return blocks.get(low);
  }

  /** Returns, in written order, the cost of each declaration that made rows or took any work. */
  public List<ProfileEntry> profile() {
    List<Declaration> declarations = compilation.environment().model().declarations();
    long[] rows = new long[declarations.size()];
    long[] nonzeros = new long[rows.length];
    for (Product.Part part : product.rows()) {
      rows[part.declaration().entity().id()] += part.section().end() - part.section().start();
      nonzeros[part.declaration().entity().id()] += part.nonzeros();
    }
    Ledger ledger = compilation.environment().ledger();
    List<ProfileEntry> entries = new ArrayList<>();
    for (Declaration declaration : declarations) {
      Entity entity = declaration.entity();
      double seconds = ledger.seconds(entity);
      if (seconds > 0) {
        entries.add(
            new ProfileEntry(
                entity.name(),
                entity.span(),
                seconds,
                ledger.tuples(entity),
                rows[entity.id()],
                nonzeros[entity.id()]));
      }
    }
    return List.copyOf(entries);
  }

  /**
   * Returns warnings of variables in no constraint, empty rows that cannot hold and bad scaling,
   * but for those that {@link Model#review} gives.
   */
  public List<Diagnostic> review() {
    List<Diagnostic> warnings = Review.of(product);
    for (Diagnostic known : Uses.warnings(compilation.environment().model())) {
      warnings.removeIf(warning -> warning.place().equals(known.place()));
    }
    return warnings;
  }

  /**
   * Returns the solution with each helper column equal to its abs, min or max, so that the
   * activities are those of the constraints as written. A solver may leave a helper further out.
   */
  public Solution tightened(Solution solution) {
    return Tightening.of(solution, product);
  }

  /** Returns whether the model has statements after {@code solve} that print, write or check. */
  public boolean hasReport() {
    return compilation.hasReport();
  }

  /**
   * Runs the statements after {@code solve}, which print to the output of the {@link
   * CompileOptions}. If the solution has no duals or no basis, {@code .dual} or {@code .status} is
   * 0.
   *
   * @param solution a solution of {@link #program} that has values
   * @throws InputException if a statement fails
   */
  public void report(Solution solution) throws IOException {
    if (!solution.hasValues()) {
      throw new IllegalArgumentException("the solution has no values to report");
    }
    compilation.report(product, tightened(solution));
  }
}
