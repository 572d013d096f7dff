package dev.bimorph.language.core.tree;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Pattern;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A pattern with the type of the values that it is tried on.
 *
 * @param variables those that a name's scheme quantifies; only RANK1 has any
 */
public record TypedPattern(
    Pattern pattern, List<Type> variables, Type type, List<TypedPattern> parts) {
  /** Gives each name that it binds with its scheme. */
  public void forEachName(BiConsumer<Binder, Type> action) {
    if (pattern instanceof Pattern.Name name) {
      action.accept(name.binder(), Type.forall(variables, type));
    }
    parts.forEach(part -> part.forEachName(action));
  }
}
