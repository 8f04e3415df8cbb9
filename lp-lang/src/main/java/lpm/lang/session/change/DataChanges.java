package lpm.lang.session.change;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.Place;
import lpm.io.source.Span;
import lpm.lang.data.Assignment;
import lpm.lang.data.ParameterRecords;
import lpm.lang.data.SetData;
import lpm.lang.data.SuppliedData;
import lpm.lang.data.store.TupleSet;
import lpm.lang.eval.compile.EvaluatedFacts;
import lpm.lang.eval.definition.AssignedMembers;
import lpm.lang.eval.definition.Environment;
import lpm.lang.eval.definition.ParameterDefinition;
import lpm.lang.eval.definition.SetDefinition;
import lpm.lang.eval.domain.DomainMembers;
import lpm.lang.eval.run.ErrorSite;
import lpm.lang.eval.run.Frame;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Entity;
import lpm.lang.plan.Scope;
import org.jspecify.annotations.Nullable;

/** Makes the changes to sets and parameters: assignments, more data, and data that is forgotten. */
public final class DataChanges {
  /** Adds blocks to the data. */
  public interface Reading {
    void readInto(SuppliedData data) throws IOException;
  }

  private final Environment environment;
  private final ChangeLog changes;
  private final StandingOverlays overlays;
  private final BitSet updatable = new BitSet();

  /** The names whose data has not been compared with their domain, as far as this knows. */
  private final BitSet unchecked = new BitSet();

  /** The names that shape the domain of none of those. */
  private final BitSet harmless = new BitSet();

  private AssignedMembers.@Nullable Cause lastCause;
  private @Nullable Span lastSpan;

  public DataChanges(Environment environment, ChangeLog changes, List<Reading> overlays) {
    this.overlays = new StandingOverlays(overlays, environment, this::noteReplaced);
    this.environment = environment;
    this.changes = changes;
    for (Declaration declaration : environment.model().declarations()) {
      unchecked.set(declaration.entity().id(), size(declaration.entity(), environment.data()) > 0);
    }
  }

  /** Puts the user's overlays on the data that has been read so far. */
  public void layOverlays() {
    overlays.lay();
  }

  private void noteReplaced(Entity entity) {
    doubt(entity);
    changes.noteWhole(entity);
  }

  /** The key of a member, or an error at the span if it is outside the domain. */
  public long keyOf(DomainMembers members, int[] subscripts, Span span) {
    long key = members.layout().find(subscripts, new int[subscripts.length]);
    if (key < 0 || members.hasCondition()) {
      Frame root = members.newRoot();
      ErrorSite site = new ErrorSite(span, Scope.TOP);
      key = members.keyOf(subscripts, root, site);
      members.admit(key, root, site);
    }
    return key;
  }

  public void assign(Entity entity, int[] subscripts, double value, Span span) {
    if (((Declaration.Parameter) environment.model().declaration(entity)).value() != null) {
      throw computed(entity, span);
    }
    var parameter = (ParameterDefinition) environment.definition(entity);
    assign(parameter, keyOf(parameter.members(), subscripts, span), subscripts, value, cause(span));
  }

  private void assign(
      ParameterDefinition parameter,
      long key,
      int[] subscripts,
      double value,
      AssignedMembers.Cause cause) {
    if (parameter.givenValue(key) != value) {
      Entity entity = parameter.members().entity();
      beforeChange(entity);
      changes.assigned(entity).put(subscripts, value, cause, changes.tick());
      parameter.noteAssigned(key, value);
      afterAssigning(entity);
    }
  }

  public void assign(Entity entity, int[] subscripts, TupleSet value, Span span) {
    if (((Declaration.SetDeclaration) environment.model().declaration(entity)).value() != null) {
      throw computed(entity, span);
    }
    var set = (SetDefinition) environment.definition(entity);
    long key = keyOf(set.members(), subscripts, span);
    if (isGivenAlready(entity, subscripts, value)) {
      return;
    }
    beforeChange(entity);
    changes.assigned(entity).put(subscripts, value, cause(span), changes.tick());
    set.noteAssigned(key, value);
    afterAssigning(entity);
  }

  /** A set that stays as it is must not count as changed, or all its domains would be made anew. */
  private boolean isGivenAlready(Entity entity, int[] subscripts, TupleSet value) {
    AssignedMembers assigned = changes.assigned(entity);
    int position = assigned.members().find(subscripts);
    if (position >= 0) {
      return assigned.set(position).hasSameOrderAs(value);
    }
    SetData data = environment.data().set(entity);
    int block = data == null ? -1 : data.subscripts().find(subscripts);
    return data != null
        && block >= 0
        && new TupleSet(data.block(block).tuples()).hasSameOrderAs(value);
  }

  private void afterAssigning(Entity entity) {
    changes.noteAssigned(entity);
    if (changes.readsItself(entity)) {
      environment.forgetValues(entity);
    }
  }

  @SuppressWarnings("ReferenceEquality") // The same command, run again, shares one cause.
  private AssignedMembers.Cause cause(Span span) {
    if (lastCause == null || span != lastSpan) {
      lastCause = new AssignedMembers.Cause(span::place, true);
      lastSpan = span;
    }
    return lastCause;
  }

  private static InputException computed(Entity entity, Span span) {
    return new InputException(
        Diagnostic.error(
                span.place(), "`" + entity.name() + "` cannot be changed: the model computes it")
            .withNote(entity.origin())
            .withHelp("to give it a first value that can be changed, write `default` there"));
  }

  /**
   * Data is checked when it is first used. If a domain may shrink before that, its data is checked
   * now, so that a mistyped subscript can still be told from a member that has left.
   */
  private void beforeChange(Entity entity) {
    if (harmless.get(entity.id())) {
      return;
    }
    boolean isAllChecked = true;
    for (int id = unchecked.nextSetBit(0); id >= 0; id = unchecked.nextSetBit(id + 1)) {
      Entity other = environment.model().declarations().get(id).entity();
      if (changes.shapes(entity, other)) {
        unchecked.set(id, EvaluatedFacts.attempt(() -> checked(other)) == null);
        isAllChecked &= !unchecked.get(id);
      }
    }
    harmless.set(entity.id(), isAllChecked);
  }

  private Entity checked(Entity entity) {
    environment.checkData(entity);
    return entity;
  }

  /** Forgets the data of a name, and all that has been assigned to it. */
  public void reset(Entity entity) {
    beforeChange(entity);
    overlays.lift();
    environment.data().restore(entity, null);
    updatable.clear(entity.id());
    unchecked.clear(entity.id());
    changes.unassign(entity);
  }

  /** Lets the next data for a name overwrite its members. */
  public void allowUpdate(Entity entity) {
    beforeChange(entity);
    updatable.set(entity.id());
  }

  /**
   * Reads more data, and returns the names that got some.
   *
   * @param overwrites whether any name may get new values, as after {@link #allowUpdate}
   */
  public List<Entity> read(boolean overwrites, Reading reading) throws IOException {
    overlays.lift();
    SuppliedData data = environment.data();
    List<Entity> entities =
        environment.model().declarations().stream().map(Declaration::entity).toList();
    int[] sizes = new int[entities.size()];
    for (Entity entity : entities) {
      if (overwrites && entity.kind() == Entity.Kind.SET) {
        beforeChange(entity);
      }
      sizes[entity.id()] = size(entity, data);
      data.setReplaceable(entity, overwrites || updatable.get(entity.id()));
    }
    SuppliedData before = data.copy();
    List<Entity> changed = new ArrayList<>();
    boolean isRead = false;
    try {
      reading.readInto(data);
      isRead = true;
    } finally {
      for (Entity entity : entities) {
        data.setReplaceable(entity, false);
        if (!isRead) {
          data.restore(entity, before);
        }
        boolean isReplaced = !data.sharesDataWith(before, entity);
        if (isReplaced || size(entity, data) != sizes[entity.id()]) {
          changed.add(entity);
          take(entity, isReplaced ? before : null);
        }
      }
    }
    return changed;
  }

  private static int size(Entity entity, SuppliedData data) {
    SetData sets = data.set(entity);
    ParameterRecords values = data.parameter(entity);
    return sets != null ? sets.subscripts().size() : values == null ? 0 : values.tuples().size();
  }

  /** New blocks for a name that has values count as assignments, which leave its other members. */
  private void take(Entity entity, @Nullable SuppliedData before) {
    SuppliedData data = environment.data();
    ParameterRecords values = data.parameter(entity);
    SetData sets = data.set(entity);
    AssignedMembers assigned = changes.assigned(entity);
    updatable.clear(entity.id());
    boolean isUpdate =
        before != null
            && (entity.kind() == Entity.Kind.SET || entity.kind() == Entity.Kind.PARAMETER)
            && (size(entity, before) > 0
                || before.parameter(entity) != null
                || assigned.members().size() > 0);
    if (!isUpdate) {
      assigned.doubtData();
      noteReplaced(entity);
      return;
    }
    data.restore(entity, before);
    if (values != null) {
      update(entity, values, assigned);
    } else if (sets != null) {
      update(entity, sets, assigned);
    }
  }

  private void update(Entity entity, SetData sets, AssignedMembers assigned) {
    for (int block = 0; block < sets.subscripts().size(); block++) {
      int[] subscripts = sets.subscripts().tuple(block);
      TupleSet value = new TupleSet(sets.block(block).tuples());
      if (!isGivenAlready(entity, subscripts, value) && !isOverlaid(entity, subscripts)) {
        var cause = new AssignedMembers.Cause(placed(sets.block(block).place()), false);
        assigned.put(subscripts, value, cause, changes.tick());
        changes.noteAssigned(entity);
        environment.forgetValues(entity);
        doubt(entity);
      }
    }
  }

  private void doubt(Entity entity) {
    unchecked.set(entity.id());
    harmless.clear();
  }

  /** Values that are as they were touch nothing, so a table can be read again as a whole. */
  private void update(Entity entity, ParameterRecords values, AssignedMembers assigned) {
    var parameter = (ParameterDefinition) environment.definition(entity);
    DomainMembers members = parameter.members();
    var admitted = new AssignedMembers.Cause(placed(values.place()), true);
    var doubted = new AssignedMembers.Cause(admitted.place(), false);
    int[] scratch = new int[entity.arity()];
    for (int record = 0; record < values.tuples().size(); record++) {
      int[] subscripts = values.tuples().tuple(record);
      long key = members.hasCondition() ? -1 : members.layout().find(subscripts, scratch);
      if (isOverridden(entity, subscripts) || isOverlaid(entity, subscripts)) {
        continue;
      }
      if (key >= 0) {
        assign(parameter, key, subscripts, values.values()[record], admitted);
      } else { // The rest of its domain may be yet to come.
        assigned.put(subscripts, values.values()[record], doubted, changes.tick());
        changes.noteAssigned(entity);
        parameter.forgetValues();
        doubt(entity);
      }
    }
    ParameterRecords old = environment.data().parameter(entity);
    if (values.hasDefault() && (old == null || old.defaultValue() != values.defaultValue())) {
      environment.data().setDefault(values);
      changes.noteWhole(entity);
    }
  }

  /** A place that does not hold on to the text that it is in. */
  private static Supplier<Place> placed(Place place) {
    return () -> place;
  }

  /** The user's own values for a run outrank all data. */
  private boolean isOverridden(Entity entity, int[] subscripts) {
    for (Assignment given : environment.settings().assignments()) {
      if (given.parameter().id() == entity.id()
          && given.covers(subscripts, environment.symbols())) {
        return true;
      }
    }
    return false;
  }

  private boolean isOverlaid(Entity entity, int[] subscripts) {
    return overlays.anyGives(
        entity,
        layer -> {
          SetData sets = layer.set(entity);
          return sets != null
              ? sets.subscripts().find(subscripts) >= 0
              : Objects.requireNonNull(layer.parameter(entity)).tuples().find(subscripts) >= 0;
        });
  }
}
