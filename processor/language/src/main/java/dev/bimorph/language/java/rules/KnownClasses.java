package dev.bimorph.language.java.rules;

import static java.util.Objects.requireNonNull;

import dev.bimorph.Either;
import dev.bimorph.Pair;
import dev.bimorph.Ref;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.java.model.Boxes;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaType;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The Java classes behind a term's own types. */
public final class KnownClasses {
  private static final Map<Head, JavaClass> BEHIND =
      Map.of(
          Head.LIST, JavaClass.of(List.class),
          Head.PRODUCT, JavaClass.of(Pair.class),
          Head.SUM, JavaClass.of(Either.class),
          Head.REF, JavaClass.of(Ref.class),
          Head.ARROW, JavaClass.of(Function.class));

  private KnownClasses() {}

  public static JavaType.Named object(JavaClasses java) {
    return named(java, Object.class).ownType();
  }

  /** A class that every JDK has. */
  public static ClassDeclaration named(JavaClasses java, Class<?> known) {
    return requireNonNull(java.find(JavaClass.of(known)));
  }

  /** The class that values with this constructor have in Java; null for objects and variables. */
  public static @Nullable ClassDeclaration behind(JavaClasses java, Head head) {
    JavaClass name =
        head.javaClass() != null
            ? head.javaClass()
            : BEHIND.getOrDefault(head, Boxes.classOf(head));
    return name == null ? null : java.find(name);
  }

  /** The constructor of the type that a term has for a class. */
  public static Head headOf(ClassDeclaration type) {
    for (Map.Entry<Head, JavaClass> own : BEHIND.entrySet()) {
      if (own.getValue().equals(type.name())) {
        return own.getKey();
      }
    }
    Head scalar = Boxes.scalarOf(type.name().qualifiedName());
    return scalar != null ? scalar : Head.of(type.name());
  }

  /** Whether it is one of the interfaces for which a term passes a list. */
  public static boolean takesList(JavaType type) {
    return type.is("java.util.List")
        || type.is("java.util.Collection")
        || type.is("java.lang.Iterable");
  }

  /** The class of a primitive's box; any other type stays. */
  public static JavaType boxed(JavaClasses java, JavaType type) {
    return type instanceof JavaType.Primitive primitive
        ? requireNonNull(behind(java, primitive.scalar())).ownType()
        : type;
  }

  /** The primitive in a box; any other type stays. */
  public static JavaType unboxed(JavaType type) {
    Head scalar =
        type instanceof JavaType.Named named
            ? Boxes.scalarOf(named.declaration().name().qualifiedName())
            : null;
    return scalar == null || scalar.equals(Head.STRING) || scalar.equals(Head.UNIT)
        ? type
        : new JavaType.Primitive(scalar);
  }
}
