package dev.bimorph.language.syntax.parse;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Infix;
import dev.bimorph.language.messages.SyntaxErrors;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A word, literal or symbol of the text notation. */
record Token(Category category, String text, Object value, Span span) {
  enum Category {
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
    return (category == Category.SYMBOL || category == Category.KEYWORD) && text.equals(fixed);
  }

  boolean isWord() {
    return category == Category.NAME || category == Category.KEYWORD;
  }

  boolean isNumber() {
    return category == Category.INT || category == Category.LONG || value instanceof Double;
  }

  boolean isLiteral() {
    return category == Category.LITERAL || isNumber() || is("true") || is("false");
  }

  /** A literal as a term's constant, after a minus sign if {@code negated}. */
  Constant.Literal constant(boolean negated) {
    return new Constant.Literal(
        literal(negated), isNumber() ? (negated ? "-" : "") + text.replace("_", "") : "");
  }

  /** The value of a literal, after a minus sign if {@code negated}. */
  Object literal(boolean negated) {
    if (value instanceof BigInteger magnitude) {
      BigInteger number = negated ? magnitude.negate() : magnitude;
      if (category == Category.INT && number.bitLength() < Integer.SIZE) {
        return number.intValue();
      } else if (category == Category.LONG && number.bitLength() < Long.SIZE) {
        return number.longValue();
      }
      throw category == Category.INT
          ? SyntaxErrors.tooLargeForInt(span)
          : SyntaxErrors.tooLargeForLong(span);
    }
    if (category == Category.KEYWORD) {
      return is("true");
    }
    return negated ? (Object) (-(Double) value) : value;
  }

  boolean isName() {
    return category == Category.NAME;
  }

  @Nullable Infix infix() {
    return category == Category.SYMBOL ? Infix.spelled(text) : null;
  }
}
