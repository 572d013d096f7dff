package dev.bimorph.language.core.tree;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import java.util.ArrayList;
import java.util.List;

/**
 * What a definition leaves to each of its uses. With the definition's type it is a scheme.
 *
 * <p>In ML that is just the quantified variables. In Damiani's systems and in ML_PRIME a definition
 * also leaves open the types at which it uses outer names. In {@code let g = fun x -> f x in (g 1,
 * g true)}, the scheme of {@code g} is {@code a -> b} with the need {@code f: a -> b}, and the two
 * uses need {@code f} at two conjuncts.
 *
 * @param needs inside the definition, these are the only types that their names have
 * @param parameters needs that each use meets with a value of its own; only the back end makes them
 */
public record Abstraction(List<Type> variables, List<Need> needs, List<Need> parameters) {
  /** That of a monomorphic definition. */
  public static final Abstraction NONE = new Abstraction(List.of(), List.of(), List.of());

  /** A name at one type. */
  public record Need(Binder name, Type type) {}

  /** This one around {@code inner}, as a use outside both sees them. */
  public Abstraction around(Abstraction inner) {
    return variables.isEmpty() && needs.isEmpty() && parameters.isEmpty()
        ? inner
        : new Abstraction(
            joined(variables, inner.variables),
            joined(needs, inner.needs),
            joined(parameters, inner.parameters));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
