package dev.bimorph.language.resolve;

import dev.bimorph.language.diagnostics.Rejection;
import dev.bimorph.language.interop.Deconstructor;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.DottedName;
import dev.bimorph.language.syntax.RecordNames;
import dev.bimorph.language.syntax.Surface;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.vocabulary.Binder;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that the language asks about Java: what the names mean that a text does not bind itself. A
 * name that means nothing is a rejection.
 */
public interface JavaWorld extends RecordNames {
  /** What a name of the fluent term or helper method around the text stands for, or null. */
  @Nullable Surface enclosing(String name, Span span);

  /**
   * A definition, a Java constant or the overloads of a member.
   *
   * @param isApplied whether arguments follow, so that a method wins over a field of its name
   * @param nearby the text's own binders here, one of which may have been meant
   */
  Surface value(DottedName name, boolean isApplied, Set<String> nearby);

  /** A record or an enum constant. */
  Deconstructor deconstructor(DottedName name);

  Type type(DottedName name, List<Type> arguments);

  Binder free(String name);

  @Override
  default boolean isPattern(DottedName name) {
    try {
      deconstructor(name);
      return true;
    } catch (Rejection noSuchRecord) {
      return false;
    }
  }
}
