package dev.bimorph.language.messages;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The words for a name that means nothing, or nothing that a term can use. */
public final class NameErrors {
  private static final String DELETED_IMPORTS =
      "If an import is missing: formatters delete the imports that only a text term uses. `*` imports stay.";

  private NameErrors() {}

  /**
   * A name that means nothing here.
   *
   * @param nearby the names that are in scope
   * @param qualified constants of that very name, in classes that are in scope
   * @param mayLackImport whether it stands in a text, where a formatter cannot see it, and some
   *     class has that name
   */
  public static Rejection unknown(
      Span span,
      String name,
      Collection<String> nearby,
      List<String> qualified,
      boolean mayLackImport) {
    List<String> advice = new ArrayList<>(Misspelling.advice(name, nearby));
    qualified.forEach(other -> advice.add("Did you mean `" + other + "`?"));
    if (mayLackImport) {
      advice.add(DELETED_IMPORTS);
    }
    return nothingIsCalled(span, name, advice.toArray(String[]::new));
  }

  /** The slip may be in the use or in the binder, so both are shown. */
  public static Rejection nearBinder(Span span, String name, String binder, Span bound) {
    return nothingIsCalled(span, name, "Did you mean `" + binder + "`?")
        .alsoAt(bound, "is bound here");
  }

  public static Rejection recursionWithoutRec(Span span, String name) {
    return nothingIsCalled(
        span, name, "For a definition that calls itself, write `let rec " + name + "`.");
  }

  public static Rejection javasNew(Span span) {
    return nothingIsCalled(
        span, "new", "A record is made as `Point 1 2`, and another class as `BigDecimal.new s`.");
  }

  public static Rejection dslNotImported(Span span, String name) {
    return nothingIsCalled(span, name, "The DSL needs `import static dev.bimorph.Dsl.*;`.");
  }

  public static Rejection unknownClass(Span span, String name) {
    return Rejection.unresolved(span, "There is no class `" + name + "` here.");
  }

  public static Rejection extendsItself(Span span, String name) {
    return Rejection.syntax(span, name + " is among its own supertypes.");
  }

  private static Rejection nothingIsCalled(Span span, String name, String... advice) {
    return new Rejection(
        new Problem.Stated(
            Code.UNRESOLVED,
            Problem.Kind.UNKNOWN_NAME,
            span,
            "Nothing here is called `" + name + "`.",
            List.of(advice),
            List.of()));
  }

  public static Rejection unknownType(
      Span span, String name, Collection<String> nearby, boolean mayLackImport) {
    List<String> candidates = new ArrayList<>(nearby);
    Head.SCALARS.forEach(scalar -> candidates.add(scalar.name()));
    List<String> advice =
        new ArrayList<>(
            name.equals("boolean")
                ? List.of("Write `bool`.")
                : Misspelling.advice(name, candidates));
    if (Character.isLowerCase(name.charAt(0))) {
      advice.add("A type variable is one letter, with or without digits after it.");
    } else if (mayLackImport) {
      advice.add(DELETED_IMPORTS);
    }
    return Rejection.unresolved(
        span, "There is no type `" + name + "` here.", advice.toArray(String[]::new));
  }

  public static Rejection noSuchMember(
      Span span, JavaClass owner, String name, Collection<String> members) {
    return Rejection.unresolved(
        span,
        owner.nestedName() + " has no member `" + name + "`.",
        Misspelling.advice(name, members).toArray(String[]::new));
  }

  public static Rejection noSuchComponent(
      Span span, JavaClass record, String name, Collection<String> components) {
    List<String> advice = Misspelling.advice(name, components);
    return Rejection.unresolved(
        span,
        record.nestedName() + " has no component `" + name + "`.",
        advice.isEmpty()
            ? "Its components are: " + String.join(", ", components) + "."
            : advice.get(0));
  }

  public static Rejection notAnException(Span span, Type type) {
    return Rejection.unsupported(
        span,
        "`try` catches subclasses of Exception, and `" + type + "` is none.",
        "Errors such as a stack overflow are left to Java.");
  }

  public static Rejection ambiguousClass(Span span, String name, Collection<String> found) {
    return Rejection.unresolved(
        span,
        "`" + name + "` may mean any of " + found + ".",
        "Import one by name, or write it in full.");
  }

  public static Rejection ambiguousField(Span span, String name, List<String> owners) {
    return Rejection.unresolved(
        span,
        "`" + name + "` may mean that of any of " + owners + ".",
        "Write its class before it.");
  }

  public static Rejection helperInText(Span span) {
    return Rejection.unsupported(
        span,
        "A method that builds terms can be called only from a fluent term.",
        "Call it there, or make it a definition.");
  }

  public static Rejection notStaticFinal(Span span, String field) {
    return Rejection.unsupported(
        span,
        "`" + field + "` is not `static final`, so it could change after the build.",
        "Make it `static final`, or pass its value as a parameter.");
  }

  public static Rejection termWithoutType(Span span, String field) {
    return Rejection.unsupported(
        span,
        "`" + field + "` is a term, but no @Typed covers it, so it has no type.",
        "Mark it or its class with @Typed.");
  }

  public static Rejection notExported(Span span, String definition) {
    return Rejection.unresolved(
        span,
        "`" + definition + "` is not exported, so only its own class can use it.",
        "Remove its `private` or `export = false`.");
  }

  public static Rejection constantIsNoPattern(Span span, String name) {
    return Rejection.unsupported(
        span,
        "`" + name + "` is no record or enum constant, so it is no pattern.",
        "Bind a name and compare it in a guard: `x when x == " + name + "`.");
  }

  public static Rejection noSuchConstant(Span span, String name, List<String> constants) {
    return Rejection.unresolved(
        span,
        "The matched enum has no constant `" + name + "`.",
        Misspelling.advice(name, constants).toArray(String[]::new));
  }

  /** {@code qualified} are the constants of that name in the enums that are in scope. */
  public static Rejection unqualifiedConstant(Span span, String name, List<String> qualified) {
    return Rejection.unresolved(
        span,
        "Nothing here is called `"
            + name
            + "`, and the matched value is not known to be of an enum.",
        qualified.isEmpty()
            ? "Write the constant's class before it."
            : "Did you mean `" + String.join("` or `", qualified) + "`?");
  }

  public static Rejection classIsNoPattern(Span span, String name) {
    return Rejection.unsupported(
        span,
        name + " is no record, so it is no pattern.",
        "Patterns take records and enum constants apart. `(x : "
            + name
            + ")` tests for any class of a sealed interface.");
  }

  public static Rejection formHidesVariable(Span span, String name) {
    return Rejection.unsupported(
        span,
        name + " has a type variable that its interface lacks, so it is no type by itself.",
        "Use the interface's type, and match it.");
  }

  public static Rejection notOfAFamily(Span span, String name) {
    return Rejection.unsupported(
        span,
        name + " is not permitted by exactly one sealed interface, so no pattern tests for it.");
  }

  public static Rejection classIsNoValue(Span span, String name) {
    return Rejection.unresolved(
        span,
        "`" + name + "` is a class, but no record, so it is no value.",
        "Name one of its members, or its constructor as `" + name + ".new`.");
  }

  public static Rejection selectsFromMethod(Span span, JavaClass owner, List<String> rest) {
    String method = owner.nestedName() + "." + rest.get(0);
    return Rejection.unresolved(
        span,
        "`" + method + "` needs its arguments before anything can be selected from its result.",
        "Write `(" + method + " ...)." + rest.get(1) + "`.");
  }
}
