package lpm.io.solution.glpsol;

import java.util.ArrayList;
import java.util.List;
import lpm.core.model.LinearProgram;
import lpm.io.bytes.Decimals;

/**
 * The end of a printed solution: how far its numbers are from meeting each of the conditions in
 * section 2.11.1 of the GLPK reference manual.
 */
final class KktConditions {
  // The largest relative errors for each of the manual's words.
  private static final double HIGH_QUALITY = 1e-9;
  private static final double MEDIUM_QUALITY = 1e-6;
  private static final double LOW_QUALITY = 1e-3;

  private final GlpsolSolution solution;
  private final LinearProgram program;
  private final List<String> lines = new ArrayList<>();

  KktConditions(GlpsolSolution solution) {
    this.solution = solution;
    program = solution.listed;
  }

  List<String> lines() {
    boolean isInteger = solution.kind == SolutionKind.INTEGER;
    lines.add(
        isInteger
            ? "\nInteger feasibility conditions:"
            : "\nKarush-Kuhn-Tucker optimality conditions:");
    String primal = isInteger ? "SOLUTION IS " : "PRIMAL SOLUTION IS ";
    describe("PE", primalEquations(), "row", primal + "WRONG");
    describe("PB", primalBounds(), "row", primal + "INFEASIBLE");
    if (!isInteger) {
      describe("DE", dualEquations(), "column", "DUAL SOLUTION IS WRONG");
      describe("DB", dualBounds(), "row", "DUAL SOLUTION IS INFEASIBLE");
    }
    return lines;
  }

  private Errors primalEquations() {
    double[] sums = new double[solution.rowCount];
    double[] sizes = new double[solution.rowCount];
    for (int column = 0; column < program.columnCount(); column++) {
      double value = solution.value(solution.rowCount + column);
      for (int entry = program.columnStart(column);
          entry < program.columnStart(column + 1);
          entry++) {
        sums[program.entryRow(entry)] += program.entryValue(entry) * value;
        sizes[program.entryRow(entry)] += Math.abs(program.entryValue(entry) * value);
      }
    }
    Errors errors = new Errors();
    for (int row = 0; row < sums.length; row++) {
      double activity = solution.value(row);
      errors.note(row, Math.abs(activity - sums[row]), sizes[row] + Math.abs(activity));
    }
    return errors;
  }

  private Errors primalBounds() {
    Errors errors = new Errors();
    for (int member = 0; member < solution.count; member++) {
      double value = solution.value(member);
      errors.note(member, solution.lower(member) - value, Math.abs(solution.lower(member)));
      errors.note(member, value - solution.upper(member), Math.abs(solution.upper(member)));
    }
    return errors;
  }

  private Errors dualEquations() {
    Errors errors = new Errors();
    for (int column = 0; column < program.columnCount(); column++) {
      int member = solution.rowCount + column;
      double rest = program.cost(column) - solution.marginal(member);
      double size = Math.abs(rest);
      for (int entry = program.columnStart(column);
          entry < program.columnStart(column + 1);
          entry++) {
        double term = program.entryValue(entry) * solution.marginal(program.entryRow(entry));
        rest -= term;
        size += Math.abs(term);
      }
      errors.note(member, Math.abs(rest), size);
    }
    return errors;
  }

  private Errors dualBounds() {
    Errors errors = new Errors();
    for (int member = 0; member < solution.count; member++) {
      double price = program.sense().sign() * solution.marginal(member);
      char status = solution.status(member);
      boolean isHeld =
          solution.kind == SolutionKind.BASIC
              ? status == 's' || status == (price > 0 ? 'l' : 'u')
              : Double.isFinite(price > 0 ? solution.lower(member) : solution.upper(member));
      errors.note(member, isHeld ? 0 : Math.abs(price), 0);
    }
    return errors;
  }

  private void describe(String condition, Errors errors, String usualKind, String failure) {
    lines.add(
        "\nKKT."
            + condition
            + ": max.abs.err = "
            + at(errors.absolute, errors.absoluteAt, usualKind));
    lines.add("        max.rel.err = " + at(errors.relative, errors.relativeAt, usualKind));
    double error = errors.relative;
    String quality = error <= HIGH_QUALITY ? "High" : error <= MEDIUM_QUALITY ? "Medium" : "Low";
    lines.add("        " + (error <= LOW_QUALITY ? quality + " quality" : failure));
  }

  private String at(double error, int member, String usualKind) {
    String place =
        member < 0
            ? usualKind + " 0"
            : (solution.isRow(member) ? "row " : "column ") + solution.number(member);
    return Decimals.scientific(Math.min(error, Double.MAX_VALUE), 2, false) + " on " + place;
  }

  /** The largest errors so far, and the members that have them. */
  private static final class Errors {
    private double absolute;
    private double relative;
    private int absoluteAt = -1;
    private int relativeAt = -1;

    void note(int member, double error, double size) {
      if (error > absolute) {
        absolute = error;
        absoluteAt = member;
      }
      if (error / (1 + size) > relative) {
        relative = error / (1 + size);
        relativeAt = member;
      }
    }
  }
}
