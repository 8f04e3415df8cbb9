package lpm.lang.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Writes random expressions that are well typed and, but for a few risks, stay within their
 * domains.
 */
final class RandomExpressions {
  /**
   * A declared name.
   *
   * @param signature the sorts of its subscripts or, for a set, of its members
   * @param domain the set that its subscripts must be in, or empty if all of the sorts will do
   */
  record Name(String text, String signature, String domain) {}

  private record Index(String name, char sort) {}

  final List<Name> sets = new ArrayList<>();
  final List<Name> parameters = new ArrayList<>();
  final List<Name> variables = new ArrayList<>();

  private final Random random;
  private final RandomData data;
  private final List<Index> scope = new ArrayList<>();
  private int indices;

  RandomExpressions(Random random, RandomData data) {
    this.random = random;
    this.data = data;
  }

  /** Opens an indexing expression, and writes the body within its scope. */
  String over(int depth, Supplier<String> body) {
    return scoped(
        () -> {
          List<String> entries = new ArrayList<>();
          do {
            entries.add(entry(pick(sets)));
          } while (scope.size() < 4 && random.nextInt(5) < 2);
          String filter = random.nextBoolean() ? ": " + condition(depth) : "";
          return "{" + String.join(", ", entries) + filter + "} " + body.get();
        });
  }

  /** The same over the whole cross product of some sorts. */
  String overAll(String signature, Supplier<String> body) {
    return scoped(
        () -> {
          List<String> entries = new ArrayList<>();
          for (int position = 0; position < signature.length(); position++) {
            char sort = signature.charAt(position);
            entries.add(newIndex(sort) + " in " + sort);
          }
          return "{" + String.join(", ", entries) + "} " + body.get();
        });
  }

  private String scoped(Supplier<String> text) {
    int outer = scope.size();
    String result = text.get();
    scope.subList(outer, scope.size()).clear();
    return result;
  }

  /** Some positions are filters, which makes the entry a slice. */
  private String entry(Name set) {
    String reference =
        set.domain().isEmpty() ? set.text() : set.text() + "[" + subscripts(set.domain()) + "]";
    String signature = set.signature();
    String[] positions = new String[signature.length()];
    int alwaysNew = random.nextInt(positions.length);
    for (int position = 0; position < positions.length; position++) {
      if (position != alwaysNew && random.nextInt(scope.isEmpty() ? 6 : 2) == 0) {
        positions[position] = member(signature.charAt(position));
      }
    }
    for (int position = 0; position < positions.length; position++) {
      if (positions[position] == null) {
        positions[position] = newIndex(signature.charAt(position));
      }
    }
    String tuple = String.join(",", positions);
    return (positions.length == 1 ? tuple : "(" + tuple + ")") + " in " + reference;
  }

  private String newIndex(char sort) {
    scope.add(new Index(Character.toLowerCase(sort) + "" + ++indices, sort));
    return scope.get(scope.size() - 1).name();
  }

  /** Mostly the innermost index of a sort. Rarely its neighbour, which may be out of the domain. */
  private String member(char sort) {
    List<Index> fitting = scope.stream().filter(index -> index.sort() == sort).toList();
    if (fitting.isEmpty() || random.nextInt(15) == 0) {
      return pick(data.members(sort));
    }
    String name = (random.nextBoolean() ? fitting.get(fitting.size() - 1) : pick(fitting)).name();
    return sort == 'K' && random.nextInt(60) == 0 ? name + pick(List.of("+1", "-1")) : name;
  }

  String subscripts(String signature) {
    return String.join(",", signature.chars().mapToObj(sort -> member((char) sort)).toList());
  }

  private String reference(Name name) {
    if (name.signature().isEmpty()) {
      return name.text();
    }
    String subscripts = subscripts(name.signature());
    String reference = name.text() + "[" + subscripts + "]";
    return name.domain().isEmpty() || random.nextInt(80) == 0
        ? reference
        : "(if (" + subscripts + ") in " + name.domain() + " then " + reference + ")";
  }

  String condition(int depth) {
    return switch (random.nextInt(depth > 0 ? 12 : 7)) {
      case 0, 1 ->
          reference(pick(parameters)) + pick(List.of(" <> 0", " > 0", " = 1", " <> -1", ""));
      case 2 -> number(0) + relation() + number(0);
      case 3 -> membership();
      case 4 -> member('I') + relation() + member('I');
      case 5 -> member('J') + relation() + member('J');
      case 6 -> member('K') + relation() + member('K');
      case 7, 8 -> condition(depth - 1) + " and " + condition(depth - 1);
      case 9 -> "(" + condition(depth - 1) + " or " + condition(depth - 1) + ")";
      case 10 -> "not (" + condition(depth - 1) + ")";
      default ->
          "(" + pick(List.of("exists", "forall")) + over(0, () -> condition(depth - 1)) + ")";
    };
  }

  private String membership() {
    Name set = pick(sets);
    String reference =
        set.domain().isEmpty() ? set.text() : set.text() + "[" + subscripts(set.domain()) + "]";
    return "("
        + subscripts(set.signature())
        + ")"
        + pick(List.of(" in ", " in ", " not in "))
        + reference;
  }

  private String relation() {
    return pick(List.of(" < ", " <= ", " = ", " <> ", " >= ", " > "));
  }

  String number(int depth) {
    Supplier<String> part = () -> number(depth - 1);
    return switch (random.nextInt(depth > 0 ? 13 : 5)) {
      case 0 -> "(" + data.value() + ")";
      case 1 -> member(random.nextBoolean() ? 'I' : 'K');
      case 2, 3, 4 -> reference(pick(parameters));
      case 5, 6 ->
          "(" + part.get() + pick(List.of(" + ", " - ", " less ", " mod ")) + part.get() + ")";
      case 7 -> part.get() + " * " + part.get();
      case 8 -> "(" + part.get() + " / " + divisor() + ")";
      case 9 -> "(sum" + over(depth - 1, part) + ")";
      case 10 ->
          "(if " + condition(depth - 1) + " then " + part.get() + " else " + part.get() + ")";
      case 11 -> pick(List.of("min(", "max(")) + part.get() + ", " + part.get() + ")";
      default ->
          random.nextBoolean()
              ? "card(" + over(depth - 1, () -> "") + ")"
              : "(" + pick(List.of("min", "max", "prod")) + overAll("K", part) + ")";
    };
  }

  private String divisor() {
    return random.nextInt(25) == 0 ? number(0) : "(1 + abs(" + number(0) + "))";
  }

  String form(int depth) {
    Supplier<String> part = () -> form(depth - 1);
    return switch (random.nextInt(depth > 0 ? 11 : 3)) {
      case 0 -> reference(pick(variables));
      case 1 -> number(depth) + " * " + reference(pick(variables));
      case 2 -> reference(pick(variables)) + " * " + reference(pick(parameters));
      case 3, 4, 5 -> "(sum" + over(depth - 1, part) + ")";
      case 6, 7 ->
          "(" + part.get() + pick(List.of(" + ", " - ")) + part.get() + " + " + number(0) + ")";
      case 8 ->
          "(if "
              + condition(depth - 1)
              + " then "
              + part.get()
              + (random.nextBoolean() ? ")" : " else " + part.get() + ")");
      case 9 -> number(0) + " * " + part.get();
      default -> "(-(" + part.get() + ") / " + divisor() + ")";
    };
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
