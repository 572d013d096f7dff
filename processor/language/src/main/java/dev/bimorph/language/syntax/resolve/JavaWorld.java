package dev.bimorph.language.syntax.resolve;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeArgument;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.Deconstructor;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.messages.NameErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.parse.DottedName;
import dev.bimorph.language.syntax.parse.OuterNames;
import dev.bimorph.language.syntax.parse.Surface;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that the language asks about Java: what the names mean that a text does not bind itself. A
 * name that means nothing is a rejection.
 */
public interface JavaWorld extends OuterNames {
  /** What a name of the fluent term or helper method around the text stands for, or null. */
  @Nullable Surface enclosing(String name, Span span);

  /**
   * A definition, a Java constant or the overloads of a member.
   *
   * @param isApplied whether arguments follow, so that a method wins over a field of its name
   * @param nearby the text's own binders here, one of which may have been meant
   */
  Surface value(DottedName name, boolean isApplied, Set<String> nearby);

  /**
   * Whether a simple name is that of a class, a field or a method here, be it of use to a term or
   * not.
   */
  boolean means(DottedName name);

  /** What a field of that name stands for, unless it is an enum's constant; else null. */
  default @Nullable Surface constant(DottedName name) {
    return null;
  }

  /** A record or an enum constant. */
  Deconstructor deconstructor(DottedName name);

  default ClassDeclaration declaration(DottedName name) {
    throw NameErrors.unknownClass(name.span(), name.toString());
  }

  /** A class at some arguments. {@code parts} has a type for each of them but {@code ?} alone. */
  Type type(DottedName name, List<TypeArgument> arguments, List<Type> parts);

  JavaClasses classes();

  Binder free(String name);

  /** The prelude's definition with this method name, whatever else is in scope. */
  Surface ofPrelude(String method, Span span);

  @Override
  default boolean isTaken(String name, Span span) {
    return means(new DottedName(List.of(name), span)) || enclosing(name, span) != null;
  }

  @Override
  default int componentsOf(DottedName name) {
    try {
      return name.isSimple() && !means(name) ? -1 : deconstructor(name).components().size();
    } catch (Rejection noSuchRecord) {
      return -1;
    }
  }
}
