package dev.bimorph.language.core.tree;

import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * What an engine returns for one definition of a class, or for several that name each other. The
 * bindings are closed: an open term has one parameter for each free variable.
 */
public record TypedGroup(List<Binding> bindings, List<Published> published) {
  /**
   * The typing that others may rely on, which is an instance of the scheme of {@code binding}.
   * Inside its group a definition keeps that scheme, whatever type is declared for it.
   */
  public record Published(Binder definition, Typing typing, Binder binding) {}

  /** The binding whose scheme a definition's published typing is an instance of. */
  public Binding bindingOf(Binder definition) {
    for (Published each : published) {
      for (int i = 0; each.definition().equals(definition) && i < bindings.size(); i++) {
        if (bindings.get(i).binder().equals(each.binding())) {
          return bindings.get(i);
        }
      }
    }
    throw new NoSuchElementException(definition.name());
  }
}
