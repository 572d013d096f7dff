package dev.bimorph.language.java.model;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import java.util.List;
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

  /** The place of the component of that name, or -1. */
  public int indexOf(String name) {
    return components.stream().map(Component::name).toList().indexOf(name);
  }
}
