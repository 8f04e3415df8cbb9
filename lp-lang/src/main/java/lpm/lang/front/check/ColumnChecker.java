package lpm.lang.front.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.source.Span;
import lpm.lang.front.fault.Errors;
import lpm.lang.front.syntax.Sentence;
import lpm.lang.front.syntax.SyntaxNode;
import lpm.lang.front.syntax.Word;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Entity;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Indexing;
import lpm.lang.front.tree.Operator;
import lpm.lang.front.tree.Statement;
import lpm.lang.front.tree.Type;
import org.jspecify.annotations.Nullable;

/**
 * Checks column-wise declarations: rows that leave a place for terms, and the phrases of later
 * variables that fill it. The result is those rows again, written row-wise, so that no later pass
 * knows of the difference.
 */
final class ColumnChecker {
  private static final List<String> PLACES = List.of("to_come", "net_in", "net_out");

  /** A word that leaves a place, and the zero that stands for it. */
  private record Gap(Word word, Expr zero) {}

  private final ExpressionChecker expressions;
  private final NameScope scope;
  private final Errors errors;
  private final Map<Entity, OpenRow> open = new LinkedHashMap<>();
  private final Set<OpenRow> revised = new LinkedHashSet<>();
  private final Set<Entity> columns = new HashSet<>();
  private final List<Statement.Check> checks = new ArrayList<>();

  /** Those of the constraint or objective that is being checked, if one is. */
  private @Nullable List<Gap> gaps;

  ColumnChecker(ExpressionChecker expressions, NameScope scope, Errors errors) {
    this.expressions = expressions;
    this.scope = scope;
    this.errors = errors;
  }

  /** Whether a node was understood, as in {@code minimize cost;}, and not written. */
  static boolean isImplied(SyntaxNode node) {
    return node.span().end() == node.span().start() + 1 && node.span().text().equals(";");
  }

  void startRow() {
    gaps = new ArrayList<>(0);
  }

  /** The zero for a word that leaves a place in a row, or null for any other name. */
  @Nullable Expr gap(SyntaxNode.Reference node) {
    String name = node.name().text();
    if (gaps == null
        || !PLACES.contains(name)
        || IndexingChecker.bareName(node) == null
        || !(scope.isFree(name) || isImplied(node))) {
      return null;
    }
    Expr zero = new Expr.NumberLiteral(0, node.span());
    gaps.add(new Gap(node.name(), zero));
    return zero;
  }

  /** Ends the row, which is null if it was faulty. */
  void endRow(@Nullable Declaration declaration) {
    List<Gap> found = gaps;
    gaps = null;
    if (declaration != null && !open.isEmpty()) {
      open.remove(declaration.entity()); // A script may be declaring it again.
    }
    if (found == null || found.isEmpty() || !(declaration instanceof Declaration.RowSource row)) {
      return;
    }
    Word word = found.get(found.size() - 1).word();
    OpenRow opened = OpenRow.of(row, word.text(), found.get(0).zero());
    if (opened == null || found.size() > 1) {
      errors.add(
          Errors.at(word.span(), "`" + word.text() + "` cannot stand here")
              .withNote("a row has one such word, added or subtracted where variables may stand"));
      scope.lose(row.entity().name());
    } else {
      open.put(row.entity(), opened);
      scope.reserveSlots();
    }
  }

  /** Checks a phrase, with the dummies of the variable's domain in scope. */
  void check(Sentence.Phrase phrase, Entity variable, Indexing domain) {
    int depth = scope.depth();
    Span span = phrase.row().span();
    Indexing loops = domain.around(expressions.domain(phrase.indexing(), span));
    List<Expr> subscripts = expressions.checkAll(phrase.row().subscripts(), Type.SYMBOLIC);
    Expr member = new Expr.VariableRef(variable, ColumnTerms.values(domain.dummies()), span);
    var terms = new ColumnTerms(loops, subscripts, multiple(member, phrase), span);
    scope.closeTo(depth);
    OpenRow row = target(phrase);
    if (row != null) {
      Indexing rows = row.template().domain();
      row.add(terms.sumIn(rows), phrase.keyword().is("from"));
      revised.add(row);
      columns.add(variable);
      if (!rows.entries().isEmpty() || rows.condition() != null) {
        checks.add(terms.checkOf(row.template().entity(), rows));
      }
    }
  }

  private Expr multiple(Expr member, Sentence.Phrase phrase) {
    Word keyword = phrase.keyword();
    if (phrase.factor() == null) {
      if (keyword.is("coeff") || keyword.is("obj")) {
        errors.add(
            Errors.at(
                    phrase.row().span(), "`" + keyword.text() + "` needs a coefficient after this")
                .withHelp("write `" + keyword.text() + " " + phrase.row().span().text() + " 1`"));
      }
      return member;
    }
    Expr factor = expressions.check(phrase.factor(), Type.NUMERIC);
    if (keyword.is("cover")) {
      errors.add(
          Errors.at(factor.span(), "`cover` means a coefficient of 1").withHelp("write `coeff`"));
    }
    return new Expr.Arithmetic(
        List.of(factor, member), List.of(Operator.MULTIPLY), Type.LINEAR, factor.span());
  }

  /** The row that a phrase names, or null if that is an error. */
  private @Nullable OpenRow target(Sentence.Phrase phrase) {
    NameScope.Known known = scope.find(phrase.row().name().text());
    if (known == null) {
      scope.reportUnknown(phrase.row().name());
      return null;
    }
    OpenRow row = open.get(known.entity);
    Diagnostic error = misfit(phrase, known.entity, row);
    if (error != null) {
      errors.add(error);
      return null;
    }
    return row;
  }

  private static @Nullable Diagnostic misfit(
      Sentence.Phrase phrase, Entity entity, @Nullable OpenRow row) {
    Word keyword = phrase.keyword();
    boolean isFlow = keyword.is("from") || keyword.is("to");
    Entity.Kind kind = keyword.is("obj") ? Entity.Kind.OBJECTIVE : Entity.Kind.CONSTRAINT;
    if (entity.kind() != kind || row == null || row.isNode() != isFlow) {
      String wanted =
          isFlow
              ? "a node, with `net_in` or `net_out`"
              : (keyword.is("obj") ? "an " : "a ") + kind.noun() + " with `to_come`";
      return Errors.at(phrase.row().span(), "`" + keyword.text() + "` must name " + wanted)
          .withNote(entity.origin());
    }
    return phrase.row().subscripts().size() == entity.arity()
        ? null
        : NameChecker.wrongSubscripts(phrase.row(), entity);
  }

  /** Whether a variable has put terms into rows, or a row has got some. */
  boolean isInPhrase(Entity entity) {
    OpenRow row = open.get(entity);
    return columns.contains(entity) || (row != null && row.hasTerms());
  }

  /** The checks that the phrases since the last call need. */
  List<Statement.Check> takeChecks() {
    List<Statement.Check> taken = checks.isEmpty() ? List.of() : List.copyOf(checks);
    checks.clear();
    return taken;
  }

  /** The rows that have gained terms since the last call, to replace their declarations. */
  List<Declaration.RowSource> takeRevised() {
    List<Declaration.RowSource> taken = revised.stream().map(OpenRow::completed).toList();
    revised.clear();
    return taken;
  }

  /** At the end of a model: an objective with nothing in it is a slip, not an open row. */
  void refuseEmptyObjectives() {
    for (OpenRow row : open.values()) {
      if (!row.hasTerms()
          && row.template() instanceof Declaration.Objective goal
          && goal.body().span().text().equals(";")) {
        errors.add(
            Errors.at(
                    goal.span(),
                    "this objective has no expression, and no variable has `obj "
                        + goal.entity().name()
                        + "`")
                .withHelp("write `:` and the expression after its name"));
      }
    }
  }
}
