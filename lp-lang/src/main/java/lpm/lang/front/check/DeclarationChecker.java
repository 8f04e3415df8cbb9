package lpm.lang.front.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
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
import lpm.lang.front.tree.Parts;
import lpm.lang.front.tree.RelationalOperator;
import lpm.lang.front.tree.Type;
import org.jspecify.annotations.Nullable;

/** Checks a sentence that declares a name. It gives nothing where an error leaves too little. */
final class DeclarationChecker implements Sentence.DeclaringVisitor<Optional<Declaration>> {
  /** A name that has just been declared, with its domain, whose dummies are in scope. */
  private record Head(NameScope.Known known, Indexing domain) {}

  private final ExpressionChecker expressions;
  private final NameScope scope;
  private final Errors errors;

  DeclarationChecker(ExpressionChecker expressions, NameScope scope, Errors errors) {
    this.expressions = expressions;
    this.scope = scope;
    this.errors = errors;
  }

  @Override
  public Optional<Declaration> visit(Sentence.Definition sentence) {
    Entity.Kind kind =
        switch (sentence.keyword().text()) {
          case "set" -> Entity.Kind.SET;
          case "param" -> Entity.Kind.PARAMETER;
          default -> Entity.Kind.VARIABLE;
        };
    if (!sentence.phrases().isEmpty()) {
      scope.skipReservedSlots();
    }
    Head head = declare(sentence, kind);
    if (head == null) {
      return Optional.empty();
    }
    if (kind == Entity.Kind.VARIABLE) {
      scope.allowQuadratic(); // A defined variable may be for the objective.
    }
    var attributes = new AttributeChecker(expressions, errors, head.known(), sentence.attributes());
    Declaration declaration =
        switch (kind) {
          case SET -> attributes.set(head.domain());
          case PARAMETER -> attributes.parameter(head.domain());
          default -> attributes.variable(head.domain());
        };
    for (Sentence.Phrase phrase : sentence.phrases()) {
      if (kind == Entity.Kind.VARIABLE) {
        expressions.columns.check(phrase, declaration.entity(), head.domain());
      } else {
        errors.add(attributes.refused(phrase.keyword()));
      }
    }
    if (kind == Entity.Kind.SET && errors.size() > 0 && isInDoubt(declaration)) {
      scope.lose(declaration.entity().name());
    }
    return Optional.of(declaration);
  }

  @Override
  public Optional<Declaration> visit(Sentence.Objective sentence) {
    Word name = sentence.header().name();
    if (ColumnChecker.isImplied(sentence.body()) && scope.find(name.text()) != null) {
      String sense = sentence.maximize() ? "maximize" : "minimize";
      errors.add(
          Errors.at(name.span(), "`" + name.text() + "` is in use, and cannot name an objective")
              .withHelp("an objective has a name: `" + sense + " total: " + name.text() + ";`"));
      return Optional.empty();
    }
    return row(() -> objective(sentence));
  }

  @Override
  public Optional<Declaration> visit(Sentence.Constraint sentence) {
    return row(() -> constraint(sentence));
  }

  /** Any row may leave a place for the terms of later variables. */
  private Optional<Declaration> row(Supplier<Optional<Declaration>> check) {
    expressions.columns.startRow();
    Optional<Declaration> row = check.get();
    expressions.columns.endRow(row.orElse(null));
    return row;
  }

  private Optional<Declaration> objective(Sentence.Objective sentence) {
    Head head = declare(sentence, Entity.Kind.OBJECTIVE);
    if (head == null) {
      return Optional.empty();
    }
    scope.allowQuadratic();
    Expr body = expressions.check(sentence.body(), Type.LINEAR);
    return Optional.of(
        new Declaration.Objective(head.known().entity, head.domain(), sentence.maximize(), body));
  }

  private Optional<Declaration> constraint(Sentence.Constraint sentence) {
    Head head = declare(sentence, Entity.Kind.CONSTRAINT);
    if (head == null) {
      return Optional.empty();
    }
    if (!isRow(sentence)) {
      return logical(sentence, head);
    }
    List<Expr> sides = new ArrayList<>(2);
    List<RelationalOperator> relations = new ArrayList<>(1);
    sides.add(expressions.check(sentence.first(), Type.LINEAR));
    for (Sentence.Bound bound : sentence.bounds()) {
      relations.add(Objects.requireNonNull(ExpressionChecker.relation(bound.relation().text())));
      sides.add(expressions.check(bound.value(), Type.LINEAR));
    }
    if (relations.size() > 1) {
      checkDoubleInequality(sentence, sides, relations);
    }
    Expr third = sides.size() > 2 ? sides.get(2) : null;
    return Optional.of(
        new Declaration.Constraint(
            head.known().entity,
            head.domain(),
            sides.get(0),
            relations.get(0),
            sides.get(1),
            third));
  }

  private static boolean isRow(Sentence.Constraint sentence) {
    for (Sentence.Bound bound : sentence.bounds()) {
      if (!bound.relation().text().endsWith("=")) {
        return false;
      }
    }
    return !sentence.bounds().isEmpty();
  }

  private Optional<Declaration> logical(Sentence.Constraint sentence, Head head) {
    List<SyntaxNode> sides = new ArrayList<>(List.of(sentence.first()));
    List<Word> signs = new ArrayList<>();
    for (Sentence.Bound bound : sentence.bounds()) {
      signs.add(bound.relation());
      sides.add(bound.value());
    }
    Span span = sentence.first().span().to(sides.get(signs.size()).span());
    Expr condition =
        signs.isEmpty()
            ? expressions.check(sentence.first())
            : expressions.logic.comparisons(sides, signs, span);
    if (condition.type() == Type.LOGICAL) {
      head.known().logical = true;
      return Optional.of(
          new Declaration.LogicalConstraint(head.known().entity, head.domain(), condition));
    }
    if (!Types.isFaulty(condition)) {
      errors.add(noRelation(condition));
    }
    return Optional.empty();
  }

  /** Checks the domain and declares the name, unless it comes too late. */
  private @Nullable Head declare(Sentence.Declaring sentence, Entity.Kind kind) {
    Word name = sentence.header().name();
    if (scope.isSolved() && kind != Entity.Kind.SET && kind != Entity.Kind.PARAMETER) {
      errors.add(
          name.span(), "the " + kind.noun() + " `" + name.text() + "` must come before `solve`");
      scope.lose(name.text());
      return null;
    }
    Indexing domain = expressions.domain(sentence.header().domain(), name.span());
    if (domain.entries().isEmpty()) {
      return new Head(scope.declare(name, kind, 0), domain);
    }
    NameScope.Known known = scope.declare(name, kind, domain.dummies().size());
    if (IndexingChecker.isFaulty(domain)) {
      scope.lose(name.text());
    }
    return new Head(known, domain);
  }

  /** Whether an error hides the dimension of a set. */
  private static boolean isInDoubt(Declaration declaration) {
    return Parts.of(declaration).expressions().stream().anyMatch(Types::isFaulty);
  }

  private static Diagnostic noRelation(Expr side) {
    return Errors.at(side.span(), "this constraint compares nothing")
        .withHelp("add `<=`, `>=` or `=` and a right side");
  }

  private void checkDoubleInequality(
      Sentence.Constraint sentence, List<Expr> sides, List<RelationalOperator> relations) {
    if (relations.size() > 2
        || relations.get(0) != relations.get(1)
        || relations.get(0) == RelationalOperator.EQUAL) {
      errors.add(LogicChecker.badChain(sentence.bounds().get(relations.size() - 1).relation()));
      return;
    }
    for (Expr outer : List.of(sides.get(0), sides.get(2))) {
      if (outer.type() == Type.LINEAR) {
        errors.add(
            Errors.at(outer.span(), "only the middle of a double inequality can hold variables")
                .withHelp("write a constraint for each relation"));
      }
    }
  }
}
