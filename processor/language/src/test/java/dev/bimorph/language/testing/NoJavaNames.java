package dev.bimorph.language.testing;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeArgument;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.java.model.Deconstructor;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.messages.NameErrors;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.parse.DottedName;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.resolve.JavaWorld;
import java.util.List;
import java.util.Set;

/** A world without Java members, in which every class name means one class. */
public record NoJavaNames(Library library) implements JavaWorld {
  public static final JavaClass SOME_CLASS = new JavaClass("p", List.of("C"), false, true);

  @Override
  public Surface enclosing(String name, Span span) {
    return null;
  }

  @Override
  public Surface value(DottedName name, boolean isApplied, Set<String> nearby) {
    throw NameErrors.unknown(name.span(), name.first(), nearby, List.of(), false);
  }

  @Override
  public Deconstructor deconstructor(DottedName name) {
    throw NameErrors.unknown(name.span(), name.first(), List.of(), List.of(), false);
  }

  @Override
  public boolean means(DottedName name) {
    return false;
  }

  @Override
  public Surface ofPrelude(String method, Span span) {
    throw NameErrors.unknown(span, method, List.of(), List.of(), false);
  }

  @Override
  public JavaClasses classes() {
    return JavaClasses.NONE;
  }

  @Override
  public Type type(DottedName name, List<TypeArgument> given, List<Type> arguments) {
    return Type.of(
        Head.of(SOME_CLASS), arguments.isEmpty() ? List.of(Type.INT) : arguments.subList(0, 1));
  }

  @Override
  public Binder free(String name) {
    return library.free(name);
  }
}
