package dev.bimorph.language.messages;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.java.model.Deconstructor;
import dev.bimorph.language.java.model.Variant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The words for a text that does not parse. {@link Expected} has those for a missing token. */
public final class SyntaxErrors {
  private SyntaxErrors() {}

  public static Rejection strayCharacter(Span span, int c) {
    String name = Character.getName(c);
    String what =
        String.format(
            Locale.ROOT,
            "The character U+%04X%s means nothing here.",
            c,
            name == null ? "" : " (" + name + ")");
    String ascii = asciiFor(c);
    return ascii == null
        ? Rejection.syntax(span, what)
        : Rejection.syntax(span, what, "Write " + ascii + " instead.");
  }

  public static Rejection closesNothing(Span span, String bracket) {
    return Rejection.syntax(
        span,
        "This `" + bracket + "` closes nothing.",
        "Remove it, or add the opening bracket before it.");
  }

  public static Rejection unbracketedArgument(Span span, String keyword) {
    return Rejection.syntax(span, "As an argument, `" + keyword + "` needs brackets around it.");
  }

  public static Rejection javaConditional(Span questionMark) {
    return Rejection.syntax(
        questionMark, "There is no `?` and `:` here.", "Write `if c then a else b`.");
  }

  public static Rejection dottedOperator(Span span, String operator) {
    return Rejection.syntax(
        span, "There is no `" + operator + ".`.", "`" + operator + "` itself works on doubles.");
  }

  public static Rejection mlComment(Span span) {
    return Rejection.syntax(
        span,
        "This is no comment here.",
        "Comments are Java's: `/* ... */`, or `//` to the end of the line.");
  }

  public static Rejection escapedQuote(Span span) {
    return Rejection.syntax(
        span,
        "Java has already read one escape here, so the backslash escapes the closing quote.",
        "For the backslash as a char, write four of them: `'\\\\\\\\'`.");
  }

  public static Rejection notInEveryAlternative(Span span, String name) {
    return Rejection.syntax(
        span,
        "This alternative does not bind `" + name + "`, but another one does.",
        "Each must bind the same names.");
  }

  public static Rejection wildcardAsValue(Span span) {
    return Rejection.syntax(span, "`_` binds nothing, so it cannot be used as a value.");
  }

  public static Rejection definedTwice(Span span, String name) {
    return Rejection.syntax(span, "This group defines `" + name + "` twice.");
  }

  public static Rejection boundTwice(Span span, String name) {
    return Rejection.syntax(
        span,
        "This pattern binds `" + name + "` twice.",
        "To compare two parts, give them two names and add a guard: `when a == b`.");
  }

  public static Rejection repeatedLabel(Span span, String label) {
    return Rejection.syntax(span, "The label `" + label + "` stands twice.");
  }

  public static Rejection repeatedFreeVariable(Span span, String name) {
    return Rejection.syntax(span, "`?" + name + "` stands twice.");
  }

  public static Rejection chainedTypeOperator(Span span, String operator) {
    return Rejection.syntax(
        span,
        "`" + operator + "` joins exactly two types.",
        "Add brackets, as in `a " + operator + " (b " + operator + " c)`.");
  }

  public static Rejection unguardedMu(Span span) {
    return Rejection.syntax(span, "A `mu` needs a constructor before its variable.");
  }

  public static Rejection wrongNumberOfComponents(Span span, Deconstructor record, int given) {
    Variant variant = record.variant();
    StringBuilder example = new StringBuilder(variant.name());
    record.components().forEach(component -> example.append(' ').append(component.name()));
    return Rejection.syntax(
        span,
        "`"
            + variant.name()
            + "` has "
            + variant.arity()
            + (variant.arity() == 1 ? " component" : " components")
            + ", but this pattern gives "
            + given
            + ".",
        "Give one for each, as in `" + example + "`.");
  }

  /** What to write for a character that was pasted from a paper. */
  private static @Nullable String asciiFor(int c) {
    return switch (c) {
      case '\u201c', '\u201d', '\u201e', '\u00ab', '\u00bb' -> "a straight double quote, `\"`,";
      case '\u2018', '\u2019', '\u2032', '`' -> "a straight single quote, `'`,";
      case '\u21d2', '\u21a6', '\u27f6', '\u27f9' -> "`->`";
      case '\u2212', '\u2013', '\u2014' -> "`-`";
      case '\u00d7', '\u2217', '\u00b7' -> "`*`";
      case '\u2264' -> "`<=`";
      case '\u2265' -> "`>=`";
      case '\u2260' -> "`!=`";
      case '\u2227', '\u2229' -> "`&&` in a term, or `&` in a type,";
      case '\u2228' -> "`||`";
      case '\u2200' -> "`forall`";
      case '\u22a2' -> "`|-`";
      case '\b' -> "`fun`, because Java reads `\\b` as a backspace,";
      default -> null;
    };
  }

  public static Rejection unclosedComment(Span span) {
    return Rejection.syntax(span, "This comment is never closed.");
  }

  public static Rejection tooManyDigits(Span span) {
    return Rejection.syntax(span, "This number has too many digits.");
  }

  public static Rejection leadingZero(Span span) {
    return Rejection.syntax(
        span, "Java would read this number as octal.", "Drop the leading zero.");
  }

  public static Rejection notANumber(Span span, String written) {
    return Rejection.syntax(span, "`" + written + "` is not a number.");
  }

  public static Rejection tooLargeForDouble(Span span) {
    return Rejection.syntax(span, "This number is too large for a double.");
  }

  public static Rejection notOneCharacter(Span span) {
    return Rejection.syntax(
        span,
        "Single quotes hold exactly one char.",
        "A string takes double quotes, and a type variable none.");
  }

  public static Rejection unclosedQuote(Span span) {
    return Rejection.syntax(span, "This quote is never closed.");
  }

  public static Rejection unknownEscape(Span span) {
    return Rejection.syntax(
        span,
        "This is not one of Java's escapes.",
        "A backslash itself is written twice here, and so four times in the Java string.");
  }

  public static Rejection tooLargeForInt(Span span) {
    return Rejection.syntax(span, "This number is too large for an int.", "A long ends in `L`.");
  }

  public static Rejection tooLargeForLong(Span span) {
    return Rejection.syntax(span, "This number is too large for a long.");
  }

  public static Rejection lambdaReadAsEscape(Span span, String name) {
    return Rejection.syntax(
        span,
        "Java reads `\\" + name + "` as an escape, so this lambda never reaches the parser.",
        "Write `fun " + name + " -> ...`, or double the backslash.");
  }

  public static Rejection optionalPattern(Span span) {
    return Rejection.syntax(span, "The patterns for an Optional are `Some x` and `None`.");
  }

  public static Rejection linkBesideName(Span span) {
    return Rejection.syntax(
        span,
        "One `let` cannot both link free variables and define names.",
        "Give each kind a `let` of its own.");
  }

  public static Rejection inDeclarations(Span span, String wanted, String found) {
    return Rejection.syntax(
        span,
        "In Java's declarations, "
            + wanted
            + " belongs here, but "
            + (found.isEmpty() ? "the text ends." : "there is `" + found + "`."));
  }

  public static Rejection classDeclaredTwice(Span span, String name) {
    return Rejection.syntax(span, "The class " + name + " is declared twice.");
  }

  public static Rejection notAnInequation(Span span) {
    return Rejection.syntax(
        span,
        "This is neither `t <= u` nor `t = u` between finite types without `forall` and `&`.",
        "A semicolon stands between two inequations.");
  }

  public static Rejection braceInString(Span span) {
    return Rejection.syntax(
        span,
        "A brace in this string has no partner.",
        "A term stands between `{` and `}`. For the braces themselves, write `{{` and `}}`.");
  }

  /** {@code bracketed} is the part as it must be written. */
  public static Rejection needsBrackets(Span span, String what, String bracketed) {
    return Rejection.syntax(span, what + " needs brackets here.", "Write `" + bracketed + "`.");
  }

  public static Rejection barAmongCommas(Span span, String asAlternatives) {
    return Rejection.syntax(
        span,
        "`|` binds more tightly than a comma, so these are not alternatives of whole tuples.",
        "For those, write `"
            + asAlternatives
            + "`. For alternatives of one part, bracket that part.");
  }

  public static Rejection comparedConstant(Span span, String name) {
    return Rejection.unsupported(
        span,
        "`" + name + "` is no literal, so it can only be matched in an arm, and outside `|`.",
        "Bind a name and compare it in a guard: `x when x == " + name + "`.");
  }

  public static Rejection lazyAsFunction(Span span) {
    return Rejection.syntax(
        span,
        "`lazy` is no function, since its argument would be computed first.",
        "Write it before its term: `lazy (f x)`.");
  }

  public static Rejection ascriptionInPattern(Span span) {
    return Rejection.syntax(
        span,
        "In a pattern, a colon tests for a class of a sealed interface.",
        "Any other type is ascribed to a whole parameter, or where the name is used.");
  }

  public static Rejection convertedName(Span span) {
    return Rejection.unsupported(
        span, "A class that is no record can name its value only in an arm, and outside `|`.");
  }
}
