package dev.bimorph.language.messages.advice;

import dev.bimorph.language.base.source.Origin;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pieces of advice in the spelling of the place that they are for: fluent, or text. */
final class Written {
  private static final int LONGEST_PART = 60;

  private Written() {}

  static boolean isFluent(Expr part) {
    return part.span().origin().spelling() != Origin.Spelling.TEXT;
  }

  /** As the user has it, on one line. */
  static String source(Span span) {
    String text = span.text().replaceAll("\\s*\\R\\s*", " ");
    return text.length() > LONGEST_PART ? "..." : text;
  }

  /** So that it can stand before a dot, or be an argument. */
  private static String atom(Expr part) {
    String text = source(part.span());
    if (isFluent(part)) {
      boolean isTerm = !(part instanceof Expr.Const) || text.endsWith(")");
      return isTerm ? text : "lit(" + text + ")";
    }
    return text.matches("[\\w.']+|\\([^()]*\\)") ? text : "(" + text + ")";
  }

  static String ascription(Expr part, String type) {
    return isFluent(part)
        ? atom(part) + ".as(\"" + type + "\")"
        : "(" + source(part.span()) + " : " + type + ")";
  }

  static String staticCall(String owner, String method, Expr argument) {
    return isFluent(argument)
        ? "call(" + owner + ".class, \"" + method + "\", " + source(argument.span()) + ")"
        : "(" + owner + "." + method + " " + atom(argument) + ")";
  }

  static String methodCall(Expr receiver, String method, List<String> arguments) {
    String listed = String.join(", ", arguments);
    if (isFluent(receiver)) {
      return atom(receiver)
          + ".call(\""
          + method
          + "\""
          + (listed.isEmpty() ? "" : ", ")
          + listed
          + ")";
    }
    return atom(receiver) + "." + method + (listed.isEmpty() ? "" : "(" + listed + ")");
  }

  static String some(Expr value) {
    return isFluent(value) ? "some(" + source(value.span()) + ")" : "(Some " + atom(value) + ")";
  }

  /** A fluent call with two of its arguments exchanged; null unless both stand in its brackets. */
  static @Nullable String swapped(Span call, Span one, Span other) {
    Span first = one.start() < other.start() ? one : other;
    Span second = first.equals(one) ? other : one;
    if (!call.contains(first)
        || !call.contains(second)
        || first.start() == call.start()
        || first.end() > second.start()) {
      return null;
    }
    return Stream.of(
            new Span(call.origin(), call.start(), first.start()),
            second,
            new Span(call.origin(), first.end(), second.start()),
            first,
            new Span(call.origin(), second.end(), call.end()))
        .map(Written::source)
        .collect(Collectors.joining());
  }
}
