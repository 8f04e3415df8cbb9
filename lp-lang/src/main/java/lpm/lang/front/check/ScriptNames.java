package lpm.lang.front.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.source.Span;
import lpm.lang.front.fault.Errors;
import lpm.lang.front.fault.Suggestions;
import lpm.lang.front.syntax.Sentence;
import lpm.lang.front.syntax.SyntaxNode;
import lpm.lang.front.syntax.Word;
import lpm.lang.front.tree.Entity;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Suffix;
import org.jspecify.annotations.Nullable;

/**
 * What names mean in a script beyond a model: more suffixes, and built-in names. A built-in name is
 * an ordinary parameter that is declared when it is first met, with its suffix as part of its name.
 */
final class ScriptNames {
  private final Function<SyntaxNode.Reference, Sentence.@Nullable Definition> definitions;
  private final Map<String, Suffix> suffixes = new LinkedHashMap<>();
  final Set<String> builtIn = new HashSet<>();

  /** The built-in names that the text being checked uses, and those of them not yet declared. */
  final Set<String> used = new LinkedHashSet<>();

  final Deque<Sentence.Definition> missing = new ArrayDeque<>();

  /** Whether that text is a command, and where it reads a suffix that needs a presolve. */
  boolean isCommand;

  @Nullable Span presolvedUse;

  ScriptNames(Function<SyntaxNode.Reference, Sentence.@Nullable Definition> definitions) {
    this.definitions = definitions;
  }

  /** The reference itself, or one to the parameter that holds its value. */
  SyntaxNode.Reference resolve(SyntaxNode.Reference node, NameScope scope) {
    String name = node.name().text();
    boolean isUsers = !scope.isFree(name) && !builtIn.contains(name);
    Sentence.Definition definition =
        isUsers && node.suffix() == null ? null : definitions.apply(node);
    if (definition == null) {
      return node;
    }
    String full = definition.header().name().text();
    used.add(full);
    if (scope.find(full) == null) {
      missing.add(definition);
    }
    return new SyntaxNode.Reference(
        new Word(full, node.name().span()), node.subscripts(), null, node.span());
  }

  Suffix declareSuffix(String name, boolean isSymbolic) {
    return suffixes.computeIfAbsent(name, absent -> Suffix.declared(name, isSymbolic));
  }

  @Nullable Suffix findSuffix(String name, boolean isAmpl) {
    if (isAmpl && name.equals("status")) {
      return Suffix.STATUS_WORD;
    }
    return suffixes.containsKey(name) ? suffixes.get(name) : Suffix.ofScript(name);
  }

  /** The error for a constraint or an objective that stands bare in a declaration. */
  static Diagnostic needsSuffix(Span use, Entity entity) {
    String suffix = entity.kind() == Entity.Kind.OBJECTIVE ? ".val" : ".dual";
    return Errors.at(
            use,
            "the "
                + entity.kind().noun()
                + " "
                + Errors.quote(use)
                + " cannot stand in a declaration")
        .withHelp("for the value that it has at the time, write `" + use.text() + suffix + "`");
  }

  /** A variable, a constraint or an objective as a value. */
  Expr suffixed(
      SyntaxNode.Reference node, NameScope.Known known, List<Expr> subscripts, Types types) {
    Entity entity = known.entity;
    Word word = node.suffix();
    boolean isDual =
        node.span().isAmpl() && entity.kind() == Entity.Kind.CONSTRAINT && !known.logical;
    String name = word != null ? word.text() : isDual ? "dual" : "val";
    Suffix suffix = findSuffix(name, node.span().isAmpl());
    if (suffix == null) {
      List<String> names = new ArrayList<>(suffixes.keySet());
      Suffix.ofScripts().forEach(each -> names.add(each.name()));
      Diagnostic error =
          Errors.at(node.span(), "there is no suffix `." + name + "`")
              .withNote("one of your own is declared first, with `suffix " + name + ";`");
      return types.fail(node.span(), Suggestions.suggest(error, name, names));
    }
    if (!suffix.appliesTo(entity.kind())) {
      return types.fail(
          node.span(),
          "the " + entity.kind().noun() + " `" + entity.name() + "` has no `." + name + "`");
    }
    if (known.defined && suffix != Suffix.VAL) {
      return types.fail(node.span(), "a defined variable has a value, but no `." + name + "`");
    }
    Suffix seen =
        isCommand && node.span().isAmpl() ? suffix.presolved(name, entity.kind()) : suffix;
    if (seen.isPresolved()) {
      presolvedUse = node.span();
    }
    return new Expr.SuffixRef(entity, subscripts, seen, node.span());
  }
}
