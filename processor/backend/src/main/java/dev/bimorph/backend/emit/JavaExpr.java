package dev.bimorph.backend.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.language.base.types.JavaClass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Java expression.
 *
 * @param representation a type that Java takes it for without a cast
 * @param size roughly its number of nodes; 0 for a literal or a variable that never changes
 * @param type its static type, if that is known, so that it is never cast to the type that it has
 */
record JavaExpr(
    Snippet code,
    Representation representation,
    Precedence precedence,
    int size,
    @Nullable TypeName type) {
  /** How tightly an expression binds, loosest first. */
  enum Precedence {
    CONDITIONAL,
    OR,
    AND,
    EQUALITY,
    RELATION,
    SUM,
    PRODUCT,
    UNARY,
    PRIMARY
  }

  JavaExpr(Snippet code, Representation representation, Precedence precedence, int size) {
    this(
        code,
        representation,
        precedence,
        size,
        representation.isPrimitive() || representation.isList() ? typeOf(representation) : null);
  }

  static JavaExpr name(String name, Representation representation, boolean isFinal) {
    return new JavaExpr(
        Snippet.of("$L", name), representation, Precedence.PRIMARY, isFinal ? 0 : 1);
  }

  /** An expression that may be repeated, or captured by a lambda, as it is. */
  static JavaExpr constant(Snippet code, Representation representation) {
    return new JavaExpr(code, representation, Precedence.PRIMARY, 0);
  }

  /** A variable that is declared with the type of its representation. */
  static JavaExpr variable(String name, Representation representation, boolean isFinal) {
    return name(name, representation, isFinal).ofType(typeOf(representation));
  }

  static JavaExpr primary(Representation representation, String format, Object... arguments) {
    return of(representation, Precedence.PRIMARY, format, arguments);
  }

  /** A call whose result is declared with just the type of its representation. */
  static JavaExpr exactly(Representation representation, String format, Object... arguments) {
    return primary(representation, format, arguments).ofType(typeOf(representation));
  }

  /** A call of a method whose result is declared as {@code Object}. */
  static JavaExpr object(String format, Object... arguments) {
    return primary(Representation.OBJECT, format, arguments).ofType(RuntimeNames.OBJECT);
  }

  /** Arguments that are expressions, or lists of them, count towards its size. */
  static JavaExpr of(
      Representation representation, Precedence precedence, String format, Object... arguments) {
    int size = 1;
    for (Object argument : arguments) {
      if (argument instanceof JavaExpr part) {
        size += part.size;
      } else if (argument instanceof List<?> list) {
        for (Object element : list) {
          size += ((JavaExpr) element).size;
        }
      }
    }
    return new JavaExpr(Snippet.of(format, arguments), representation, precedence, size);
  }

  static TypeName typeOf(Representation representation) {
    JavaClass name = representation.javaClass();
    if (name != null) {
      return JavaFileWriter.className(name);
    }
    return representation.isPrimitive()
        ? JavaFileWriter.primitive(representation.keyword())
        : RuntimeNames.OBJECT;
  }

  /** The same expression, of which this much is known. */
  JavaExpr heldAs(Representation known) {
    return new JavaExpr(code, known, precedence, size, type);
  }

  JavaExpr ofType(@Nullable TypeName known) {
    return new JavaExpr(code, representation, precedence, size, known);
  }

  /** In brackets, if it binds more loosely than {@code least}. */
  JavaExpr at(Precedence least) {
    return precedence.compareTo(least) >= 0
        ? this
        : new JavaExpr(Snippet.of("($L)", code), representation, Precedence.PRIMARY, size, type);
  }

  /** In brackets, unless it binds more tightly than {@code level}. */
  JavaExpr above(Precedence level) {
    return at(precedence == level ? Precedence.PRIMARY : level);
  }

  JavaExpr receiver() {
    return at(Precedence.PRIMARY);
  }

  JavaExpr as(Representation wanted) {
    if (representation.fits(wanted)) {
      return this;
    } else if (wanted.isList()) {
      return primary(wanted, "$T.from($L)", RuntimeNames.CONS_LIST, this);
    }
    return comparableWith(wanted).cast(typeOf(wanted), wanted);
  }

  /** Unrelated types meet only in code that no value reaches, but it must compile. */
  JavaExpr comparableWith(Representation other) {
    return other.fits(representation) || representation.fits(other)
        ? this
        : cast(RuntimeNames.OBJECT, Representation.OBJECT);
  }

  JavaExpr cast(TypeName wanted, Representation result) {
    return hasType(wanted)
        ? new JavaExpr(code, result, precedence, size, wanted)
        : of(result, Precedence.UNARY, "($T) $L", wanted, at(Precedence.UNARY)).ofType(wanted);
  }

  boolean hasType(@Nullable TypeName other) {
    return type != null && other != null && isSame(type, other);
  }

  /** JavaPoet's own {@code equals} prints both types. */
  private static boolean isSame(TypeName a, TypeName b) {
    return a instanceof ClassName one
        ? b instanceof ClassName other && one.canonicalName().equals(other.canonicalName())
        : !(b instanceof ClassName) && a.equals(b);
  }
}
