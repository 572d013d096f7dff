package dev.bimorph.backend.abi;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.Linkage;

/**
 * What a class file tells later builds about one definition.
 *
 * @param atOnce how many arguments the body takes before it does any work
 * @param tailCalls whether a call with all arguments may end in a call of a function value
 */
public record StoredDefinition(Export export, int atOnce, boolean tailCalls) {
  /** How to call the definition of that field, whose entry points {@code home} has or inherits. */
  public Linkage linkage(JavaClass home, String field) {
    return new Linkage(home, EntryPoint.nameOf(field), atOnce, tailCalls);
  }
}
