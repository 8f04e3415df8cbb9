package lpm.lang;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import lpm.core.model.Internal;
import lpm.io.source.Diagnostic;
import lpm.io.source.InputException;
import lpm.io.source.LimitException;
import lpm.lang.check.Uses;
import lpm.lang.data.Provenance;
import lpm.lang.generate.DeepStack;
import lpm.lang.tree.Declaration;
import lpm.lang.tree.Statement;

/**
 * A MathProg model with its data, read and checked but not yet evaluated.
 *
 * <pre>{@code
 * Model model = Model.read(Path.of("plan.lpm"), List.of(Path.of("week.dat")), ModelOptions.defaults());
 * LinearProgram program = model.compile(CompileOptions.defaults()).program();
 * }</pre>
 *
 * <p>A model is immutable. Any number of threads may compile it at once, each with its own options.
 */
public final class Model {
  private final Sources sources;

  private Model(Sources sources) {
    this.sources = sources;
  }

  /**
   * Reads a model and its data. If any data is named, the model's own data section is ignored.
   *
   * @param data MathProg data files, CSV files or folders of them, workbooks or SQLite databases
   * @throws InputException with the faults in the files
   */
  public static Model read(Path model, List<Path> data, ModelOptions options) throws IOException {
    List<Path> paths = List.copyOf(data);
    return new Model(DeepStack.start(() -> Sources.read(model, paths, options)).await());
  }

  /**
   * Runs the statements before {@code solve}, and generates the program.
   *
   * @throws InputException with all independent faults; a {@link LimitException} for a limit
   * @throws UncheckedIOException if a file that the model reads or writes cannot be used
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public CompiledModel compile(CompileOptions options) {
    try {
      return new Compilation(sources, options).compile();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns false if the model needs data and has none at all, so that compiling is pointless. */
  public boolean hasData() {
    for (Statement statement : sources.tree().statements()) {
      if (statement instanceof Statement.TableIn) {
        return true;
      }
    }
    return sources.isDataGiven()
        || sources.tree().declarations().stream().noneMatch(Model::needsData);
  }

  private static boolean needsData(Declaration declaration) {
    if (declaration instanceof Declaration.SetDeclaration set) {
      return set.value() == null && set.defaultValue() == null;
    }
    return declaration instanceof Declaration.Parameter parameter
        && parameter.value() == null
        && parameter.defaultValue() == null
        && parameter.lastResort() == null;
  }

  /** Returns whether the model declares a parameter of this name. */
  public boolean hasParameter(String name) {
    return sources.tree().find(name) instanceof Declaration.Parameter;
  }

  /**
   * Returns the files that the program depends on: the model, what it includes, the data, and what
   * its table statements read under a name that is written out.
   */
  public List<Path> files() {
    return sources.files();
  }

  /** Returns a row for each block or table of data: a name, how much it was given, and where. */
  @Internal
  public List<List<String>> provenance() {
    return Provenance.of(sources.data());
  }

  /** Returns warnings of the declarations that nothing uses. This needs no data. */
  public List<Diagnostic> review() {
    return Uses.warnings(sources.tree());
  }
}
