package lpm.cli.input;

import lpm.core.model.LinearProgram;

/** A problem in matrix form, with the model that it came from if there is one. */
public final class Problem {
  private final LinearProgram program;

  private final Catalog variables;
  private final Catalog constraints;

  private Problem(LinearProgram program) {
    this.program = program;

    this.variables = new Catalog(program, false);
    this.constraints = new Catalog(program, true);
  }

  /** The problem in a matrix file. */
  public static Problem of(LinearProgram program) {
    return new Problem(program);
  }

  /** The same problem with no integer variables. */
  public Problem relaxed() {
    return new Problem(program.relaxed());
  }

  public LinearProgram program() {
    return program;
  }

  public Catalog variables() {
    return variables;
  }

  public Catalog constraints() {
    return constraints;
  }
}
