package lpm.lang.script.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.outside.OutsideSolver;
import lpm.io.source.Span;
import lpm.lang.data.Symbols;
import lpm.lang.front.check.ScriptChecker;
import lpm.lang.front.fault.Errors;
import lpm.lang.front.fault.Suggestions;
import lpm.lang.front.syntax.ScriptCommand;
import lpm.lang.front.syntax.Sentence;
import lpm.lang.front.syntax.Word;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Entity;
import lpm.lang.front.tree.ModelTree;
import lpm.lang.front.tree.Statement;
import lpm.lang.session.Study;
import lpm.lang.session.problem.Instance;
import org.jspecify.annotations.Nullable;

/**
 * All that {@code reset} forgets: the model with its data and problems, and what is known of it.
 */
public final class ScriptWorkspace {
  /** What outlasts a reset. */
  private record Lasting(
      ScriptSettings settings,
      ScriptFiles files,
      ScriptClock clock,
      Set<String> warned,
      Set<String> unusedOverrides,
      Map<String, Optional<OutsideSolver>> solvers) {}

  private final Lasting lasting;
  private final Study study;
  private final BuiltIns builtIns = new BuiltIns(this);
  private final ScriptChecker checker = new ScriptChecker(builtIns::definition, this::take);
  private final PresolveWatch presolve = new PresolveWatch(this);
  private final UnseenResult unseenResult = new UnseenResult(this);
  private final NamedProblems problems;
  private final Map<String, Span> texts = new HashMap<>();
  private final Map<String, Sentence.Header> objectives = new HashMap<>();
  private final NumberedChecks checks;
  private final Map<String, ScriptCommand> tables = new LinkedHashMap<>();
  private long seed;
  private int revision;
  private boolean isSolved;
  private @Nullable Span presolvedUseOfChecks;

  public ScriptWorkspace(ScriptSettings settings) {
    this(
        new Lasting(
            settings,
            new ScriptFiles(settings),
            new ScriptClock(),
            new HashSet<>(),
            new LinkedHashSet<>(settings.study().parameters().keySet()),
            new HashMap<>()),
        new Symbols(),
        new OptionTable());
    seed = settings.study().seed();
  }

  private ScriptWorkspace(Lasting lasting, Symbols symbols, OptionTable options) {
    this.lasting = lasting;
    this.study = new Study(lasting.settings.study(), symbols);
    this.problems = new NamedProblems(study, options);
    this.checks = new NumberedChecks(study);
  }

  /**
   * An empty workspace with these options. The codes of symbols hold, for the loops under way, and
   * a model that is read again draws other random numbers.
   */
  public ScriptWorkspace emptied() {
    unseenResult.report();
    lasting.unusedOverrides.retainAll(study.waitingOverrides());
    files().closeAll();
    var empty = new ScriptWorkspace(lasting, study.symbols(), options());
    empty.revision = revision + 1;
    empty.reseed(texts.isEmpty() ? seed : new SplittableRandom(seed).nextLong());
    return empty;
  }

  public void reseed(long newSeed) {
    seed = newSeed;
    study.reseed(newSeed);
  }

  public ScriptSettings settings() {
    return lasting.settings;
  }

  public ScriptFiles files() {
    return lasting.files;
  }

  public ScriptClock clock() {
    return lasting.clock;
  }

  /** The other solvers that have been looked for, by their names. */
  public Map<String, Optional<OutsideSolver>> solvers() {
    return lasting.solvers;
  }

  public Study study() {
    return study;
  }

  public ScriptChecker checker() {
    return checker;
  }

  public BuiltIns builtIns() {
    return builtIns;
  }

  public PresolveWatch presolve() {
    return presolve;
  }

  public UnseenResult unseenResult() {
    return unseenResult;
  }

  /** The targets of the user's overrides for which no model so far has had a parameter. */
  public List<String> unusedOverrides() {
    return lasting.unusedOverrides.stream().filter(study.waitingOverrides()::contains).toList();
  }

  public NamedProblems problems() {
    return problems;
  }

  /** Those of the current problem. */
  public OptionTable options() {
    return problems.current().options();
  }

  public NumberedChecks checks() {
    return checks;
  }

  /** The declaration of each table, by its name. */
  public Map<String, ScriptCommand> tables() {
    return tables;
  }

  /** Counts the changes to the declarations. */
  public int revision() {
    return revision;
  }

  public boolean isSolved() {
    return isSolved;
  }

  /** From now on, a variable in the declaration of a set or a parameter stands for its value. */
  public void markSolved() {
    isSolved = true;
  }

  /** Gives a warning, unless one has been given on the same subject. */
  public void warnOnce(String subject, Diagnostic warning) {
    if (lasting.warned.add(subject)) {
      warn(warning);
    }
  }

  public void warn(Diagnostic warning) {
    files().flush();
    settings().study().warnings().accept(warning);
  }

  /** Checks a declaration and adds it, or with {@code replaces} puts it for the one of its name. */
  public void declare(
      Sentence.Declaring sentence, Span text, boolean readsValues, boolean replaces) {
    Word name = sentence.header().name();
    if (problems.has(name.text())) {
      throw new InputException(
          Errors.at(name.span(), "`" + name.text() + "` is the name of a problem"));
    }
    var suffixes = new SuffixPhrases(sentence, checker);
    if (replaces && texts.containsKey(name.text())) {
      Entity old = entity(name);
      checker.redeclare(
          sentence, readsValues && isData(sentence), dependents(old), !users(old).isEmpty());
    } else {
      checker.declare(sentence, readsValues && isData(sentence));
    }
    builtIns.noteDeclarationUses(checker.builtInsUsed());
    texts.put(name.text(), text);
    if (sentence instanceof Sentence.Objective) {
      objectives.put(name.text(), sentence.header());
    }
    revision++;
    suffixes.declare(study);
  }

  /** Whether a sentence declares a set or a parameter. */
  public static boolean isData(Sentence.Declaring sentence) {
    return sentence instanceof Sentence.Definition definition
        && (definition.keyword().is("set") || definition.keyword().is("param"));
  }

  private void take(Statement statement) {
    if (statement instanceof Declaration declaration) {
      Declaration old = study.tree().find(declaration.entity().name());
      if (old != null && old.entity().id() != declaration.entity().id()) {
        study.retire(old.entity());
      }
      study.declare(declaration);
    } else {
      study.require((Statement.Check) statement);
    }
  }

  /** Adds a check, which is made before each solve. */
  public void require(Sentence.Check check, Span text) {
    checks.add(
        (Statement.Check)
            checker.command(ScriptChecker.Nesting.NONE, inside -> inside.action(check)),
        text);
    builtIns.noteDeclarationUses(checker.builtInsUsed());
    if (presolvedUseOfChecks == null) {
      presolvedUseOfChecks = checker.presolvedUse();
    }
  }

  /** Readies the data for a command. Until the script has declared a name, there is none. */
  public void layOverlays() {
    if (!texts.isEmpty()) {
      study.layOverlays();
    }
  }

  /** The current problem, as it would be solved now. */
  public Instance instance() {
    layOverlays();
    study.problem().setRelaxed(options().isOn("relax_integrality"));
    return study.instance();
  }

  /** Makes the checks. */
  public void check() {
    layOverlays();
    builtIns.refresh(List.of());
    if (presolvedUseOfChecks != null) {
      presolve.refresh(presolvedUseOfChecks);
    }
    study.check();
  }

  /** The script's own declaration of a name. It is an InputException if there is none. */
  public Entity entity(Word name) {
    Declaration declaration =
        texts.containsKey(name.text()) ? study.tree().find(name.text()) : null;
    if (declaration == null) {
      throw undeclared(name);
    }
    return declaration.entity();
  }

  public InputException undeclared(Word name) {
    Diagnostic error = Errors.at(name.span(), "`" + name.text() + "` is not declared");
    return new InputException(
        Suggestions.suggest(error, name.text(), List.copyOf(new TreeSet<>(texts.keySet()))));
  }

  /** All that use a declaration, directly or through others, in order. */
  public List<Entity> dependents(Entity entity) {
    Map<Integer, Entity> found = new TreeMap<>();
    Deque<Entity> waiting = new ArrayDeque<>(List.of(entity));
    while (!waiting.isEmpty()) {
      for (Entity reader : study.readers(waiting.remove())) {
        if (reader.id() != entity.id()
            && texts.containsKey(reader.name())
            && found.put(reader.id(), reader) == null) {
          waiting.add(reader);
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** The names of the checks and the declarations that depend on one. */
  public List<String> users(Entity entity) {
    List<Entity> dependents = dependents(entity);
    List<String> names =
        new ArrayList<>(
            checks.using(Stream.concat(Stream.of(entity), dependents.stream()).toList()));
    dependents.forEach(each -> names.add(each.name()));
    return names;
  }

  public void delete(Entity entity) {
    checks.deleteUsing(entity);
    study.retire(entity);
    checker.forget(entity);
    texts.remove(entity.name());
    objectives.remove(entity.name());
    revision++;
  }

  /** The script's own declarations, in order. */
  @SuppressWarnings("ReferenceEquality") // One that was deleted is no longer found by its name.
  public List<Declaration> declarations() {
    ModelTree tree = study.tree();
    return tree.declarations().stream()
        .filter(
            each ->
                texts.containsKey(each.entity().name()) && tree.find(each.entity().name()) == each)
        .toList();
  }

  /** The text of a declaration of the script's own, or null if there is none of that name. */
  public @Nullable Span text(String name) {
    return texts.get(name);
  }

  /** The head of the problem or the objective that has a name, if there is one. */
  Sentence.@Nullable Header solvable(String name, Span use) {
    NamedProblems.Family family = problems.families().get(name);
    if (family != null) {
      return family.header();
    }
    return problems.has(name)
        ? new Sentence.Header(new Word(name, use), null)
        : objectives.get(name);
  }
}
