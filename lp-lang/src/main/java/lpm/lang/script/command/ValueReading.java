package lpm.lang.script.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import lpm.io.diagnostic.InputException;
import lpm.lang.front.fault.Errors;
import lpm.lang.front.syntax.ScriptCommand;
import lpm.lang.front.syntax.SyntaxNode;
import lpm.lang.front.syntax.Word;
import lpm.lang.script.state.ValueSource;

/** {@code read}. Each value is assigned at once, so that later items can use it. */
public final class ValueReading {
  private ValueReading() {}

  public static BiConsumer<int[], ValueSource> of(
      List<ScriptCommand.Item> items, CommandSite site) {
    List<BiConsumer<int[], ValueSource>> parts = new ArrayList<>();
    for (ScriptCommand.Item item : items) {
      if (item instanceof ScriptCommand.Item.Iterated iterated) {
        CommandSite.Over over = site.over(iterated.domain());
        BiConsumer<int[], ValueSource> inner = of(iterated.items(), over.inside());
        parts.add(
            (outer, values) ->
                over.members().apply(outer).forEach(each -> inner.accept(each, values)));
      } else {
        parts.add(ofOne(((ScriptCommand.Item.Single) item).node(), site));
      }
    }
    return (outer, values) -> parts.forEach(part -> part.accept(outer, values));
  }

  private static BiConsumer<int[], ValueSource> ofOne(SyntaxNode node, CommandSite site) {
    Function<int[], CommandTarget> targets =
        CommandTarget.one(node, new Word("read", node.span()), CommandTarget.VALUED_KINDS, site);
    return (outer, values) -> {
      CommandTarget target = targets.apply(outer);
      Object value = values.next();
      if (value == null) {
        String name =
            site.symbols()
                .member(target.entity().name(), Objects.requireNonNull(target.subscripts()));
        throw new InputException(
            Errors.at(
                node.span(),
                "`" + values.last().source().name() + "` ends before a value for " + name));
      }
      target.assign(value, site.study(), values.last());
    };
  }
}
