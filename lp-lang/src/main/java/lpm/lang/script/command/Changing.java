package lpm.lang.script.command;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import lpm.io.diagnostic.InputException;
import lpm.lang.eval.Evaluator;
import lpm.lang.front.check.ScriptChecker;
import lpm.lang.front.fault.Errors;
import lpm.lang.front.syntax.ScriptCommand;
import lpm.lang.front.syntax.SyntaxNode;
import lpm.lang.front.syntax.Word;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Entity;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Type;
import lpm.lang.script.state.ScriptValues;
import lpm.lang.session.Study;
import org.jspecify.annotations.Nullable;

/** {@code let}, {@code fix}, {@code unfix}, {@code drop}, {@code restore} and {@code objective}. */
public final class Changing {
  private static final Set<Entity.Kind> ANY = Set.of(Entity.Kind.values());

  private record Checked(ScriptChecker.Named named, @Nullable Expr value) {}

  private record Change(CommandTarget target, @Nullable Object value) {}

  private final ScriptCommand.Change command;
  private final CommandSite site;
  private final Word keyword;
  private final Set<Entity.Kind> kinds;

  private Changing(ScriptCommand.Change command, CommandSite site) {
    this.command = command;
    this.site = site;
    this.keyword = command.keyword();
    this.kinds =
        switch (keyword.text()) {
          case "let" -> ANY;
          case "fix", "unfix" -> Set.of(Entity.Kind.VARIABLE);
          case "objective" -> Set.of(Entity.Kind.OBJECTIVE);
          default -> Set.of(Entity.Kind.CONSTRAINT, Entity.Kind.OBJECTIVE);
        };
  }

  /** All values are worked out before any is assigned. */
  public static Effect of(ScriptCommand.Change command, CommandSite site) {
    var changing = new Changing(command, site);
    changing.checkForm();
    Function<int[], List<Change>> changes =
        ItemList.prepare(command.items(), site, changing::check, changing::compile);
    return outer -> changes.apply(outer).forEach(changing::apply);
  }

  private void checkForm() {
    String name = "`" + keyword.text() + "`";
    if (command.items().isEmpty()) {
      throw new InputException(Errors.at(keyword.span(), "a name must follow " + name));
    }
    if (keyword.is("let") && (command.value() == null || command.items().size() > 1)) {
      throw new InputException(
          Errors.at(command.span(), "`let` takes one name and its new value")
              .withHelp("write `let NAME := VALUE;`"));
    }
    if (command.value() != null && !kinds.contains(Entity.Kind.VARIABLE)) {
      throw new InputException(Errors.at(command.value().span(), name + " takes no value"));
    }
  }

  private Checked check(ScriptChecker checker, SyntaxNode node) {
    ScriptChecker.Named named = CommandTarget.check(node, keyword, kinds, site.workspace());
    if (!keyword.is("let") && node instanceof SyntaxNode.Reference name && name.suffix() != null) {
      throw new InputException(
          Errors.at(node.span(), "`" + keyword.text() + "` takes a name with no suffix"));
    }
    if (keyword.is("let") || keyword.is("objective")) {
      CommandTarget.requireMember(named);
    }
    SyntaxNode value = command.value();
    if (value == null) {
      return new Checked(named, null);
    }
    boolean isSet = named.entity().kind() == Entity.Kind.SET;
    return new Checked(
        named, isSet ? checker.setLike(value, named.member()) : checker.value(value));
  }

  private Supplier<Change> compile(Checked checked, Evaluator evaluator) {
    Supplier<CommandTarget> target =
        CommandTarget.compile(checked.named, evaluator, site.workspace());
    Expr expr = checked.value;
    if (expr == null) {
      return () -> new Change(target.get(), null);
    }
    Supplier<?> value =
        expr.type() == Type.SET ? evaluator.set(expr) : ScriptValues.compile(expr, evaluator);
    return () -> new Change(target.get(), value.get());
  }

  private void apply(Change change) {
    Study study = site.study();
    CommandTarget target = change.target;
    CommandTarget.requireKind(target.entity(), keyword, kinds, target.span());
    if (change.value != null) {
      target.assign(change.value, study, Objects.requireNonNull(command.value()).span());
    } else if (target.subscripts() != null) {
      study.requireMember(target.entity(), target.subscripts(), target.span());
    }
    int[] subscripts = target.entity().arity() == 0 ? null : target.subscripts();
    if (!keyword.is("let") || (target.suffix() != null && isFixed(target))) {
      site.workspace().presolve().outdate();
    }
    switch (keyword.text()) {
      case "fix" -> study.problem().fix(freeVariable(target), subscripts);
      case "unfix" -> study.problem().unfix(freeVariable(target), subscripts);
      case "drop" -> study.problem().drop(target.entity(), subscripts);
      case "restore" -> study.problem().restore(target.entity(), subscripts);
      case "objective" -> study.problem().objective(target.entity(), subscripts);
      default -> {}
    }
  }

  private boolean isFixed(CommandTarget target) {
    return !site.study()
        .problem()
        .has(target.entity(), Objects.requireNonNull(target.subscripts()));
  }

  private Entity freeVariable(CommandTarget target) {
    if (site.study().tree().declaration(target.entity()) instanceof Declaration.DefinedVariable) {
      throw new InputException(
          Errors.at(target.span(), "a defined variable follows others, and cannot be fixed")
              .withNote(target.entity().origin()));
    }
    return target.entity();
  }
}
