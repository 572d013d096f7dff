package dev.bimorph.language.core.tree;

import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import java.util.List;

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
    Binder name =
        published.stream()
            .filter(each -> each.definition().equals(definition))
            .findFirst()
            .orElseThrow()
            .binding();
    return bindings.stream().filter(each -> each.binder().equals(name)).findFirst().orElseThrow();
  }
}
