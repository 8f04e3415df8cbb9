package lpm.bench.solve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.Objects;

/**
 * HiGHS's simplex in one lasting Python process, so that it is as warm as the JVM; its command line
 * gives times only to a hundredth of a second. PYTHON names an interpreter that has highspy.
 */
final class Highs implements Contestant, AutoCloseable {
  private static final String SCRIPT =
      """
      import sys, time, highspy
      for path in sys.stdin:
          highs = highspy.Highs()
          for option in ("output_flag", False), ("solver", "simplex"), ("threads", 1):
              highs.setOptionValue(*option)
          highs.readModel(path.strip())
          start = time.perf_counter()
          highs.run()
          seconds = time.perf_counter() - start
          info = highs.getInfo()
          print(seconds, info.simplex_iteration_count, info.objective_function_value, flush=True)
      """;

  private final Writer requests;
  private final BufferedReader answers;

  Highs() throws IOException {
    String python = Objects.requireNonNullElse(System.getenv("PYTHON"), "python3");
    Process process =
        new ProcessBuilder(python, "-c", SCRIPT)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    requests = process.outputWriter(UTF_8);
    answers = process.inputReader(UTF_8);
  }

  @Override
  public String name() {
    return "HiGHS";
  }

  @Override
  public Run solve(Case problem) throws IOException {
    requests.write(problem.file() + "\n");
    requests.flush();
    String answer = answers.readLine();
    if (answer == null) {
      throw new IOException("HiGHS gave no answer; set PYTHON to a Python that has highspy");
    }
    String[] figures = answer.split(" ", -1);
    return new Run(
        Double.parseDouble(figures[0]),
        Double.parseDouble(figures[1]),
        Double.parseDouble(figures[2]));
  }

  /** The script ends with its input. */
  @Override
  public void close() throws IOException {
    requests.close();
  }
}
