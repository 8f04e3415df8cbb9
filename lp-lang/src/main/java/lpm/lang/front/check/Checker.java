package lpm.lang.front.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.LimitException;
import lpm.lang.front.fault.Errors;
import lpm.lang.front.syntax.ParsedModel;
import lpm.lang.front.syntax.Sentence;
import lpm.lang.front.syntax.Word;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.ModelTree;
import lpm.lang.front.tree.Statement;

/** Checks a model in one pass, since a name is declared before it is used. It needs no data. */
public final class Checker implements Sentence.Visitor {
  private final Errors errors = new Errors();
  private final NameScope scope;
  private final ExpressionChecker expressions;
  private final List<Statement> statements = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();

  /** Parses a model, and passes on its sentences. */
  public interface Parsing {
    ParsedModel parse(Consumer<Sentence> sentences);
  }

  /**
   * A checker for sentences as they are parsed, so that a long model is never held in both forms.
   */
  public Checker() {
    this(Map.of(), true);
  }

  private Checker(Map<String, Word> declared, boolean complete) {
    scope = new NameScope(errors, declared, complete);
    expressions = new ExpressionChecker(scope, errors);
  }

  /** Checks the next sentence, unless there has been an error. */
  public void take(Sentence sentence) {
    try {
      if (errors.size() == 0) {
        check(sentence);
      }
    } catch (InputException tooMany) {
      // The errors are kept, and finish raises them.
    }
  }

  /**
   * Returns the checked tree, or throws an InputException with all errors, those of syntax too.
   * What is said of a name depends on the text after it, so a faulty model is parsed again, and
   * checked as a whole.
   */
  public ModelTree finish(Parsing again) {
    CheckedModel checked;
    if (errors.size() == 0) {
      checked = conclude(List.of());
    } else {
      List<Sentence> sentences = new ArrayList<>();
      checked = checkAll(sentences, again.parse(sentences::add).complete());
    }
    if (!checked.errors().isEmpty()) {
      throw new InputException(checked.errors());
    }
    return checked.tree();
  }

  /**
   * Checks a whole model, however faulty it is.
   *
   * @param complete false if text is missing, so that an unknown name may well be declared
   */
  public static CheckedModel checkAll(List<Sentence> sentences, boolean complete) {
    Map<String, Word> declared = new HashMap<>();
    for (Sentence sentence : sentences) {
      if (sentence instanceof Sentence.Declaring declaring) {
        declared.putIfAbsent(declaring.header().name().text(), declaring.header().name());
      }
    }
    return new Checker(declared, complete).conclude(sentences);
  }

  /** The warnings that need no data, for a model with no errors. */
  public static List<Diagnostic> review(ModelTree model) {
    return Stream.concat(
            MisplacedIndices.warnings(model).stream(), UnusedNames.warnings(model).stream())
        .toList();
  }

  private CheckedModel conclude(List<Sentence> rest) {
    var tree = new ModelTree(statements, declarations, new DeclarationsByName(declarations));
    try {
      rest.forEach(this::check);
      errors.throwIfAny();
      expressions.columns.refuseEmptyObjectives();
      errors.throwIfAny();
      completeOpenRows();
      LateTables.check(tree, errors);
      errors.throwIfAny();
      return new CheckedModel(tree, List.of());
    } catch (LimitException limit) {
      throw limit;
    } catch (InputException faults) {
      return new CheckedModel(tree, faults.diagnostics());
    }
  }

  private void completeOpenRows() {
    List<Declaration.RowSource> revised = expressions.columns.takeRevised();
    for (Declaration.RowSource row : revised) {
      declarations.set(row.entity().id(), row);
    }
    if (!revised.isEmpty()) {
      statements.replaceAll(
          statement ->
              statement instanceof Declaration.RowSource row
                  ? declarations.get(row.entity().id())
                  : statement);
    }
  }

  private void check(Sentence sentence) {
    scope.startStatement();
    sentence.accept(this);
  }

  @Override
  public void visit(Sentence.Declaring sentence) {
    Optional<Declaration> checked =
        sentence.acceptDeclaring(new DeclarationChecker(expressions, scope, errors));
    if (checked.isPresent()) {
      Declaration declaration = checked.get();
      statements.add(declaration);
      declarations.add(declaration);
      statements.addAll(expressions.columns.takeChecks());
    }
  }

  @Override
  public void visit(Sentence.Solve solve) {
    if (scope.isSolved()) {
      errors.add(
          Errors.at(solve.span(), "a model is solved only once, and this is its second `solve`")
              .withHelp(Errors.RUN_HELP));
    }
    scope.setSolved(true);
    statements.add(new Statement.Solve(solve.span()));
  }

  @Override
  public void visit(Sentence.Action action) {
    statements.add(new ActionChecker(expressions, scope, errors).check(action));
  }

  @Override
  public void visit(Sentence.Fault fault) {
    errors.add(fault.diagnostic());
  }

  @Override
  public void visit(Sentence.Lost lost) {
    scope.loseIfUndeclared(lost.name());
  }
}
