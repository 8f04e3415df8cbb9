package lpm.cli;

/** How a run of lpm ended. Scripts rely on the numbers. */
enum ExitCode {
  DONE(0, "Done: optimal, written, the same or verified."),
  NO(1, "The answer is no: infeasible, unbounded, different or not verified."),
  BAD_INPUT(2, "Bad input or usage, or a file that cannot be read or written."),
  LIMIT(3, "A limit of time, size, memory or disk space was reached."),
  FAULT(4, "A fault in lpm, or the solver could not confirm its answer.");

  final int number;
  final String meaning;

  ExitCode(int number, String meaning) {
    this.number = number;
    this.meaning = meaning;
  }
}
