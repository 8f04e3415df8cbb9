package lpm.cli.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.LimitException;
import lpm.io.diagnostic.Place;

/** The cases of a sweep: a grid, numbered from 1 with the last dimension changing fastest. */
public record Scenarios(List<Dimension> dimensions) implements Serializable {
  private static final int MOST_CASES = 1_000_000;

  public Scenarios {
    dimensions = List.copyOf(dimensions);
    limited(
        dimensions.stream().mapToDouble(each -> each.steps().size()).reduce(1, (a, b) -> a * b));
  }

  static int limited(double cases) {
    if (cases > MOST_CASES) {
      throw new LimitException(
          Diagnostic.error(Place.NOWHERE, "a sweep may have at most 1,000,000 cases")
              .withHelp("take larger steps, or split it into several sweeps"));
    }
    return (int) cases;
  }

  public int count() {
    return dimensions.stream().mapToInt(each -> each.steps().size()).reduce(1, (a, b) -> a * b);
  }

  /** The names of all inputs. */
  public List<String> names() {
    return dimensions.stream().flatMap(each -> each.names().stream()).toList();
  }

  /** The inputs of a case, in the order of {@link #names}. */
  List<String> values(int number) {
    List<String> values = new ArrayList<>();
    int stride = count();
    for (Dimension dimension : dimensions) {
      int size = dimension.steps().size();
      stride /= size;
      values.addAll(dimension.steps().get((number - 1) / stride % size));
    }
    return values;
  }

  /**
   * All cases in an order in which each differs from the one before by one step in one dimension: a
   * reflected Gray code. The basis of one is then a good start for the next.
   */
  public List<Integer> tour() {
    List<Integer> tour = List.of(1);
    for (Dimension dimension : dimensions) {
      int size = dimension.steps().size();
      List<Integer> longer = new ArrayList<>();
      for (int place = 0; place < tour.size(); place++) {
        for (int step = 1; step <= size; step++) {
          longer.add((tour.get(place) - 1) * size + (place % 2 == 0 ? step : size + 1 - step));
        }
      }
      tour = longer;
    }
    return tour;
  }

  /**
   * One of {@code parts} stretches of a list, counted from 0, which differ in size by at most 1.
   */
  public static List<Integer> stretch(List<Integer> cases, int part, int parts) {
    long size = cases.size();
    return List.copyOf(
        cases.subList((int) (size * part / parts), (int) (size * (part + 1) / parts)));
  }
}
