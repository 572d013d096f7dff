package dev.bimorph.backend.emit;

import java.lang.Object;
import java.lang.String;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.bimorph.language.base.source.Escapes;
import java.util.ArrayList;
import java.util.List;

/**
 * Formats pieces of an implementation as plain strings, which is several times faster than printing
 * them with JavaPoet.
 *
 * <p>Whether a class can go by its simple name is known only once the file is whole. So a top-level
 * class stands here between two control characters, which no name and no quoted literal can hold,
 * and {@link Imports} settles it later.
 */
final class JavaText {
  static final char NAME_BEGINS = '\1';
  static final char NAME_ENDS = '\2';

  /** A longer string is written in pieces, so that its line can be broken. */
  private static final int LONGEST_STRING = 80;

  private JavaText() {}

  /** Puts text in for each {@code $L}, and the name of a type for each {@code $T}. */
  static String format(String format, Object... arguments) {
    StringBuilder out = new StringBuilder();
    append(out, format, arguments);
    return out.toString();
  }

  static void append(StringBuilder out, String format, Object... arguments) {
    int done = 0;
    for (Object argument : arguments) {
      int hole = format.indexOf('$', done);
      out.append(format, done, hole);
      if (format.charAt(hole + 1) == 'T') {
        appendType(out, (TypeName) argument);
      } else {
        appendText(out, argument);
      }
      done = hole + 2;
    }
    out.append(format, done, format.length());
  }

  private static void appendText(StringBuilder out, Object text) {
    if (text instanceof JavaExpr expression) {
      out.append(expression.code());
    } else if (text instanceof List<?> parts) {
      for (int i = 0; i < parts.size(); i++) {
        appendText(out.append(i == 0 ? "" : ", "), parts.get(i));
      }
    } else if (text instanceof TypeName type) {
      appendType(out, type);
    } else {
      out.append(text);
    }
  }

  private static void appendType(StringBuilder out, TypeName type) {
    if (type instanceof ClassName name) {
      ClassName outer = name.enclosingClassName();
      if (outer == null) {
        out.append(NAME_BEGINS).append(name.canonicalName()).append(NAME_ENDS);
      } else {
        append(out, "$T.$L", outer, name.simpleName());
      }
    } else if (type instanceof ParameterizedTypeName applied) {
      if (applied.enclosingType() == null) {
        appendType(out, applied.rawType());
      } else {
        append(out, "$T.$L", applied.enclosingType(), applied.rawType().simpleName());
      }
      if (!applied.typeArguments().isEmpty()) {
        append(out, "<$L>", applied.typeArguments());
      }
    } else if (type instanceof ArrayTypeName array) {
      append(out, "$T[]", array.componentType());
    } else if (type instanceof WildcardTypeName wildcard) {
      appendWildcard(out, wildcard);
    } else {
      out.append(type instanceof TypeVariableName variable ? variable.name() : type.toString());
    }
  }

  private static void appendWildcard(StringBuilder out, WildcardTypeName wildcard) {
    if (!wildcard.lowerBounds().isEmpty()) {
      append(out, "? super $T", wildcard.lowerBounds().get(0));
    } else if (wildcard.upperBounds().get(0).equals(RuntimeNames.OBJECT)) {
      out.append('?');
    } else {
      append(out, "? extends $T", wildcard.upperBounds().get(0));
    }
  }

  /** A constant expression for a string, which binds as tightly as a literal. */
  static String quoted(String value) {
    String whole = Escapes.quote(value, '"');
    if (Escapes.toAscii(whole).length() <= LONGEST_STRING) {
      return whole;
    }
    List<String> pieces = new ArrayList<>();
    int start = 0;
    int width = 0;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      width += c > '~' ? 6 : c < ' ' || c == '"' || c == '\\' ? 4 : 1;
      if (width > LONGEST_STRING || i == value.length() - 1) {
        pieces.add(Escapes.quote(value.substring(start, i + 1), '"'));
        start = i + 1;
        width = 0;
      }
    }
    return pieces.size() == 1 ? whole : "(" + String.join(" + ", pieces) + ")";
  }
}
