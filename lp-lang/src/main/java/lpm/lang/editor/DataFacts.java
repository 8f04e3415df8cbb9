package lpm.lang.editor;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import lpm.io.bytes.Counts;
import lpm.lang.data.ParameterRecords;
import lpm.lang.data.Symbols;
import lpm.lang.data.store.TupleSet;
import lpm.lang.eval.Evaluator;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Entity;
import lpm.lang.generate.GeneratedProgram;

/** A sentence on what a declaration comes to with its data. */
final class DataFacts {
  private static final int MEMBERS_SHOWN = 8;
  private static final int MOST_COMPUTED = 1_000_000;

  private final Evaluator evaluator;
  private final Symbols symbols;
  private final DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
  private final Set<String> firstWords = new LinkedHashSet<>();
  private boolean isCut;

  private DataFacts(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.symbols = evaluator.symbols();
  }

  /** The rows or columns of each declaration that has some, by its name. */
  static Map<String, String> sizes(GeneratedProgram program) {
    Map<String, String> sizes = new HashMap<>();
    for (GeneratedProgram.Part part : program.columns()) {
      if (!part.isHelper()) {
        sizes.put(nameOf(part), count(size(part), "column"));
      }
    }
    program.rows().stream()
        .collect(Collectors.groupingBy(DataFacts::nameOf))
        .forEach(
            (name, parts) -> {
              String nonzeros =
                  count(parts.stream().mapToLong(GeneratedProgram.Part::nonzeros).sum(), "nonzero");
              long rows = parts.stream().mapToLong(DataFacts::size).sum();
              boolean isObjective = parts.get(0).declaration() instanceof Declaration.Objective;
              sizes.putIfAbsent(
                  name, isObjective ? nonzeros : count(rows, "row") + ", " + nonzeros);
            });
    return sizes;
  }

  private static String nameOf(GeneratedProgram.Part part) {
    return part.declaration().entity().name();
  }

  private static long size(GeneratedProgram.Part part) {
    return (long) part.section().end() - part.section().start();
  }

  /** The members of a set, or the range of a parameter. */
  static String values(Declaration declaration, Evaluator evaluator) {
    var facts = new DataFacts(evaluator);
    return declaration instanceof Declaration.Parameter parameter
        ? facts.parameter(parameter)
        : facts.set((Declaration.SetDeclaration) declaration);
  }

  private String set(Declaration.SetDeclaration set) {
    Entity entity = set.entity();
    if (entity.arity() > 0) {
      forEachMember(
          set, member -> numbers.accept(evaluator.set(entity, member, set.span()).size()));
      return counted("set") + (numbers.getCount() == 0 ? "" : ", of size " + range(""));
    }
    TupleSet members = evaluator.set(entity, new int[0], set.span());
    for (int position = 0; position < Math.min(members.size(), MEMBERS_SHOWN + 1); position++) {
      firstWords.add(symbols.tuple(members.tuple(position)));
    }
    return count(members.size(), "member") + listed();
  }

  /** A default may stand for billions of members, so only the given values are counted. */
  private String parameter(Declaration.Parameter parameter) {
    Entity entity = parameter.entity();
    boolean isSymbolic = parameter.values() == Declaration.Values.SYMBOLIC;
    if (entity.arity() == 0) {
      double value = evaluator.parameter(entity, new int[0], parameter.span());
      return "the value " + (isSymbolic ? symbols.quoted((int) value) : number(value));
    }
    ParameterRecords given = evaluator.data().parameter(entity);
    boolean isComputed =
        parameter.value() != null || (given == null && parameter.lastResort() != null);
    if (isComputed) {
      forEachMember(
          parameter,
          member -> note(evaluator.parameter(entity, member, parameter.span()), isSymbolic));
    }
    for (int position = 0; given != null && position < given.tuples().size(); position++) {
      note(given.values()[position], isSymbolic);
    }
    String values = counted("value") + (isComputed ? "" : " given");
    if (numbers.getCount() > 0) {
      values += isSymbolic ? listed() : ", " + range(numbers.getCount() > 1 ? "all " : "");
    }
    if (given != null && given.hasDefault()) {
      double value = given.defaultValue();
      values += "; the default is " + (isSymbolic ? symbols.quoted((int) value) : number(value));
    }
    return values;
  }

  private void note(double value, boolean isSymbolic) {
    numbers.accept(value);
    if (isSymbolic && firstWords.size() <= MEMBERS_SHOWN) {
      firstWords.add(symbols.quoted((int) value));
    }
  }

  private void forEachMember(Declaration declaration, Consumer<int[]> action) {
    Evaluator.Domain domain = evaluator.loop(declaration.domain());
    List<IntSupplier> subscripts =
        declaration.domain().dummies().stream()
            .map(dummy -> domain.inside().symbol(dummy.value()))
            .toList();
    try {
      domain.forEach(
          () -> {
            isCut = numbers.getCount() == MOST_COMPUTED;
            if (isCut) {
              throw new CancellationException();
            }
            action.accept(subscripts.stream().mapToInt(IntSupplier::getAsInt).toArray());
          });
    } catch (CancellationException stopped) {
      if (!isCut) {
        throw stopped;
      }
    }
  }

  private String counted(String noun) {
    return (isCut ? "the first " : "") + count(numbers.getCount(), noun);
  }

  private String listed() {
    String shown = firstWords.stream().limit(MEMBERS_SHOWN).collect(Collectors.joining(", "));
    return firstWords.isEmpty()
        ? ""
        : ": " + shown + (firstWords.size() > MEMBERS_SHOWN ? ", ..." : "");
  }

  private String range(String ifEqual) {
    return numbers.getMin() == numbers.getMax()
        ? ifEqual + number(numbers.getMin())
        : "from " + number(numbers.getMin()) + " to " + number(numbers.getMax());
  }

  private String number(double value) {
    return Math.abs(value) == Double.MAX_VALUE
        ? (value < 0 ? "-" : "") + "Infinity"
        : symbols.text(symbols.of(value));
  }

  private static String count(long count, String noun) {
    return count == 0 ? "no " + noun + "s" : Counts.of(count, noun);
  }
}
