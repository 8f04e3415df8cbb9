package lpm.lang.session.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lpm.lang.eval.definition.Environment;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Dummy;
import lpm.lang.front.tree.Entity;
import lpm.lang.front.tree.Expr;
import lpm.lang.front.tree.Indexing;
import lpm.lang.session.change.ChangeLog;
import lpm.lang.session.change.CommandRunner;
import org.jspecify.annotations.Nullable;

/**
 * A choice of the model's variables, constraints and objectives. The other variables are fixed at
 * their current values, and the first objective that is left is optimised. Each problem keeps its
 * own rows, solver and basis. Subscripts that are null mean all members.
 */
public final class Subproblem {
  /**
   * An item in the declaration of a problem, which follows its sets as they change.
   *
   * @param subscripts null for all members
   */
  public record Part(Indexing indexing, Entity entity, @Nullable List<Expr> subscripts) {}

  private final Environment environment;
  private final ChangeLog changes;
  private final Map<Integer, MemberChoice> choices = new HashMap<>();
  private final RowCache rows;
  private final WarmSolver solver = new WarmSolver();
  private @Nullable ListedMembers listed;
  private boolean isRelaxed;

  /** Makes a problem with nothing in it. */
  public Subproblem(Environment environment, ChangeLog changes) {
    this.environment = environment;
    this.changes = changes;
    this.rows = new RowCache(environment, changes);
  }

  /**
   * Takes the items of the problem's declaration.
   *
   * @param outer the dummies of an indexed problem, and {@code values} this one's subscripts
   */
  public void list(List<Part> parts, List<Dummy> outer, int[] values, CommandRunner runner) {
    List<Part> partial = new ArrayList<>();
    for (Part part : parts) {
      Indexing loops = part.indexing();
      if (part.subscripts() == null && loops.entries().isEmpty() && loops.condition() == null) {
        join(part.entity());
      }
    }
    for (Part part : parts) {
      if (!choice(part.entity()).isAll()) {
        partial.add(part);
      }
    }
    listed = partial.isEmpty() ? null : new ListedMembers(partial, outer, values.clone(), runner);
  }

  /** Takes in a declaration that has been made while this problem is current. */
  public void join(Entity entity) {
    choices.put(entity.id(), new MemberChoice(entity.arity(), true));
  }

  /** Keeps a variable at its current value, whatever that is when the problem is solved. */
  public void fix(Entity variable, int @Nullable [] subscripts) {
    choose(variable, subscripts, false);
  }

  public void unfix(Entity variable, int @Nullable [] subscripts) {
    choose(variable, subscripts, true);
  }

  public void drop(Entity rowSource, int @Nullable [] subscripts) {
    choose(rowSource, subscripts, false);
  }

  public void restore(Entity rowSource, int @Nullable [] subscripts) {
    choose(rowSource, subscripts, true);
  }

  /** Drops all objectives but this one. */
  public void objective(Entity objective, int @Nullable [] subscripts) {
    for (Declaration declaration : environment.model().declarations()) {
      if (declaration instanceof Declaration.Objective) {
        drop(declaration.entity(), null);
      }
    }
    restore(objective, subscripts);
  }

  /** Undoes all that the five methods above have done. */
  public void reset() {
    changes.noteValues();
    choices.values().forEach(choice -> choice.forgetCommands(changes.now()));
  }

  /** Says whether integer variables are taken as continuous. */
  public void setRelaxed(boolean isRelaxed) {
    this.isRelaxed = isRelaxed;
  }

  boolean isRelaxed() {
    return isRelaxed;
  }

  /** Whether a member is free, or is not dropped. */
  public boolean has(Entity entity, int[] subscripts) {
    refresh();
    return choice(entity).has(subscripts);
  }

  /** Whether a command has fixed or dropped this very member. */
  public boolean excludesByName(Entity entity, int[] subscripts) {
    MemberChoice choice = choices.get(entity.id());
    return choice != null && choice.isNamedOut(subscripts);
  }

  private void choose(Entity entity, int @Nullable [] subscripts, boolean isIn) {
    refresh();
    changes.noteValues(); // Statuses are suffixes too.
    choice(entity).choose(subscripts, isIn, changes.now());
  }

  MemberChoice choice(Entity entity) {
    return choices.computeIfAbsent(entity.id(), unused -> new MemberChoice(entity.arity(), false));
  }

  /** Lists the members of the declaration again, if its sets have changed. */
  void refresh() {
    if (listed != null) {
      listed.forEachChanged((entity, members) -> choice(entity).list(members, changes.tick()));
    }
  }

  RowCache rows() {
    return rows;
  }

  WarmSolver solver() {
    return solver;
  }
}
