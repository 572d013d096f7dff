package dev.bimorph.backend.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.bimorph.language.model.Representation;
import java.util.List;

/**
 * A Java expression.
 *
 * @param representation its static type; {@code OBJECT} is anything that converts to {@code Object}
 * @param size roughly its number of nodes; 0 for a literal or a variable that never changes
 */
record JavaExpr(CodeBlock code, Representation representation, Precedence precedence, int size) {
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

  static JavaExpr name(String name, Representation representation, boolean isFinal) {
    return new JavaExpr(
        CodeBlock.of("$L", name), representation, Precedence.PRIMARY, isFinal ? 0 : 1);
  }

  static JavaExpr primary(Representation representation, String format, Object... arguments) {
    return of(representation, Precedence.PRIMARY, format, arguments);
  }

  /** Arguments that are expressions, or lists of them, count towards its size. */
  static JavaExpr of(
      Representation representation, Precedence precedence, String format, Object... arguments) {
    int size = 1;
    Object[] parts = arguments.clone();
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] instanceof JavaExpr part) {
        size += part.size;
        parts[i] = part.code;
      } else if (parts[i] instanceof List<?> list) {
        CodeBlock.Builder joined = CodeBlock.builder();
        String separator = "$L";
        for (Object element : list) {
          size += ((JavaExpr) element).size;
          joined.add(separator, ((JavaExpr) element).code);
          separator = ",$W$L";
        }
        parts[i] = joined.build();
      }
    }
    return new JavaExpr(CodeBlock.of(format, parts), representation, precedence, size);
  }

  static TypeName typeOf(Representation representation) {
    return switch (representation) {
      case INT -> TypeName.INT;
      case BOOL -> TypeName.BOOLEAN;
      case LIST -> RuntimeNames.CONS_LIST;
      case OBJECT -> RuntimeNames.OBJECT;
    };
  }

  /** In brackets, if it binds more loosely than {@code least}. */
  JavaExpr at(Precedence least) {
    return precedence.compareTo(least) >= 0
        ? this
        : new JavaExpr(CodeBlock.of("($L)", code), representation, Precedence.PRIMARY, size);
  }

  /** In brackets, unless it binds more tightly than {@code level}. */
  JavaExpr above(Precedence level) {
    return at(precedence == level ? Precedence.PRIMARY : level);
  }

  JavaExpr receiver() {
    return at(Precedence.PRIMARY);
  }

  JavaExpr as(Representation wanted) {
    if (wanted == representation || wanted == Representation.OBJECT) {
      return this;
    } else if (wanted == Representation.LIST) {
      return primary(wanted, "$T.from($L)", RuntimeNames.CONS_LIST, this);
    }
    // Two different unboxed kinds meet only in code that no value reaches, but it must compile.
    return (representation == Representation.OBJECT
            ? this
            : cast(RuntimeNames.OBJECT, Representation.OBJECT))
        .cast(typeOf(wanted), wanted);
  }

  JavaExpr cast(TypeName type, Representation result) {
    return of(result, Precedence.UNARY, "($T) $L", type, at(Precedence.UNARY));
  }
}
