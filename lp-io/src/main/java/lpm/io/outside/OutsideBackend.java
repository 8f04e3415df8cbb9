package lpm.io.outside;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Set;
import lpm.core.backend.Backend;
import lpm.core.backend.Monitor;
import lpm.core.backend.Request;
import lpm.core.check.Precision;
import lpm.core.check.Rejection;
import lpm.core.model.Solution;
import lpm.core.model.SolverException;
import lpm.core.model.Status;
import lpm.core.pipeline.BuiltInBackend;
import lpm.core.pipeline.Pipeline;
import lpm.core.problem.Feature;
import lpm.core.problem.Problem;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.Place;
import lpm.io.solution.Claim;
import lpm.io.solution.SolutionFile;

/** Runs another solver, and makes an answer of what it claims. */
final class OutsideBackend implements Backend {
  /** How long the built-in solver may take to confirm that a problem is infeasible. */
  private static final double CONFIRMING_SECONDS = 10;

  /** The least tolerance for integers that every solver accepts. */
  private static final String STRICT_TOLERANCE = "1e-9";

  private final SolverSetup setup;
  private final SolverProgram solver;

  OutsideBackend(SolverSetup setup) {
    this.setup = setup;
    solver = setup.solver();
  }

  @Override
  public Set<Feature> takes(Problem problem) {
    return solver.driver().takes(problem);
  }

  @Override
  public void noteRewrite(String note) {
    setup.log().accept("lpm: for " + solver + ", " + note);
  }

  @Override
  public Precision precision() {
    return Precision.WRITTEN;
  }

  @Override
  public String describeFailure(String fault) {
    return "the solution of " + solver + " fails the check: " + fault;
  }

  @Override
  public Solution solve(Request request) throws Rejection {
    if (request.program().hasIntegers() && !solver.driver().takesIntegers()) {
      throw new InputException(
          Diagnostic.error(Place.NOWHERE, solver + " cannot solve a problem with integers")
              .withHelp("use --solver cbc, or --relax"));
    }
    SolverRun run = new SolverRun(setup);
    SolutionFile file;
    try {
      file = run.solve(request);
      Optional<SolverSetup> stricter = stricterFor(request, file);
      if (stricter.isPresent()) {
        noteRewrite("integers that are not quite whole bend a row, so it runs again more strictly");
        run = new SolverRun(stricter.get());
        file = run.solve(request);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    Optional<Solution> point;
    Solution.Builder answer;
    try {
      point = accepted(request, file);
      answer = (point.isPresent() ? point.get() : withoutPoint(request, file.claim())).toBuilder();
    } catch (SolverException unconfirmed) {
      throw new Rejection("the built-in solver can neither confirm nor refute it");
    }
    SolverLog figures = run.figures();
    boolean isBoundKnown = point.isPresent() || file.claim() == Claim.LIMIT;
    if (request.problem().needsSearch() && isBoundKnown) {
      answer.bound(figures.bound());
    }
    return answer
        .nodes(request.problem().needsSearch() ? figures.nodes() : 0)
        .iterations(figures.iterations())
        .build();
  }

  /** The setup for a second run, if the first owes its optimum to the tolerance for integers. */
  private Optional<SolverSetup> stricterFor(Request request, SolutionFile file) {
    double[] values = file.values();
    boolean isSuspect =
        values != null
            && file.claim() == Claim.OPTIMAL
            && request.program().hasIntegers()
            && IntegerSlack.isUsedBy(request.program(), values);
    return solver
        .driver()
        .integerToleranceName()
        .filter(name -> isSuspect && !request.monitor().shouldStop())
        .flatMap(name -> setup.withUnchosen(name, STRICT_TOLERANCE));
  }

  /** The solver's point. One that it does not call optimal may prove to be of no use. */
  private static Optional<Solution> accepted(Request request, SolutionFile file) throws Rejection {
    double[] values = file.values();
    if (values == null || file.claim() == Claim.INFEASIBLE) {
      return Optional.empty();
    }
    try {
      return Optional.of(Acceptance.of(request, file, values))
          .filter(
              found ->
                  found.status() == Status.OPTIMAL
                      || file.claim() == Claim.LIMIT
                      || request.monitor().shouldStop());
    } catch (Rejection rejection) {
      if (file.claim() == Claim.OPTIMAL && !request.monitor().shouldStop()) {
        throw rejection;
      }
      return Optional.empty();
    }
  }

  /**
   * No solver writes a proof that there is no optimum, and some do not tell infeasible from
   * unbounded. The built-in solver settles both, and its proof leads to the conflict or the ray.
   */
  private Solution withoutPoint(Request request, Claim claim) throws Rejection {
    Monitor monitor = request.monitor();
    // CBC can call a feasible problem infeasible when its time runs out.
    if (claim == Claim.LIMIT || monitor.shouldStop()) {
      return Solution.builder(Status.LIMIT).build();
    }
    boolean isInfeasible = claim == Claim.INFEASIBLE;
    if (QuadraticVerdict.isNeededFor(request.problem())) {
      Monitor clock = isInfeasible ? monitor.within(CONFIRMING_SECONDS) : monitor;
      return QuadraticVerdict.of(
          request.problem(), isInfeasible, part -> solveItself(part, request, clock));
    }
    Solution own =
        solveItself(
            request.problem(),
            request,
            isInfeasible ? monitor.within(CONFIRMING_SECONDS) : monitor);
    if (isInfeasible && own.status() == Status.LIMIT) {
      if (!own.hasValues()) {
        return Solution.builder(Status.INFEASIBLE).build();
      }
      own = solveItself(request.problem(), request, monitor);
    }
    if (own.status() == Status.OPTIMAL || (isInfeasible && own.hasValues())) {
      setup
          .log()
          .accept(
              "lpm: " + solver + " finds no solution, but the built-in solver has one that holds");
    }
    return own;
  }

  private static Solution solveItself(Problem problem, Request request, Monitor monitor) {
    return new Pipeline(new BuiltInBackend(), request.options(), monitor).solve(problem);
  }
}
