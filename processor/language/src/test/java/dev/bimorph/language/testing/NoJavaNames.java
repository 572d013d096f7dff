package dev.bimorph.language.testing;

import dev.bimorph.language.interop.Deconstructor;
import dev.bimorph.language.model.Library;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Names;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.JavaClass;
import dev.bimorph.language.types.Type;
import java.util.List;
import java.util.Set;

/** A world without Java members, in which every class name means one class. */
public record NoJavaNames(Library library) implements Names {
  public static final JavaClass SOME_CLASS = new JavaClass("p", List.of("C"), false, true);

  @Override
  public Expr enclosing(String name, Span span) {
    return null;
  }

  @Override
  public Expr apply(Path path, List<Expr> arguments, Span whole, Set<String> nearby) {
    throw Rejection.unresolved(path.span(), "no such name");
  }

  @Override
  public Deconstructor deconstructor(Path path) {
    return null;
  }

  @Override
  public Type type(Path path, List<Type> arguments) {
    return Type.of(
        Head.of(SOME_CLASS), arguments.isEmpty() ? List.of(Type.INT) : arguments.subList(0, 1));
  }

  @Override
  public Binder free(String name) {
    return library.free(name);
  }
}
