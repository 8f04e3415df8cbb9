package lpm.cli.sweep;

import java.io.Serializable;
import java.util.List;

/**
 * The outcome of one case. A number that it lacks is NaN.
 *
 * @param status optimal, infeasible, unbounded, limit or error
 * @param shown the values of {@link Sweep#shown}
 */
public record CaseResult(
    int number,
    String status,
    double objective,
    long iterations,
    List<Double> shown,
    String message)
    implements Serializable {
  static final String ERROR = "error";
}
