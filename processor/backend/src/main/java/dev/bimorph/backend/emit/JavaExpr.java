package dev.bimorph.backend.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.bimorph.language.model.Kind;
import java.util.List;

/**
 * A Java expression.
 *
 * @param kind its static type; {@code OBJECT} is anything that converts to {@code Object}
 * @param size roughly its number of nodes; 0 for a literal or a variable that never changes
 */
record JavaExpr(CodeBlock code, Kind kind, Precedence precedence, int size) {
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

  static JavaExpr name(String name, Kind kind, boolean isFinal) {
    return new JavaExpr(CodeBlock.of("$L", name), kind, Precedence.PRIMARY, isFinal ? 0 : 1);
  }

  static JavaExpr primary(Kind kind, String format, Object... arguments) {
    return of(kind, Precedence.PRIMARY, format, arguments);
  }

  /** Arguments that are expressions, or lists of them, count towards its size. */
  static JavaExpr of(Kind kind, Precedence precedence, String format, Object... arguments) {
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
    return new JavaExpr(CodeBlock.of(format, parts), kind, precedence, size);
  }

  static TypeName typeOf(Kind kind) {
    return switch (kind) {
      case INT -> TypeName.INT;
      case BOOL -> TypeName.BOOLEAN;
      case LIST -> Support.CONS_LIST;
      case OBJECT -> Support.OBJECT;
    };
  }

  /** In brackets, if it binds more loosely than {@code least}. */
  JavaExpr at(Precedence least) {
    return precedence.compareTo(least) >= 0
        ? this
        : new JavaExpr(CodeBlock.of("($L)", code), kind, Precedence.PRIMARY, size);
  }

  /** In brackets, unless it binds more tightly than {@code level}. */
  JavaExpr above(Precedence level) {
    return at(precedence == level ? Precedence.PRIMARY : level);
  }

  JavaExpr receiver() {
    return at(Precedence.PRIMARY);
  }

  JavaExpr as(Kind wanted) {
    if (wanted == kind || wanted == Kind.OBJECT) {
      return this;
    } else if (wanted == Kind.LIST) {
      return primary(wanted, "$T.from($L)", Support.CONS_LIST, this);
    }
    // Two different unboxed kinds meet only in code that no value reaches, but it must compile.
    return (kind == Kind.OBJECT ? this : cast(Support.OBJECT, Kind.OBJECT))
        .cast(typeOf(wanted), wanted);
  }

  JavaExpr cast(TypeName type, Kind result) {
    return of(result, Precedence.UNARY, "($T) $L", type, at(Precedence.UNARY));
  }
}
