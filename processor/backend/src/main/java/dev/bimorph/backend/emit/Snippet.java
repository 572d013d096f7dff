package dev.bimorph.backend.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;

/**
 * A piece of Java source: a format for JavaPoet, in which only the classes are left to fill in.
 * JavaPoet would keep each nested piece apart and search each for line breaks, twice, which took a
 * tenth of a build.
 */
record Snippet(String format, List<TypeName> classes) {
  /**
   * Like {@link CodeBlock#of} with {@code $L}, {@code $T} and {@code $$}. {@code $L} also takes a
   * snippet, an expression, or a list of those, which commas then separate.
   */
  static Snippet of(String format, Object... arguments) {
    return new Builder().add(format, arguments).build();
  }

  CodeBlock block() {
    return CodeBlock.of(format, classes.toArray());
  }

  /** The text of a piece that names no class. */
  @Override
  public String toString() {
    return format.replace("$$", "$");
  }

  /** Joins pieces. */
  static final class Builder {
    private final StringBuilder text = new StringBuilder();
    private final List<TypeName> classes = new ArrayList<>();

    Builder add(String format, Object... arguments) {
      int next = 0;
      int done = 0;
      for (int at = format.indexOf('$'); at >= 0; at = format.indexOf('$', at + 2)) {
        if (format.charAt(at + 1) == 'L') {
          text.append(format, done, at);
          done = at + 2;
          addLiteral(arguments[next++]);
        } else if (format.charAt(at + 1) == 'T') {
          classes.add((TypeName) arguments[next++]);
        }
      }
      text.append(format, done, format.length());
      return this;
    }

    private void addLiteral(Object literal) {
      if (literal instanceof JavaExpr expression) {
        addLiteral(expression.code());
      } else if (literal instanceof Snippet snippet) {
        text.append(snippet.format);
        classes.addAll(snippet.classes);
      } else if (literal instanceof List<?> parts) {
        for (int i = 0; i < parts.size(); i++) {
          text.append(i == 0 ? "" : ", ");
          addLiteral(parts.get(i));
        }
      } else {
        text.append(literal.toString().replace("$", "$$"));
      }
    }

    Snippet build() {
      return new Snippet(text.toString(), classes);
    }
  }
}
