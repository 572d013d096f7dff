package dev.bimorph.language.java.rules;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.JavaType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Java's hierarchy of classes and primitives. */
public final class Supertypes {
  private static final List<Head> WIDER =
      List.of(Head.BYTE, Head.SHORT, Head.INT, Head.LONG, Head.FLOAT, Head.DOUBLE);

  private Supertypes() {}

  /** JLS 5.1.2, or the same type. */
  public static boolean widens(Head from, Head to) {
    int rank = WIDER.indexOf(from.equals(Head.CHAR) ? Head.INT : from);
    return from.equals(to) || (rank >= 0 && rank <= WIDER.indexOf(to));
  }

  public static boolean isSubclass(ClassDeclaration sub, ClassDeclaration sup) {
    return sub.equals(sup)
        || sup.is("java.lang.Object")
        || sub.supertypes().stream().anyMatch(above -> isSubclass(above.declaration(), sup));
  }

  /** The supertype that has this class, or null. {@code type} has no wildcard for an argument. */
  public static JavaType.@Nullable Named as(JavaType.Named type, ClassDeclaration wanted) {
    if (type.declaration().equals(wanted)) {
      return type;
    }
    for (JavaType.Named above : type.declaration().supertypes()) {
      JavaType.Named found =
          as(
              type.isRaw()
                  ? new JavaType.Named(above.declaration(), List.of())
                  : (JavaType.Named) above.substitute(type.substitution()),
              wanted);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** JLS 5.1.10: each wildcard among the arguments becomes a new variable with its bounds. */
  public static JavaType.Named capture(JavaType.Named type) {
    if (type.arguments().stream().noneMatch(JavaType.Wildcard.class::isInstance)) {
      return type;
    }
    List<JavaType> arguments = new ArrayList<>(type.arguments());
    arguments.replaceAll(
        argument ->
            argument instanceof JavaType.Wildcard wildcard
                ? new JavaType.Variable("?", wildcard)
                : argument);
    JavaType.Named captured = new JavaType.Named(type.declaration(), arguments);
    for (int i = 0; i < arguments.size(); i++) {
      if (type.arguments().get(i) instanceof JavaType.Wildcard wildcard) {
        List<JavaType> bounds =
            new ArrayList<>(wildcard.upper() == null ? List.of() : wildcard.parts());
        for (JavaType declared : type.declaration().parameters().get(i).bounds()) {
          bounds.add(declared.substitute(captured.substitution()));
        }
        ((JavaType.Variable) arguments.get(i)).boundBy(bounds);
      }
    }
    return captured;
  }

  public static boolean isCapture(JavaType type) {
    return type instanceof JavaType.Variable variable && variable.captured() != null;
  }

  /**
   * A supertype without captured variables, as in JLS 4.10.5. A capture reads as its bound, and as
   * a class's argument it is a wildcard again.
   */
  public static JavaType withoutCaptures(JavaType type, JavaType object) {
    return withoutCaptures(type, object, new HashSet<>());
  }

  private static JavaType withoutCaptures(JavaType type, JavaType object, Set<JavaType> open) {
    if (!type.mentions(Supertypes::isCapture)) {
      return type;
    } else if (type instanceof JavaType.ArrayOf array) {
      return new JavaType.ArrayOf(withoutCaptures(array.element(), object, open));
    } else if (type instanceof JavaType.Variable capture) {
      if (capture.bounds().isEmpty() || !open.add(capture)) {
        return object;
      }
      JavaType bound = withoutCaptures(capture.bounds().get(0), object, open);
      open.remove(capture);
      return bound;
    }
    List<JavaType> arguments = new ArrayList<>(type.parts());
    arguments.replaceAll(argument -> containing(argument, object, open));
    return new JavaType.Named(((JavaType.Named) type).declaration(), arguments);
  }

  private static JavaType containing(JavaType argument, JavaType object, Set<JavaType> open) {
    if (!argument.mentions(Supertypes::isCapture)) {
      return argument;
    } else if (argument instanceof JavaType.Variable capture) {
      return requireNonNull(capture.captured());
    }
    JavaType upper = argument instanceof JavaType.Wildcard wildcard ? wildcard.upper() : argument;
    JavaType bound = upper == null ? object : withoutCaptures(upper, object, open);
    return new JavaType.Wildcard(bound.equals(object) ? null : bound, null);
  }
}
