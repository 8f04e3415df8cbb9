package lpm.cli;

/** How a run of lpm ended. Scripts rely on the numbers. */
enum ExitCode {
  /** Optimal, written, the same or verified. */
  DONE(0),
  /** The answer is no: infeasible, unbounded, different or not verified. */
  NO(1),
  /** Bad input or usage. */
  BAD_INPUT(2),
  /** A limit of time, size or memory was reached. */
  LIMIT(3),
  /** A fault in lpm, or the solver could not confirm its answer. */
  FAULT(4);

  final int number;

  ExitCode(int number) {
    this.number = number;
  }
}
