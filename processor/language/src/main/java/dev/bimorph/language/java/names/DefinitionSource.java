package dev.bimorph.language.java.names;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.java.model.FieldDeclaration;
import java.util.Set;

/**
 * Where the {@code Term} fields that a term names get their types: this build, or an earlier one.
 */
public interface DefinitionSource {
  /**
   * The definition in a field. It throws a rejection if the term at {@code use} may not name it.
   */
  Binder in(FieldDeclaration field, Span use);

  /** The names of the definitions that stand in no class. Only the library's callers give any. */
  default Set<String> givenNames() {
    return Set.of();
  }

  /** The definition with one of the {@link #givenNames}. */
  default Binder given(String name) {
    throw new IllegalArgumentException(name);
  }
}
