package lpm.cli.command.glpsol;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import lpm.cli.command.option.OptionWords;
import lpm.cli.problem.LoadedProblem;
import lpm.cli.terminal.Terminal;
import lpm.cli.terminal.progress.SolveLog;
import lpm.core.Solver;
import lpm.core.analysis.Vertex;
import lpm.core.model.Basis;
import lpm.core.model.Limit;
import lpm.core.model.LinearProgram;
import lpm.core.model.Solution;
import lpm.core.model.SolverOptions;
import lpm.core.model.Status;
import lpm.core.problem.Problem;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.Place;
import lpm.io.format.glpk.GlpsolProblem;
import lpm.io.outside.OutsideSolver;
import lpm.io.outside.SolutionImport;
import lpm.io.solution.Claim;
import lpm.io.solution.SolutionFile;
import lpm.io.solution.SolutionFiles;
import lpm.io.solution.glpsol.SolutionKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.TypeConversionException;

/** Gets a checked solution, from a solver or a file, and logs its status in glpsol's words. */
final class GlpsolSolving {
  /** A smaller gap is rounding, and the search is complete. */
  private static final double NO_GAP = 1e-7;

  /** A solution, and what may be said of it. */
  record Outcome(Claim claim, Solution solution) {}

  private final GlpsolFlags flags;
  private final GlpsolLog log;
  private final Terminal terminal;
  private final @Nullable OutsideSolver outside;
  private long start;

  /** Looks for the solver now, so that a missing one is known before a long compilation. */
  GlpsolSolving(GlpsolFlags flags, GlpsolLog log) {
    this.flags = flags;
    this.log = log;
    terminal = log.terminal();
    String name = Objects.requireNonNullElse(System.getenv("LPM_SOLVER"), "").strip();
    outside = name.isEmpty() || flags.check || flags.solution != null ? null : find(name);
  }

  private OutsideSolver find(String name) {
    try {
      return OutsideSolver.find(new OptionWords.Solvers().convert(name))
          .withLog(SolveLog.relayTo(terminal));
    } catch (TypeConversionException unknown) {
      throw new InputException(Place.NOWHERE, "LPM_SOLVER: " + unknown.getMessage());
    }
  }

  Outcome answer(LinearProgram program, GlpsolProblem problem, SolutionKind kind)
      throws IOException {
    start = System.nanoTime();
    if (flags.solution != null) {
      log.line("Reading " + kind.phrase() + " from '" + flags.solution + "'...");
      return read(flags.solution, program, kind);
    }
    log.line(
        problem.rowCount()
            + " rows, "
            + program.columnCount()
            + " columns, "
            + problem.nonzeroCount()
            + " non-zeros");

    Outcome outcome = outcome(program, solve(program, kind), kind);
    log.line(statusLine(program, outcome, kind));
    log.line(String.format(Locale.ROOT, "Time used:   %.1f secs", seconds()));
    long bytes = Runtime.getRuntime().totalMemory();
    log.line(
        String.format(Locale.ROOT, "Memory used: %.1f Mb (%d bytes)", bytes / 1048576.0, bytes));
    return outcome;
  }

  /** A file without a point is taken at its word, as nothing is computed from it. */
  private Outcome read(Path path, LinearProgram program, SolutionKind kind) throws IOException {
    SolutionFile file =
        SolutionFiles.read(path, flags.encoding(), program, program.columnCount(), warning -> {});
    if (file.values() == null) {
      Claim claim = file.claim();
      boolean isVerdict = claim == Claim.INFEASIBLE || claim == Claim.UNBOUNDED;
      return new Outcome(isVerdict ? claim : Claim.UNKNOWN, Solution.builder(Status.LIMIT).build());
    }
    SolverOptions options = timed().withPresolve(false);

    Solution imported =
        SolutionImport.read(path, flags.encoding(), Problem.of(program), options, terminal::report);
    return outcome(program, imported, kind);
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  private SolverOptions timed() {
    return SolverOptions.defaults().withTimeLimit(flags.timeLimit);
  }

  private Solution solve(LinearProgram program, SolutionKind kind) throws IOException {
    SolverOptions options =
        timed().withGap(flags.gap).withListener(new SolveLog(terminal, program.hasIntegers()));
    LoadedProblem.of(Problem.of(program)).scalingWarning(Place.NOWHERE).ifPresent(terminal::report);
    Solver solver =
        outside == null ? new Solver(program, options) : outside.solver(program, options);
    if (flags.start != null) {
      log.line("Reading basic solution from '" + flags.start + "'...");
      Basis basis = SolutionFiles.read(flags.start, program.relaxed(), terminal::report).basis();
      if (basis != null && outside == null && kind != SolutionKind.INTEGER) {
        solver.setBasis(basis);
      } else {
        terminal.warn(
            "--ini is not used: it needs a feasible basis, the built-in solver and no integers");
      }
    }
    return solver.solve();
  }

  private Outcome outcome(LinearProgram program, Solution solution, SolutionKind kind) {
    boolean isOptimal = solution.status() == Status.OPTIMAL;
    if (isOptimal && kind == SolutionKind.BASIC && solution.basis().isEmpty()) {
      Solution vertex =
          Vertex.solveFrom(program, solution.values(), () -> seconds() >= flags.timeLimit);
      return vertex.status() == Status.LIMIT
          ? new Outcome(
              Claim.FEASIBLE,
              Solution.builder(Status.LIMIT).values(program, solution.values()).build())
          : outcome(program, vertex, kind);
    }
    boolean stoppedAtGap =
        kind == SolutionKind.INTEGER
            && flags.gap > 0
            && flags.solution == null
            && solution.gap() > NO_GAP;
    Claim claim =
        switch (solution.status()) {
          case OPTIMAL -> stoppedAtGap ? Claim.FEASIBLE : Claim.OPTIMAL;
          case INFEASIBLE -> Claim.INFEASIBLE;
          case UNBOUNDED -> Claim.UNBOUNDED;
          case LIMIT -> solution.hasValues() ? Claim.FEASIBLE : Claim.LIMIT;
        };
    return new Outcome(claim, solution);
  }

  private String statusLine(LinearProgram program, Outcome outcome, SolutionKind kind) {
    Solution solution = outcome.solution();
    boolean hasNoOptimum =
        outcome.claim() == Claim.INFEASIBLE || outcome.claim() == Claim.UNBOUNDED;
    if (kind == SolutionKind.INTERIOR && hasNoOptimum) {
      return "PROBLEM HAS NO FEASIBLE PRIMAL/DUAL SOLUTION";
    }
    // --nopresol is about linear problems only.
    boolean presolves = flags.presolves() || kind == SolutionKind.INTEGER;
    return switch (solution.status()) {
      case OPTIMAL -> optimumLine(outcome.claim(), kind);
      case INFEASIBLE -> VerdictWords.ofInfeasible(program, solution, kind, presolves);
      case UNBOUNDED -> VerdictWords.ofUnbounded(program, presolves);
      case LIMIT -> {
        // Another solver may not say what stopped it.
        boolean isTimed =
            solution.limit().map(Limit.TIME::equals).orElse(Double.isFinite(flags.timeLimit));
        yield (isTimed ? "TIME LIMIT EXCEEDED" : "SOLVER STOPPED EARLY") + "; SEARCH TERMINATED";
      }
    };
  }

  private static String optimumLine(Claim claim, SolutionKind kind) {
    return switch (kind) {
      case BASIC -> "OPTIMAL LP SOLUTION FOUND";
      case INTERIOR -> "OPTIMAL SOLUTION FOUND";
      case INTEGER ->
          claim == Claim.OPTIMAL
              ? "INTEGER OPTIMAL SOLUTION FOUND"
              : "RELATIVE MIP GAP TOLERANCE REACHED; SEARCH TERMINATED";
    };
  }
}
