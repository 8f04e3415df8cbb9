package lpm.io.outside;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import lpm.core.backend.Backend;
import lpm.core.backend.Request;
import lpm.core.check.Precision;
import lpm.core.check.Rejection;
import lpm.core.model.LinearProgram;
import lpm.core.model.Solution;
import lpm.core.problem.Feature;
import lpm.core.problem.Problem;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.solution.Claim;
import lpm.io.solution.SolutionFile;
import lpm.io.solution.SolutionFiles;
import org.jspecify.annotations.Nullable;

/** Answers with the solution that a solver wrote elsewhere. */
final class FileBackend implements Backend {
  private final Path path;
  private final @Nullable Charset encoding;

  /** The features that the solver may have been given as they are. */
  private final Set<Feature> taken;

  private final Consumer<Diagnostic> warnings;
  private boolean holdsPoint = true;

  FileBackend(
      Path path, @Nullable Charset encoding, Set<Feature> taken, Consumer<Diagnostic> warnings) {
    this.encoding = encoding;
    this.taken = taken;
    this.path = path;
    this.warnings = warnings;
  }

  /** Tells, after a rejection, whether the file at least offers a point. */
  boolean holdsPoint() {
    return holdsPoint;
  }

  @Override
  public Set<Feature> takes(Problem problem) {
    return taken;
  }

  @Override
  public Precision precision() {
    return Precision.WRITTEN;
  }

  @Override
  public Solution solve(Request request) throws Rejection {
    SolutionFile file;
    try {
      LinearProgram program = request.program();
      file = SolutionFiles.read(path, encoding, program, program.columnCount(), warnings);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    double[] values = file.values();
    if (values == null || file.claim() == Claim.INFEASIBLE || file.claim() == Claim.UNBOUNDED) {
      holdsPoint = false;
      throw new Rejection("its status is " + file.claim().name().toLowerCase(Locale.ROOT));
    }
    return Acceptance.of(request, file, values);
  }
}
