package dev.bimorph.language.messages;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import org.jspecify.annotations.Nullable;

/** What the parser needed at some point of a text. */
public enum Expected {
  TERM("a term"),
  TYPE("a type"),
  PATTERN("a pattern"),
  PARAMETER("a parameter"),
  LABEL("a label"),
  COMPONENT("the name of a component"),
  HANDLER("an exception's class, a name or `_`"),
  SAME_NAME_OF_EXCEPTION("the same name for the exception as in the earlier alternative"),
  LABEL_AFTER_DOT("a label after `.`"),
  NAME_AFTER_DOT("a name after `.`"),
  NAME_AFTER_AS("a name after `as`"),
  NAME_AFTER_LET("a name after `let`"),
  NAME_AFTER_REC("a name after `rec`"),
  NAME_TO_DEFINE("a name to define"),
  NAME_OF_SELF("a name for the object itself"),
  FREE_VARIABLE("the name of a free variable"),
  TYPE_VARIABLE("a type variable"),
  END_OF_TEXT("the end of the text"),
  THEN("then", "after the condition"),
  ELSE("else", "after the `then` branch"),
  IN("in", "after the definition"),
  OF("of", "after the value of a `case`"),
  WITH_AFTER_MATCH("with", "after the value of a `match`"),
  WITH("with", "after the object to update"),
  ARROW_AFTER_PARAMETERS("->", "after the parameters"),
  ARROW_AFTER_PATTERN("->", "after the pattern"),
  DOT_AFTER_PARAMETERS(".", "after the parameters"),
  DOT_AFTER_SELF(".", "after the name of self"),
  DOT_AFTER_MU(".", "after the variable of a `mu`"),
  EQUALS_AFTER_NAME("=", "after the name"),
  EQUALS_AFTER_PARAMETERS("=", "after the parameters"),
  EQUALS_AFTER_PATTERN("=", "after the pattern"),
  EQUALS_AFTER_LABEL("=", "after the label"),
  COLON_AFTER_LABEL(":", "after the label"),
  COLON_AFTER_FREE_VARIABLE(":", "after a free variable"),
  QUESTION_MARK("?", "before a free variable"),
  TURNSTILE("|-", "after the free variables"),
  CLOSING_BRACKET(")", "to close the bracket"),
  END_OF_ASCRIPTION(")", "after the type"),
  END_OF_LIST("]", "to close the list"),
  END_OF_COMPONENTS("}", "after the components"),
  WITH_AFTER_TRY("with", "or `finally` after the body of a `try`"),
  END_OF_REC("}", "to close the `rec`"),
  END_OF_TERM_IN_STRING("}", "to close the term in the string"),
  END_OF_OBJECT("}", "to close the object"),
  END_OF_OBJECT_TYPE("}", "to close the object type"),
  END_OF_TYPE_ARGUMENTS(">", "after the type arguments");

  private final @Nullable String token;
  private final String phrase;

  Expected(String phrase) {
    this.token = null;
    this.phrase = phrase;
  }

  Expected(String token, String where) {
    this.token = token;
    this.phrase = "`" + token + "` " + where;
  }

  /** The keyword or symbol, for those that are one. */
  public String token() {
    return requireNonNull(token);
  }

  /**
   * Says that something else stands there; {@code found} is null at the end of the text. {@code
   * opener} is the bracket or keyword that asks for it.
   */
  public Rejection butFound(
      Span span,
      @Nullable String found,
      boolean isReserved,
      @Nullable Span opener,
      @Nullable Span before) {
    Rejection rejection = butFound(span, found, isReserved);
    if (opener != null) {
      rejection = rejection.alsoAt(opener, "for this");
    }
    return before == null ? rejection : rejection.alsoAt(before, "after this");
  }

  private Rejection butFound(Span span, @Nullable String found, boolean isReserved) {
    String what =
        "Expected "
            + phrase
            + ", but found "
            + (found == null ? END_OF_TEXT.phrase : "`" + found + "`")
            + ".";
    String advice = found == null ? null : adviceOn(found, isReserved);
    return advice == null ? Rejection.syntax(span, what) : Rejection.syntax(span, what, advice);
  }

  /** Most such slips are habits from another language. */
  private @Nullable String adviceOn(String found, boolean isReserved) {
    return switch (this) {
      case PARAMETER, NAME_AFTER_LET, NAME_AFTER_REC, NAME_TO_DEFINE, NAME_OF_SELF, TYPE_VARIABLE ->
          isReserved ? "`" + found + "` is a reserved word." : null;
      case TYPE ->
          found.equals("list") || found.equals("ref")
              ? "The element's type comes first, as in `int list`."
              : null;
      case OF -> found.equals("with") ? "`case` goes with `of`, and `match` with `with`." : null;
      case WITH_AFTER_MATCH ->
          found.equals("of") ? "`case` goes with `of`, and `match` with `with`." : null;
      case END_OF_LIST -> found.equals(";") ? "Commas separate the elements of a list." : null;
      case THEN, END_OF_TEXT, CLOSING_BRACKET, IN ->
          switch (found) {
            case "=" -> "To compare, write `==`.";
            case "->" -> "A function is written `fun x -> ...`.";
            case "with" -> "A match is written `match e with p -> a | q -> b`.";
            case "and" -> this == IN ? null : "For booleans, write `&&`.";

            default -> null;
          };
      default -> null;
    };
  }
}
