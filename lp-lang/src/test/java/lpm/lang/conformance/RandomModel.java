package lpm.lang.conformance;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import lpm.lang.conformance.RandomExpressions.Name;

/**
 * A seeded random model with its data: tuple sets, slices, conditions, defaults and nested sums.
 */
final class RandomModel {
  private final Random random;
  private final RandomData values;
  private final RandomExpressions write;
  private final StringBuilder model = new StringBuilder("set I;\nset J;\nset K := 1..3;\n");
  private final StringBuilder data = new StringBuilder("data;\n");

  private RandomModel(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    values = new RandomData(random);
    write = new RandomExpressions(random, values);
  }

  static String text(long seed) {
    return new RandomModel(seed).generate();
  }

  private String generate() {
    for (String sort : List.of("I", "J", "K")) {
      write.sets.add(new Name(sort, sort, ""));
    }
    data.append("set I := " + String.join(" ", values.members('I')) + ";\n");
    data.append("set J := " + String.join(", ", values.members('J')) + ";\n");
    givenSet("A", "IJ");
    givenSet("B", write.pick(List.of("II", "IJK", "KI", "JK")));
    indexedSet();
    for (int index = 0; index < 4; index++) {
      givenParameter("p" + index, index == 0 ? "IJ" : signature());
    }
    computedSets();
    computedParameter();
    for (int index = 0; index < 3; index++) {
      variable("x" + index);
    }
    model.append(write.pick(List.of("minimize", "maximize")) + " z: " + write.form(2) + ";\n");
    for (int index = random.nextInt(3); index < 4; index++) {
      model.append("s.t. c" + index + write.over(2, this::constraint) + ";\n");
    }
    model.append(
        "printf"
            + write.over(
                1, () -> "'%s %.12g\\n', " + write.subscripts("J") + ", 0 + " + write.number(2)));
    return model + ";\n" + data + "end;\n";
  }

  private String signature() {
    return write.pick(List.of("I", "J", "K", "IJ", "IK", "JK", "II", "IJK", "KIJ"));
  }

  private static String product(String signature, String operator) {
    return String.join(operator, signature.split(""));
  }

  private void givenSet(String name, String signature) {
    List<List<String>> tuples = values.tuples(signature, random.nextDouble());
    model.append(
        "set "
            + name
            + (random.nextBoolean()
                ? " dimen " + signature.length()
                : " within " + product(signature, " cross "))
            + ";\n");
    data.append("set " + name + values.setRecords(signature, tuples) + ";\n");
    write.sets.add(new Name(name, signature, ""));
    if (random.nextBoolean()) {
      model.append("param on" + name + "{" + name + "};\n");
      data.append("param on" + name + values.parameterRecords(signature, tuples) + ";\n");
      write.parameters.add(new Name("on" + name, signature, name));
    }
  }

  private void indexedSet() {
    model.append("set N{I} within J default {};\n");
    for (List<String> key : values.tuples("I", 0.7)) {
      data.append(
          "set N["
              + key.get(0)
              + "]"
              + values.setRecords("J", values.tuples("J", random.nextDouble()))
              + ";\n");
    }
    write.sets.add(new Name("N", "J", "I"));
  }

  /** The default stands in the model or in the data. With none, a value is rarely missing. */
  private void givenParameter(String name, String signature) {
    int kind = random.nextInt(4);
    String fallback = " default " + write.pick(List.of("0", "0", "0", "1", "-1"));
    double share = kind > 0 ? random.nextDouble() : random.nextInt(12) == 0 ? 0.8 : 1;
    model.append(
        "param " + name + "{" + product(signature, ", ") + "}" + (kind > 1 ? fallback : ""));
    model.append(random.nextInt(60) == 0 ? " >= 0;\n" : ";\n");
    data.append("param " + name + (kind == 1 ? fallback : ""));
    data.append(values.parameterRecords(signature, values.tuples(signature, share)) + ";\n");
    write.parameters.add(new Name(name, signature, ""));
  }

  private void computedSets() {
    model.append(
        "set C := setof" + write.over(1, () -> "(" + write.subscripts("IJ") + ")") + ";\n");
    model.append(
        "set D := A " + write.pick(List.of("union", "diff", "symdiff", "inter")) + " C;\n");
    write.sets.add(new Name("C", "IJ", ""));
    write.sets.add(new Name("D", "IJ", ""));
  }

  private void computedParameter() {
    String signature = signature();
    String keyword = random.nextBoolean() ? ":= " : "default ";
    model.append("param q" + write.overAll(signature, () -> keyword + write.number(2)) + ";\n");
    write.parameters.add(new Name("q", signature, ""));
  }

  private void variable(String name) {
    if (random.nextInt(3) == 0) {
      String set = write.pick(List.of("A", "C", "D"));
      model.append(
          "var " + name + "{" + set + "} " + write.pick(List.of("", ">= 0", "binary")) + ";\n");
      write.variables.add(new Name(name, "IJ", set));
      return;
    }
    String signature = signature();
    String bound = write.pick(List.of(">= ", "<= ", "= ", "integer >= "));
    model.append("var " + name + write.overAll(signature, () -> bound + write.number(0)) + ";\n");
    write.variables.add(new Name(name, signature, ""));
  }

  private String constraint() {
    if (random.nextInt(6) == 0) {
      return ": -abs(" + write.number(1) + ") <= " + write.form(3) + " <= 4";
    }
    String right = random.nextBoolean() ? write.number(1) : write.form(1);
    return ": " + write.form(3) + write.pick(List.of(" <= ", " >= ", " = ")) + right;
  }
}
