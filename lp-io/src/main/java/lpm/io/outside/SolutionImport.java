package lpm.io.outside;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import lpm.core.backend.Monitor;
import lpm.core.check.Rejection;
import lpm.core.model.Internal;
import lpm.core.model.LinearProgram;
import lpm.core.model.Solution;
import lpm.core.model.SolverOptions;
import lpm.core.model.Status;
import lpm.core.pipeline.Pipeline;
import lpm.core.problem.Feature;
import lpm.core.problem.Problem;
import lpm.core.problem.UnsupportedProblemException;
import lpm.core.rewrite.Reformulation;
import lpm.io.Dialect;
import lpm.io.Format;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.LimitException;
import lpm.io.diagnostic.Place;
import lpm.io.solution.SolutionFile;
import lpm.io.solution.SolutionFiles;
import org.jspecify.annotations.Nullable;

/**
 * Takes the solution that a solver wrote elsewhere. The file does not say whether it solves the
 * whole problem, the presolved one, or one that was rewritten for a solver, so it is tried on each
 * in turn.
 */
public final class SolutionImport {
  private final Path path;
  private final @Nullable Charset encoding;
  private final Problem problem;
  private final Monitor monitor;

  /**
   * The outcome of trying the file on one problem: a solution or a refusal.
   *
   * @param isRead whether the file's names and sizes are those of the problem
   */
  private record Reading(
      @Nullable Solution solution, boolean isRead, List<Diagnostic> diagnostics) {
    boolean isOptimal() {
      return solution != null && solution.status() == Status.OPTIMAL;
    }
  }

  private SolutionImport(Path path, @Nullable Charset encoding, Problem problem, Monitor monitor) {
    this.encoding = encoding;
    this.monitor = monitor;
    this.path = path;
    this.problem = problem;
  }

  /**
   * Returns a checked solution of the whole problem. A point that is feasible, but not shown to be
   * optimal, has the status {@code LIMIT}.
   *
   * @param mayBePresolved whether the file may solve what {@link lpm.core.Solver#presolve} makes
   * @throws InputException if the file holds no solution of the problem
   */
  public static Solution read(
      Path path, LinearProgram program, boolean mayBePresolved, Consumer<Diagnostic> warnings)
      throws IOException {
    return read(path, Problem.of(program), mayBePresolved, warnings);
  }

  /**
   * Does the same for a problem with side constraints or quadratic terms. The file may solve what
   * lpm wrote for any {@link Dialect}.
   */
  public static Solution read(
      Path path, Problem problem, boolean mayBePresolved, Consumer<Diagnostic> warnings)
      throws IOException {
    return read(
        path, null, problem, SolverOptions.defaults().withPresolve(mayBePresolved), warnings);
  }

  /**
   * Does the same for a file in an encoding that the user named, if any.
   *
   * @param options whether the file may be presolved, and how long the search for a proof may take
   */
  @Internal
  public static Solution read(
      Path path,
      @Nullable Charset encoding,
      Problem problem,
      SolverOptions options,
      Consumer<Diagnostic> warnings)
      throws IOException {
    SolutionImport reader = new SolutionImport(path, encoding, problem, new Monitor(options));
    Reading best = reader.attempt(problem.features(), false);
    for (Set<Feature> taken : rewrites(problem)) {
      try {
        if (!best.isOptimal() && !taken.containsAll(problem.features())) {
          best = reader.better(best, reader.attempt(taken, false));
        }
        if (!best.isOptimal() && options.presolve()) {
          best = reader.better(best, reader.attempt(taken, true));
        }
      } catch (UnsupportedProblemException unwritable) {
        // Then no file was written for that solver.
      }
    }
    if (best.solution() == null) {
      throw new InputException(best.diagnostics());
    }
    best.diagnostics().forEach(warnings);
    return problem.needsSearch() && !best.solution().hasDuals()
        ? withoutBound(best.solution(), problem.program())
        : best.solution();
  }

  /**
   * Returns what a file says of a problem, whether it names the problem's own columns or those of a
   * rewrite for some solver.
   *
   * @param expected how many of the columns it must have values for; the rest are helpers
   * @throws InputException if it fits neither
   */
  @Internal
  public static SolutionFile readUnchecked(
      Path path,
      @Nullable Charset encoding,
      Problem problem,
      int expected,
      Consumer<Diagnostic> warnings)
      throws IOException {
    try {
      return SolutionFiles.read(path, encoding, problem.program(), expected, warnings);
    } catch (LimitException tooLarge) {
      throw tooLarge;
    } catch (InputException unfit) {
      if (problem.sideConstraints().isEmpty()) {
        throw unfit;
      }
      for (Set<Feature> taken : rewrites(problem)) {
        try {
          return readRestored(path, encoding, Reformulation.of(problem, taken), warnings);
        } catch (InputException | UnsupportedProblemException other) {
          unfit.addSuppressed(other);
        }
      }
      throw unfit;
    }
  }

  private static SolutionFile readRestored(
      Path path, @Nullable Charset encoding, Reformulation rewritten, Consumer<Diagnostic> warnings)
      throws IOException {
    LinearProgram program = rewritten.problem().program();
    SolutionFile file =
        SolutionFiles.read(path, encoding, program, program.columnCount(), warnings);
    double[] values = file.values() == null ? null : rewritten.restore(file.values());
    return new SolutionFile(file.claim(), file.objective(), values, null, null);
  }

  /**
   * The different sets of features that a file may have been written with. A rewrite may use some
   * that the problem lacks, as when a MAX becomes indicators.
   */
  private static Set<Set<Feature>> rewrites(Problem problem) {
    if (problem.sideConstraints().isEmpty()) {
      return Set.of(problem.features());
    }
    Set<Set<Feature>> rewrites = new LinkedHashSet<>();
    for (Dialect dialect : Dialect.values()) {
      for (Format format : List.of(Format.MPS, Format.LP)) {
        rewrites.add(dialect.takes(format, problem));
      }
    }
    return rewrites;
  }

  /**
   * A solver calls a point optimal within its own gap, and the file does not say how wide it is.
   */
  private static Solution withoutBound(Solution solution, LinearProgram program) {
    return solution.toBuilder().bound(Double.NEGATIVE_INFINITY * program.sense().sign()).build();
  }

  private Reading better(Reading whole, Reading reduced) {
    if (whole.solution() == null && reduced.solution() == null) {
      return clearerRefusal(whole, reduced);
    }
    if (whole.solution() == null || reduced.solution() == null) {
      return reduced.solution() == null ? whole : reduced;
    }
    double gain = whole.solution().objective() - reduced.solution().objective();
    return gain * problem.program().sense().sign() > 0 || reduced.isOptimal() ? reduced : whole;
  }

  /** A file that leaves out its zeros can be read as a solution of either problem. */
  private static Reading clearerRefusal(Reading whole, Reading reduced) {
    if (!whole.isRead() || !reduced.isRead()) {
      return reduced.isRead() ? reduced : whole;
    }
    Diagnostic error = whole.diagnostics().get(0);
    String other = reduced.diagnostics().get(0).message();
    return other.equals(error.message())
        ? whole
        : new Reading(null, true, List.of(error.withNote("after presolve, " + other)));
  }

  private Reading attempt(Set<Feature> taken, boolean presolve) throws IOException {
    List<Diagnostic> warnings = new ArrayList<>();
    FileBackend file = new FileBackend(path, encoding, taken, warnings::add);
    SolverOptions options = SolverOptions.defaults().withPresolve(presolve);
    try {
      Solution solution = new Pipeline(file, options, monitor).solveOnce(problem);
      if (solution.status() != Status.OPTIMAL && problem.needsSearch()) {
        String doubt = "this solution is feasible, but the file does not say that it is optimal";
        warnings.add(Diagnostic.warning(Place.ofFile(path.toString()), doubt));
      }
      return new Reading(solution, true, warnings);
    } catch (LimitException tooLarge) {
      throw tooLarge;
    } catch (InputException unfit) {
      return new Reading(null, false, unfit.diagnostics());
    } catch (UncheckedIOException failure) {
      throw Objects.requireNonNull(failure.getCause());
    } catch (Rejection rejection) {
      if (!file.holdsPoint()) {
        return refusal(
            "this file holds no solution: " + rejection.getMessage(),
            "without --solution-in, lpm finds the conflict or the ray itself");
      }
      return refusal(
          "this solution does not fit the problem: " + rejection.getMessage(),
          "give the model, data, --param and --seed that `lpm compile` was given, and compile --for the solver");
    }
  }

  private Reading refusal(String message, String help) {
    Diagnostic error = Diagnostic.error(Place.ofFile(path.toString()), message).withHelp(help);
    return new Reading(null, true, List.of(error));
  }
}
