package lpm.lang.front.check;

import java.util.AbstractMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lpm.lang.front.tree.Declaration;
import org.jspecify.annotations.Nullable;

/** An index that is made on first use, as a model with no data may never need it. Thread-safe. */
final class DeclarationsByName extends AbstractMap<String, Declaration> {
  private final List<Declaration> declarations;
  private @Nullable Map<String, Declaration> index;

  /** The list must be complete by the first use. */
  DeclarationsByName(List<Declaration> declarations) {
    this.declarations = declarations;
  }

  @Override
  public @Nullable Declaration get(@Nullable Object name) {
    return index().get(name);
  }

  @Override
  public boolean containsKey(@Nullable Object name) {
    return index().containsKey(name);
  }

  @Override
  public Set<Entry<String, Declaration>> entrySet() {
    return index().entrySet();
  }

  private synchronized Map<String, Declaration> index() {
    if (index == null) {
      index = new HashMap<>();
      for (Declaration declaration : declarations) {
        index.put(declaration.entity().name(), declaration);
      }
    }
    return index;
  }
}
