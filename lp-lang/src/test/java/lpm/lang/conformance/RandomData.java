package lpm.lang.conformance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Random data in the formats that MathProg has. A sort is one letter, the name of a plain set, and
 * a signature such as {@code IJ} is the sorts of a tuple.
 */
final class RandomData {
  private final Random random;
  private final Map<Character, List<String>> members;

  RandomData(Random random) {
    this.random = random;
    members =
        Map.of(
            'I', some(List.of("1", "2", "3", "5", "8", "-4", "2.5"), 2 + random.nextInt(4)),
            'J', some(List.of("'a'", "'b'", "'New York'", "'7'", "'x-1'"), 1 + random.nextInt(4)),
            'K', List.of("1", "2", "3"));
  }

  List<String> members(char sort) {
    return members.get(sort);
  }

  private <T> List<T> some(List<T> all, int count) {
    List<T> shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, count);
  }

  /** A share of the tuples of a signature, in random order. */
  List<List<String>> tuples(String signature, double share) {
    List<List<String>> tuples = List.of(List.of());
    for (int position = 0; position < signature.length(); position++) {
      char sort = signature.charAt(position);
      List<List<String>> longer = new ArrayList<>();
      for (List<String> tuple : tuples) {
        for (String member : members(sort)) {
          longer.add(new ArrayList<>(tuple));
          longer.get(longer.size() - 1).add(member);
        }
      }
      tuples = longer;
    }
    return some(tuples, (int) Math.round(share * tuples.size()));
  }

  String setRecords(String signature, List<List<String>> tuples) {
    if (signature.length() == 2 && random.nextInt(3) == 0) {
      return table(signature, tuple -> tuples.contains(tuple) ? "+" : "-");
    }
    boolean bracketed = signature.length() > 1 && random.nextBoolean();
    return tuples.stream()
        .map(tuple -> bracketed ? "(" + String.join(",", tuple) + ")" : String.join(" ", tuple))
        .collect(Collectors.joining(" ", " := ", ""));
  }

  String parameterRecords(String signature, List<List<String>> keys) {
    if (signature.length() == 2 && random.nextInt(3) == 0) {
      return table(signature, key -> keys.contains(key) ? value() : ".");
    }
    boolean sliced = signature.length() > 1 && random.nextBoolean();
    var text = new StringBuilder(" :=");
    for (List<String> key : keys) {
      List<String> slice = new ArrayList<>(key);
      String open = slice.set(random.nextInt(key.size()), "*");
      text.append("\n  ")
          .append(sliced ? "[" + String.join(",", slice) + "] " + open : String.join(" ", key));
      text.append(' ').append(value());
    }
    return text.toString();
  }

  private String table(String signature, Function<List<String>, String> cell) {
    boolean transposed = random.nextBoolean();
    List<String> columns = members(signature.charAt(transposed ? 0 : 1));
    var text =
        new StringBuilder(transposed ? " (tr) : " : " : ")
            .append(String.join(" ", columns))
            .append(" :=");
    for (String row : members(signature.charAt(transposed ? 1 : 0))) {
      text.append("\n  ").append(row);
      for (String column : columns) {
        text.append(' ')
            .append(cell.apply(transposed ? List.of(column, row) : List.of(row, column)));
      }
    }
    return text.toString();
  }

  /** Values repeat and often equal a default. Tenths make the order of additions show. */
  String value() {
    List<String> values = List.of("0", "0", "1", "1", "-1", "2", "3", "0.1", "0.2", "-0.3", "7.5");
    return values.get(random.nextInt(values.size()));
  }
}
