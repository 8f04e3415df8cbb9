package lpm.lang.session;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import lpm.io.diagnostic.Diagnostic;
import lpm.io.diagnostic.Place;

/** Passes on the first warning at each place, however often that place is evaluated. */
public final class DistinctWarnings implements Consumer<Diagnostic> {
  private final Consumer<Diagnostic> target;
  private final Set<Place> seen = new HashSet<>();

  public DistinctWarnings(Consumer<Diagnostic> target) {
    this.target = target;
  }

  @Override
  public synchronized void accept(Diagnostic warning) {
    if (seen.add(warning.place())) {
      target.accept(warning);
    }
  }
}
