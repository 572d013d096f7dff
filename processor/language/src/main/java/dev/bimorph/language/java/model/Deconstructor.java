package dev.bimorph.language.java.model;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A record or enum constant in a pattern.
 *
 * @param family every form of its type, itself included, in a stable order
 * @param type curried: its components, then the type that it matches
 * @param constant the enum constant's name, or null for a record
 */
public record Deconstructor(
    Variant variant,
    List<Variant> family,
    Type type,
    JavaClass owner,
    @Nullable String constant,
    List<Component> components) {

  /**
   * A record's component.
   *
   * @param isReadable whether terms have a type for it; if not, only {@code _} can match it
   */
  public record Component(String name, JavaSlot slot, boolean isReadable) {}

  /** Whether some form of its type fixes or repeats a parameter, which is then an <i>index</i>. */
  public boolean isIndexed() {
    for (int i = 0; !matched().parts().isEmpty() && i < family.size(); i++) {
      if (family.get(i).index() != null) {
        return true;
      }
    }
    return false;
  }

  /** The same for a value that is known to be one of these forms. */
  public Deconstructor among(Set<Object> keys) {
    return keys.contains(variant.key())
        ? new Deconstructor(
            variant,
            family.stream().filter(form -> keys.contains(form.key())).toList(),
            type,
            owner,
            constant,
            components)
        : this;
  }

  /** The type that it matches. */
  public Type matched() {
    return type.after(components.size());
  }

  /**
   * Whether a component's type has a variable that the matched type lacks, and that is thus
   * <i>hidden</i>.
   */
  public boolean hides(int component) {
    Type own = type.after(component).part(0);
    if (own.isGround() || matched().parts().contains(own)) {
      return false;
    }
    return !matched().nodes().containsAll(own.freeVariables());
  }

  /** Whether matching it can tell anything about types. */
  public boolean refines() {
    return isIndexed() || IntStream.range(0, components.size()).anyMatch(this::hides);
  }

  /** The place of the component of that name, or -1. */
  public int indexOf(String name) {
    return components.stream().map(Component::name).toList().indexOf(name);
  }
}
