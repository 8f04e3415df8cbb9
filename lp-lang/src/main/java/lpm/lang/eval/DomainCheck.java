package lpm.lang.eval;

import java.util.ArrayList;
import java.util.List;
import lpm.io.source.Diagnostic;
import lpm.io.source.Place;
import lpm.lang.data.Symbols;
import lpm.lang.function.Strings;
import lpm.lang.store.TupleSet;
import lpm.lang.tree.Dummy;
import lpm.lang.tree.Entity;
import lpm.lang.tree.Expr;
import lpm.lang.tree.Indexing;
import org.jspecify.annotations.Nullable;

/**
 * Tests subscripts against a domain entry by entry, as the language defines it, and says why not.
 */
final class DomainCheck {
  /** Why subscripts are outside a domain. */
  record Breach(String reason, @Nullable String help) {
    Diagnostic explain(Place place, String member, Entity entity) {
      String message = "`" + member + "` is outside the domain of `" + entity.name() + "`";
      Diagnostic diagnostic = Diagnostic.error(place, message).withNote(reason);
      return help == null ? diagnostic : diagnostic.withHelp(help);
    }
  }

  private record Part(Expr source, Tuple tuple, Node.Set set, int positionSlot) {}

  private final List<Part> parts = new ArrayList<>();
  private final Node.Logical condition;
  private final String conditionText;
  private final Site site;

  DomainCheck(Indexing domain, Compiler compiler) {
    for (Indexing.Entry entry : domain.entries()) {
      List<Expr> components = new ArrayList<>();
      for (Indexing.Position position : entry.positions()) {
        components.add(
            position instanceof Dummy dummy
                ? new Expr.DummyRef(dummy, dummy.span())
                : ((Indexing.Filter) position).value());
      }
      Tuple tuple = compiler.tuple(components);
      parts.add(
          new Part(
              entry.set(),
              tuple,
              compiler.set(entry.set()),
              compiler.routine().positionSlot(entry)));
    }
    Expr test = domain.condition();
    condition = test == null ? frame -> true : compiler.condition(test);
    conditionText = test == null ? "" : Phrases.source(test.span());
    site = compiler.site(domain.span());
  }

  @Nullable Breach breach(Frame frame) {
    Symbols symbols = frame.routine.environment().symbols();
    for (Part part : parts) {
      part.tuple().evaluate(frame);
      TupleSet set = part.set().set(frame);
      int[] tuple = part.tuple().copy(frame);
      int position = set.find(tuple);
      if (part.positionSlot() >= 0) {
        frame.slots[part.positionSlot()] = position;
      }
      if (position < 0) {
        String reason =
            symbols.tuple(tuple) + " is not in " + Phrases.describe(part.source(), set, symbols);
        return new Breach(reason, lookalike(tuple, set, symbols));
      }
    }
    return breachOfCondition(frame);
  }

  @Nullable Breach breachOfCondition(Frame frame) {
    if (condition.test(frame)) {
      return null;
    }
    String indices = site.indices(frame);
    return new Breach(
        "its condition `"
            + conditionText
            + "` is false"
            + (indices.isEmpty() ? "" : " for " + indices),
        null);
  }

  /** Points out a member that differs only in letter case, or in being a number or a string. */
  private static @Nullable String lookalike(int[] tuple, TupleSet set, Symbols symbols) {
    if (tuple.length != 1) {
      return null;
    }
    String text = symbols.text(tuple[0]);
    if (!symbols.isNumber(tuple[0])) {
      double number = Strings.numberOrNaN(text, 0, text.length());
      if (!Double.isNaN(number) && set.find(new int[] {symbols.of(number)}) >= 0) {
        return "the string " + symbols.quoted(tuple[0]) + " and the number " + text + " differ";
      }
    }
    for (int position = 0; !set.isProgression() && position < set.size(); position++) {
      if (symbols.text(set.member(position, 0)).strip().equalsIgnoreCase(text.strip())) {
        return "did you mean " + symbols.quoted(set.member(position, 0)) + "?";
      }
    }
    return null;
  }
}
