package dev.bimorph.language.messages;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words for a choice that the types do not settle, or settle on nothing. */
public final class ChoiceErrors {
  private static final String OPEN = "Nothing here tells ";

  private static final int MOST_CANDIDATES = 20;

  private ChoiceErrors() {}

  static Problem.Stated open(Problem.OpenChoice problem) {
    String name = problem.name();
    boolean isSelection = problem.lacksReceiver();
    List<String> candidates = problem.candidates();
    List<String> cure = problem.cure();
    String what;
    if (isSelection) {
      what =
          OPEN
              + "the type of what `"
              + name
              + "` is selected from, and "
              + (candidates.isEmpty()
                  ? "no record or imported class has all that is selected from it."
                  : "it could be any of these:");
    } else {
      what =
          OPEN
              + (candidates.isEmpty()
                  ? "the type at which `" + name + "` is used, so its bound cannot be checked."
                  : "which `" + name + "` is meant. It may be any of:");
    }
    List<String> advice = listed(candidates);
    advice.add(
        cure.isEmpty()
            ? "Ascribe a type to "
                + (isSelection ? "it" : "its arguments")
                + ", or declare the definition's type."
            : "An ascription settles it, such as `" + String.join("` with `", cure) + "`.");
    return new Problem.Stated(
        problem.code(), Problem.Kind.OTHER, problem.span(), what, advice, List.of());
  }

  public static Rejection asUntypable(Rejection rejection) {
    return rejection.problem() instanceof Problem.Stated stated
        ? new Rejection(
            new Problem.Stated(
                Code.UNTYPABLE,
                stated.kind(),
                stated.span(),
                stated.what(),
                stated.advice(),
                stated.others()))
        : rejection;
  }

  private static List<String> listed(List<String> candidates) {
    List<String> lines =
        new ArrayList<>(
            candidates.stream().sorted().limit(MOST_CANDIDATES).map(each -> "  " + each).toList());
    if (candidates.size() > MOST_CANDIDATES) {
      lines.add("  and " + (candidates.size() - MOST_CANDIDATES) + " more");
    }
    return lines;
  }

  public static Rejection noOverloadApplies(
      Span span, String name, List<Type> arguments, List<Span> places, List<String> candidates) {
    TypePrinter types = TypePrinter.forMessage();
    List<String> printed = arguments.stream().map(types::print).toList();
    return new Rejection(
        new Problem.Stated(
            Code.UNRESOLVED,
            Problem.Kind.NO_OVERLOAD,
            span,
            "No `" + name + "` takes (" + String.join(", ", printed) + "):",
            Stream.concat(Stream.of("There are these:"), listed(candidates).stream()).toList(),
            IntStream.range(0, Math.min(places.size(), printed.size()))
                .mapToObj(i -> new Problem.Mark(places.get(i), printed.get(i)))
                .toList()));
  }

  public static Rejection ambiguous(Span span, String name, List<String> candidates) {
    List<String> advice = listed(candidates);
    advice.add("Ascribe an argument with the type of the parameter that you mean.");
    return Rejection.unresolved(
        span,
        "For these arguments no `"
            + name
            + "` is more specific than the others, so Java would refuse it too:",
        advice.toArray(String[]::new));
  }

  public static Rejection noSuchMember(
      Span span, Span from, Type receiver, String name, Collection<String> members) {
    List<String> advice = new ArrayList<>(Misspelling.advice(name, members));
    String getter = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    Stream.of("get" + getter, "is" + getter)
        .filter(members::contains)
        .findFirst()
        .ifPresent(
            found -> {
              advice.clear();
              advice.add("Did you mean `" + found + "`?");
            });
    if (advice.isEmpty() && (receiver.is(Head.UNIT) || receiver.is(Head.ARROW))) {
      advice.add(
          "A selection binds tighter than an application. To select from a result, write `(f x)."
              + name
              + "`.");
    }
    return Rejection.unresolved(
            span,
            "`" + TypePrinter.forMessage().print(receiver) + "` has no member `" + name + "`.",
            advice.toArray(String[]::new))
        .alsoAt(from, TypePrinter.forMessage().print(receiver));
  }

  public static Rejection noOrder(Span span, String definition, Type type) {
    return asUntypable(
        Rejection.unresolved(
            span,
            "`"
                + definition
                + "` compares values, and `"
                + TypePrinter.forMessage().print(type)
                + "` has no order.",
            "Numbers, char, string and Comparable classes have one, and so do pairs, lists and Optionals of those."));
  }

  public static Rejection notKnownToBe(Span span, JavaClass wanted, JavaClass known) {
    return asUntypable(
        Rejection.unresolved(
            span,
            "Only "
                + wanted.simpleName()
                + " will do here, and this is known as "
                + known.simpleName()
                + ".",
            "The pattern `(x : " + wanted.simpleName() + ")` tests for it."));
  }

  public static Rejection isStatic(Span span, String spelling) {
    return Rejection.unresolved(
        span,
        "This method is static, so it is not selected from a value.",
        "Write `" + spelling + "`.");
  }

  public static Rejection onlyOneFormHasIt(
      Span span, JavaClass sealed, JavaClass form, String name) {
    return Rejection.unresolved(
        span,
        form.simpleName()
            + " has `"
            + name
            + "`, but this is a "
            + sealed.simpleName()
            + ", which may have another form.",
        "Take it apart with a pattern such as `"
            + form.nestedName()
            + " {"
            + name
            + "}`, or declare the method in "
            + sealed.simpleName()
            + ".");
  }

  public static Rejection notARecord(Span span, Type type) {
    return Rejection.unsupported(
        span,
        "`with` copies a record, and `" + TypePrinter.forMessage().print(type) + "` is none.");
  }
}
