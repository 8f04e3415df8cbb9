package lpm.lang.session.change;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import lpm.io.diagnostic.InputException;
import lpm.io.diagnostic.LimitException;
import lpm.lang.data.SuppliedData;
import lpm.lang.eval.definition.Environment;
import lpm.lang.front.tree.Declaration;
import lpm.lang.front.tree.Entity;
import org.jspecify.annotations.Nullable;

/**
 * The user's overlays on data that a script is still reading. They are lifted while the script's
 * own data changes, and laid again before the next use, so they stay on top of all of it.
 */
final class StandingOverlays {
  private final List<DataChanges.Reading> readings;
  private final Environment environment;
  private final Consumer<Entity> changed;
  private final List<Entity> covered = new ArrayList<>();

  /** What each overlay gave when it was last read. */
  private final List<SuppliedData> layers = new ArrayList<>();

  /** The script's own data, while the overlays lie on it. */
  private @Nullable SuppliedData beneath;

  StandingOverlays(
      List<DataChanges.Reading> readings, Environment environment, Consumer<Entity> changed) {
    this.readings = readings;
    this.environment = environment;
    this.changed = changed;
  }

  void lay() {
    if (beneath != null || readings.isEmpty()) {
      return;
    }
    SuppliedData data = environment.data();
    SuppliedData laid = read();
    beneath = data.copy();
    for (Declaration declaration : environment.model().declarations()) {
      Entity entity = declaration.entity();
      if (!laid.sharesDataWith(data, entity)) {
        covered.add(entity);
        data.restore(entity, laid);
        changed.accept(entity);
      }
    }
  }

  void lift() {
    for (Entity entity : covered) {
      environment.data().restore(entity, beneath);
      changed.accept(entity);
    }
    covered.clear();
    beneath = null;
  }

  /** Whether what any overlay gives for a name passes a test. */
  boolean anyGives(Entity entity, Predicate<SuppliedData> test) {
    if (layers.size() < readings.size()) {
      read();
    }
    return layers.stream().anyMatch(layer -> layer.gives(entity) && test.test(layer));
  }

  /** A copy of the data with the overlays on it. */
  private SuppliedData read() {
    SuppliedData top = environment.data();
    layers.clear();
    try {
      for (DataChanges.Reading reading : readings) {
        SuppliedData layer = top.newOverlay(top.symbols());
        reading.readInto(layer);
        layers.add(layer);
        top = layer.laid();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (LimitException tooLarge) {
      throw tooLarge;
    } catch (InputException fault) {
      String when = "an overlay is read when a command first uses the model or its data";
      throw new InputException(
          fault.diagnostics().stream().map(each -> each.withNote(when)).toList());
    }
    return top;
  }
}
