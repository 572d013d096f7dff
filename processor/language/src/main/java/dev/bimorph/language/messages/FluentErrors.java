package dev.bimorph.language.messages;

import dev.bimorph.language.base.source.Escapes;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** The words for Java that is no term. */
public final class FluentErrors {
  /** What a construct of the DSL may lack. */
  public enum MissingPart {
    BRANCHES("`.then(a).otherwise(b)`"),
    OTHERWISE("`.otherwise(b)`"),
    ARMS("its arms, and then `.otherwise(e)` or `.end()`"),
    BODY("`.in(body)`, and the `letrec` around it"),
    WHEN("`when(c)` at its start"),
    MATCH_OR_WHEN("`match(e)` or `when(c).then(a)` at its start"),
    END("`.otherwise(e)` or `.end()` after its arms"),
    HANDLER("`.rescue(SomeException.class, x -> e)`"),
    ATTEMPT("`attempt(e)` at its start"),
    OBJECT("`object()` at its start");

    private final String phrase;

    MissingPart(String phrase) {
      this.phrase = phrase;
    }
  }

  private FluentErrors() {}

  public static Rejection unfinished(Span span, MissingPart missing) {
    return Rejection.unsupported(
        span,
        "This is not a term yet: it lacks " + missing.phrase + ".",
        missing.phrase.endsWith("at its start")
            ? new String[] {"Write the whole construct in one expression."}
            : new String[0]);
  }

  public static Rejection notAConstant(Span span) {
    return Rejection.unsupported(
        span,
        "This is not a constant expression, so its value is not known while javac runs.",
        "Write a literal, or name a `static final` constant.");
  }

  public static Rejection tooFewArguments(Span span, String method) {
    return Rejection.unsupported(span, "`" + method + "` needs more arguments than this.");
  }

  public static Rejection notAName(Span span, String word) {
    return Rejection.syntax(span, Escapes.quote(word, '"') + " is not a name.");
  }

  public static Rejection matchWithoutArms(Span span) {
    return Rejection.of(
        Code.MATCH, span, "This `match` has no arm.", "Add one for each form of the value.");
  }

  public static Rejection patternAndLambdaDiffer(Span span, int bound, int taken) {
    return Rejection.syntax(
        span, "This pattern binds " + bound + " names, but its lambda takes " + taken + ".");
  }

  public static Rejection notAnArm(Span span, String method, Collection<String> arms) {
    return Rejection.unsupported(
        span,
        "`" + method + "` is no arm of a `match`.",
        Misspelling.advice(method, arms).toArray(String[]::new));
  }

  public static Rejection noSuchTermMethod(Span span, String method, Collection<String> methods) {
    List<String> advice = Misspelling.advice(method, methods);
    return Rejection.unresolved(
        span,
        "A term has no method `" + method + "`.",
        advice.isEmpty()
            ? "For a member of its Java type, write `.call(\""
                + method
                + "\", ...)`, or `.get` with a reference to it."
            : advice.get(0));
  }

  public static Rejection misplacedGuard(Span span) {
    return Rejection.unsupported(span, "`guard` can only be the whole body of an arm of `match`.");
  }

  public static Rejection noSuchDslMethod(Span span, String method, Collection<String> methods) {
    return Rejection.unresolved(
        span,
        "The DSL has no method `" + method + "`.",
        Misspelling.advice(method, methods).toArray(String[]::new));
  }

  public static Rejection localInLetrec(Span span) {
    return Rejection.unsupported(
        span,
        "A local here would stand between a group's names and their definitions.",
        "Move it into the definition that needs it.");
  }

  public static Rejection notAGroup(Span span) {
    return Rejection.unsupported(
        span,
        "This must be `group(...).in(body)`, with one definition for each name of the `letrec`.");
  }

  public static Rejection needsClassLiteral(Span span, String method) {
    return Rejection.unsupported(
        span, "`" + method + "` needs a class literal, such as `String.class`.");
  }

  public static Rejection needsMethodReference(Span span, String method) {
    return Rejection.unsupported(
        span,
        "`"
            + method
            + "` takes a method reference, or a Java lambda whose parameters have written types.",
        "Write one such as `String::length` or `(String s) -> s.length()`.");
  }

  /** {@code spelling} is what to write for the whole call. */
  public static Rejection javacCannotResolve(Span span, boolean isOverloaded, String spelling) {
    return Rejection.unsupported(
        span,
        "Javac cannot compile this reference, since "
            + (isOverloaded ? "the method is overloaded" : "it is generic")
            + " and nothing gives it parameter types.",
        "Write `" + spelling + "`" + (isOverloaded ? ", which chooses by type." : "."));
  }

  public static Rejection notAComponent(Span span) {
    return Rejection.unsupported(
        span, "`with` takes the accessor of a record's component, as a method reference.");
  }

  public static Rejection bareReference(Span span) {
    return Rejection.unsupported(
        span, "A method reference alone is not a term.", "Write `fn(...)` around it.");
  }

  public static Rejection termAsConstant(Span span, String name) {
    return Rejection.unsupported(
        span,
        "`" + name + "` is a term, so Java's operators and methods cannot be used on it.",
        "Write the DSL's, such as `"
            + name
            + ".plus(1)` or `call(Math.class, \"abs\", "
            + name
            + ")`.");
  }

  public static Rejection varargsAsTerm(Span span, String name) {
    return Rejection.unsupported(
        span,
        "`" + name + "` stands for several terms.",
        "Write `list(" + name + ")`, `f.apply(" + name + ")` or `" + name + "[0]`.");
  }

  public static Rejection noSuchArgument(Span span, int given) {
    return Rejection.unsupported(
        span,
        "This call of the helper gives it " + given + " such arguments, and this is none of them.");
  }

  public static Rejection stillNull(Span span, String field) {
    return Rejection.unsupported(
        span,
        "`" + field + "` is still null when this runs, so the class could not be initialised.",
        "Declare it before this field, or use it inside a lambda or a text term.");
  }

  public static Rejection javaConditional(Span span) {
    return Rejection.unsupported(
        span,
        "Java's conditional would choose between terms only at run time.",
        "Write `when(c).then(a).otherwise(b)`.");
  }

  public static Rejection javaSwitch(Span span) {
    return Rejection.unsupported(
        span,
        "Java's `switch` would choose between terms only at run time.",
        "Write `match(e).on(...)`.");
  }

  public static Rejection javaLoop(Span span) {
    return Rejection.unsupported(
        span,
        "A loop would build the term only at run time.",
        "Write the repetition in the term, with `rec(f -> ...)`.");
  }

  public static Rejection bareLambda(Span span) {
    return Rejection.unsupported(
        span, "A Java lambda alone is not a term.", "Write `lam(x -> ...)`.");
  }

  public static Rejection javaNull(Span span) {
    return Rejection.unsupported(
        span,
        "`null` is not a term.",
        "For the empty list write `nil()`, and for an absent value `none()`.");
  }

  public static Rejection javaStatement(Span span) {
    return Rejection.unsupported(
        span,
        "A statement has no place in a term.",
        "A block holds only locals, `Term x = e;`, and then `return b;`. For effects write `a.andThen(b)`.");
  }

  public static Rejection otherJava(Span span) {
    return Rejection.unsupported(
        span,
        "This Java is not a term, and terms are read rather than run.",
        "Write it with the DSL, or as `term(\"...\")`.");
  }

  public static Rejection needsLambda(Span span, String method) {
    return Rejection.unsupported(
        span,
        "`" + method + "` needs a lambda that is written here.",
        "Write it out, as in `x -> ...`.");
  }

  public static Rejection wrongNumberOfBinders(Span span, int binders) {
    return Rejection.unsupported(
        span, "This lambda must bind " + binders + (binders == 1 ? " name." : " names."));
  }

  public static Rejection blockWithoutResult(Span span) {
    return Rejection.unsupported(span, "This block does not return a term.");
  }

  public static Rejection notAHelper(Span span, String method, String owner) {
    return Rejection.unsupported(
        span,
        "`" + method + "` would have to be run, and terms are only read.",
        "A helper is a static method in this file that returns a Term, and takes Terms, strings or primitives.",
        "To call Java from a term, write `call(" + owner + ".class, \"" + method + "\", ...)`.");
  }

  public static Rejection recursiveHelper(Span span, String helper) {
    return Rejection.unsupported(
        span,
        "The helper `" + helper + "` calls itself, so its expansion would never end.",
        "Write the recursion in the term, with `rec(f -> ...)`.");
  }

  /** {@code what} names the kind of Java, such as "an assignment". */
  public static Rejection inJavaLambda(Span span, String what) {
    return Rejection.unsupported(
        span,
        "A Java lambda in a term cannot have " + what + ".",
        "Its body is one expression of calls, `new`, fields, literals, casts between numbers, operators and `?:`. Put other code in a static method, and call that.");
  }

  public static Rejection comparesReferences(Span span) {
    return Rejection.unsupported(
        span,
        "Java compares these as references, and a term's values have no identity.",
        "Use `equals`.");
  }

  public static Rejection noSuchOperator(Span span, List<Type> operands) {
    TypePrinter types = TypePrinter.forMessage();
    return Rejection.unresolved(
        span,
        "Java has no such operator on "
            + operands.stream()
                .map(type -> "`" + types.print(type) + "`")
                .collect(Collectors.joining(" and "))
            + ".");
  }

  public static Rejection tooManyArguments(Span span, String method) {
    return Rejection.unresolved(span, "`" + method + "` does not take so many arguments.");
  }
}
