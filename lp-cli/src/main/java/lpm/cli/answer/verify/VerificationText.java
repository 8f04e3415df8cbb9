package lpm.cli.answer.verify;

import java.io.PrintWriter;
import java.util.List;
import lpm.cli.answer.Wording;
import lpm.cli.problem.Catalog;
import lpm.cli.problem.LoadedProblem;
import lpm.cli.render.plain.NumberText;
import lpm.cli.render.plain.TextTable;
import lpm.core.analysis.SolutionCheck;
import lpm.core.analysis.SolutionCheck.Violation;
import lpm.core.model.LinearProgram;
import lpm.core.model.Solution;
import lpm.core.model.Status;
import lpm.core.problem.SideConstraint;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.source.Span;
import lpm.io.text.SideConstraintText;

/** A verification for people: the verdict, a line for each test, and the worst that failed it. */
public final class VerificationText {
  private static final int MOST_VIOLATIONS = 10;
  private static final int MOST_DUALS = 30;

  private final Verification verification;
  private final LoadedProblem problem;
  private final LinearProgram program;
  private final SolutionCheck check;
  private final PrintWriter out;

  /** Prepares to print a verification of this problem. */
  public VerificationText(Verification verification, LoadedProblem problem, PrintWriter out) {
    this.verification = verification;
    this.problem = problem;
    this.out = out;
    program = verification.program;
    check = verification.check;
  }

  /** Prints it. */
  public void print() {
    out.print((verification.isVerified() ? "Verified: " : "Not verified: ") + verdict() + ".\n\n");
    String stated =
        verification.hasWrongObjective()
            ? ", but the file says " + NumberText.of(verification.statedObjective)
            : "";
    line("Objective", NumberText.of(check.objective()) + stated);
    test("Constraints", "all hold", "violated", "off by", check.rows());
    test("Bounds", "all hold", "violated", "off by", check.bounds());
    if (program.hasIntegers()) {
      test("Integers", "all whole", "not whole", "off by", check.integrality());
    }
    if (verification.hasRules || !verification.brokenRules.isEmpty()) {
      printRules(verification.brokenRules);
    }
    boolean hasSides = !verification.problem.sideConstraints().isEmpty();
    if (hasSides && !(verification.hasRules && check.sideConstraints().isEmpty())) {
      printSideConstraints(check.sideConstraints());
    }
    if (verification.hasGivenDuals) {
      test("Slackness", "complementary", "priced but not binding", "price", check.slackness());
      line("Duality gap", NumberText.of(check.gap(), 3));
    }
    double[] duals = verification.derivedDuals();
    if (duals != null && duals.length > 0) {
      printDuals(duals);
    }
  }

  private String verdict() {
    String values =
        switch (verification.finding) {
          case INFEASIBLE -> "the solution is not feasible";
          case FEASIBLE -> "the solution is feasible; " + uncheckedOptimum();
          case NOT_OPTIMAL -> "the solution is feasible but not optimal; " + better();
          case OPTIMAL ->
              verification.hasWrongDuals()
                  ? "the values are optimal, but the file's duals do not prove it"
                  : "the solution is feasible and optimal";
        };
    return verification.hasWrongObjective()
        ? "the file's objective is not that of its values. Apart from that, " + values
        : values;
  }

  private String uncheckedOptimum() {
    return verification.problem.isLinear() || verification.hasRules
        ? "an integer optimum cannot be checked"
        : "an optimum with " + Wording.features(verification.problem) + " is not checked";
  }

  private String better() {
    Solution optimum = verification.optimum;
    if (optimum == null) {
      return "it does not meet the conditions of an optimum";
    }
    return optimum.status() == Status.OPTIMAL
        ? "the optimum is " + NumberText.of(optimum.objective())
        : "the problem is unbounded";
  }

  private void line(String label, String text) {
    out.print(label + " ".repeat(13 - label.length()) + text + "\n");
  }

  private void test(
      String label, String passed, String failed, String amount, List<Violation> violations) {
    if (!heading(label, passed, failed, violations)) {
      return;
    }
    TextTable table = new TextTable(1).row("", "value", "lower", "upper", amount);
    for (Violation violation : worst(violations)) {
      table.row(cells(violation));
    }
    out.print(table.toString().indent(2));
  }

  private void printRules(List<Diagnostic> broken) {
    line(
        "Logic",
        broken.isEmpty()
            ? "all holds"
            : NumberText.count(broken.size(), "declaration") + " violated, first at:");
    for (Diagnostic rule : broken.subList(0, Math.min(MOST_VIOLATIONS, broken.size()))) {
      out.print("  " + TextTable.printable(rule.place() + ": " + rule.message()) + "\n");
    }
  }

  private void printSideConstraints(List<Violation> violations) {
    heading("Other rules", "all hold", "violated", violations);
    for (Violation violation : worst(violations)) {
      SideConstraint constraint = verification.problem.sideConstraints().get(violation.index());
      String rule = constraint.name() + ": " + constraint.accept(new SideConstraintText(program));
      out.print(
          "  "
              + TextTable.printable(rule)
              + "; off by "
              + NumberText.of(violation.amount(), 3)
              + "\n");
    }
  }

  /** Prints the outcome of a test, and tells whether there are violations to list. */
  private boolean heading(String label, String passed, String failed, List<Violation> violations) {
    String cut = violations.size() > MOST_VIOLATIONS ? "; the worst " + MOST_VIOLATIONS : "";
    line(
        label,
        violations.isEmpty()
            ? passed
            : NumberText.count(violations.size()) + " " + failed + cut + ":");
    return !violations.isEmpty();
  }

  private static List<Violation> worst(List<Violation> violations) {
    return violations.subList(0, Math.min(MOST_VIOLATIONS, violations.size()));
  }

  private List<String> cells(Violation violation) {
    int index = violation.index();
    Catalog catalog = violation.isRow() ? problem.constraints() : problem.variables();
    Solution point = verification.point;
    return List.of(
        catalog.name(index),
        NumberText.of(violation.isRow() ? point.activity(index) : point.value(index)),
        NumberText.of(catalog.lower(index)),
        NumberText.of(catalog.upper(index)),
        NumberText.of(violation.amount(), 3),
        catalog.span(index).map(Span::fileAndLine).orElse(""));
  }

  /** Lists all the duals of a small problem, and the first that are not zero of a larger one. */
  private void printDuals(double[] duals) {
    boolean all = duals.length <= MOST_DUALS;
    TextTable table = new TextTable(1).row("constraint", "activity", "dual");
    int count = 0;
    for (int row = 0; row < duals.length; row++) {
      if ((all || duals[row] != 0) && count++ < MOST_DUALS) {
        String activity = NumberText.of(verification.point.activity(row));
        table.row(program.rowName(row), activity, NumberText.of(duals[row]));
      }
    }
    out.print(
        "\nThese duals, derived from the values, prove it" + (all ? "" : " (zeros left out)"));
    out.print(":\n" + table);
    if (count > MOST_DUALS) {
      out.print("and " + NumberText.count(count - MOST_DUALS) + " more; --json gives all.\n");
    }
  }
}
