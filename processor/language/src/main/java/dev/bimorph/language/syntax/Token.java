package dev.bimorph.language.syntax;

import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Span;
import java.math.BigInteger;

/** A word, literal or symbol of the text notation. */
record Token(Kind kind, String text, Object value, Span span) {
  enum Kind {
    NAME,
    KEYWORD,
    /** Its value is a {@code BigInteger}, because its range depends on a sign before it. */
    INT,
    LONG,
    LITERAL,
    SYMBOL,
    END
  }

  /** Whether it is this keyword or symbol. */
  boolean is(String fixed) {
    return (kind == Kind.SYMBOL || kind == Kind.KEYWORD) && text.equals(fixed);
  }

  boolean isWord() {
    return kind == Kind.NAME || kind == Kind.KEYWORD;
  }

  boolean isNumber() {
    return kind == Kind.INT || kind == Kind.LONG || value instanceof Double;
  }

  boolean isLiteral() {
    return kind == Kind.LITERAL || isNumber() || is("true") || is("false");
  }

  /** The value of a literal, after a minus sign if {@code negated}. */
  Object literal(boolean negated) {
    if (value instanceof BigInteger magnitude) {
      BigInteger number = negated ? magnitude.negate() : magnitude;
      if (kind == Kind.INT && number.bitLength() < Integer.SIZE) {
        return number.intValue();
      } else if (kind == Kind.LONG && number.bitLength() < Long.SIZE) {
        return number.longValue();
      }
      throw kind == Kind.INT
          ? Rejection.syntax(span, "This number is too large for an int.", "A long ends in `L`.")
          : Rejection.syntax(span, "This number is too large for a long.");
    }
    if (kind == Kind.KEYWORD) {
      return is("true");
    }
    return negated ? (Object) (-(Double) value) : value;
  }

  String describe() {
    return kind == Kind.END ? "the end of the text" : "`" + text + "`";
  }
}
