package dev.bimorph.language.messages;

import static java.util.Objects.requireNonNull;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Turns one problem into lines: what is wrong, where, why, and what to do. */
final class Wording implements Problem.Visitor<Wording> {
  private final TypeSystem system;
  private final Audience audience;

  /** One naming of type variables for the whole message. */
  private final TypePrinter types = TypePrinter.forMessage();

  private final Lines lines = new Lines();

  /** False if the cure is known to be another than the usual ones. */
  private boolean advises;

  private Wording(TypeSystem system, Audience audience, boolean advises) {
    this.advises = advises;
    this.audience = audience;
    this.system = system;
  }

  static Lines of(Problem problem, TypeSystem system, Audience audience, boolean advises) {
    Wording wording = problem.accept(new Wording(system, audience, advises));
    for (Span call = problem.span().origin().expandedAt();
        call != null;
        call = call.origin().expandedAt()) {
      wording.say("That is in a helper method, which is called here:").show(call, "");
    }
    return wording.lines;
  }

  @Override
  public Wording stated(Problem.Stated p) {
    say(p.what());
    lines.showAll(
        Stream.concat(Stream.of(new Problem.Mark(p.span(), "")), p.others().stream()).toList());
    p.advice()
        .forEach(advice -> say(advice.replace(Audience.TYPE_SETTING, audience.tool().type())));
    return this;
  }

  @Override
  public Wording openChoice(Problem.OpenChoice p) {
    return stated(ChoiceErrors.open(p));
  }

  @Override
  public Wording mismatch(Problem.Mismatch p) {
    Role role = p.role();
    String expected = quoted(p.expected());
    say(expectation(role, expected));
    List<Problem.Mark> marks =
        new ArrayList<>(List.of(new Problem.Mark(p.span(), types.print(p.found()))));
    if (p.because() != null && !role.isResult()) {
      marks.add(new Problem.Mark(requireNonNull(p.because()), types.print(p.expected())));
    }
    p.clash().origins().stream()
        .filter(origin -> !origin.span().contains(p.span()))
        .forEach(
            origin ->
                marks.add(
                    new Problem.Mark(origin.span(), quoted(origin.type()) + " comes from here")));
    if (role.head() != null) {
      marks.add(
          new Problem.Mark(requireNonNull(role.head()), "expects " + types.print(p.expected())));
    }
    lines.showAll(marks);
    if (role.overload() != null && advises) {
      say("The overload that comes nearest is " + role.overload() + ".");
    }
    if (p.expected().is(Head.FORALL) && p.expected().body().isVariable()) {
      say(
          "No argument has that type. "
              + system
              + " took it for the parameter since no simple type does; declare the type of the function that is called.");
    }
    return role.position() == Role.Position.POLYMORPHIC_ARGUMENT
        ? this
        : because(p.clash(), p.expected(), p.found()).advise(role, p.expected(), p.found());
  }

  /** For what Java would have allowed here. */
  private Wording advise(Role role, Type expected, Type found) {
    lines.sayAll(advises ? MismatchRules.of(role, expected, found) : List.of());
    return this;
  }

  private static String expectation(Role role, String expected) {
    String name = role.of() == null ? "this function" : "`" + role.of() + "`";
    String subject =
        switch (role.position()) {
          case ARGUMENT, POLYMORPHIC_ARGUMENT ->
              "the "
                  + ordinal(role.index() + 1)
                  + " argument of "
                  + name
                  + (role.parameter() == null ? "" : ", its component `" + role.parameter() + "`,");
          case LEFT_OPERAND -> "the left operand of " + name;
          case RIGHT_OPERAND -> "the right operand of " + name;
          case ONLY_OPERAND -> "the operand of " + name;
          case CONDITION -> "the condition of an `if`";
          case ELSE_BRANCH -> "like the then branch, the else branch";
          case ELEMENT -> "like those before it, each element of a list";
          case SCRUTINEE -> "to fit the patterns, the value that is matched";
          case PATTERN -> "to fit the value that it is tried on, this pattern";
          case ALTERNATIVE -> "as in the first alternative, " + name;
          case PATTERN_NAME -> "by its pattern, " + name;
          case LET_NAME -> "for this use, the definition of " + name;
          case DECLARED -> "by its declared type, this term";
          case LINKED -> "to fit what needs it, the term that is linked to " + name;
          case NEEDED -> "for `" + role.parameter() + "`, which needs it, " + name;
          case GUARD -> "a guard";
          case ARM -> "like the first arm, this arm";
          case REFINED_ARM -> "with what its pattern tells, this arm";
          case HANDLER -> "like what it guards, each handler of a `try`";
          case TRIED -> "the body of this `try`";
          case ASCRIBED -> "by its ascription, this term";
          case MEMBER -> "to fit its uses, the member " + name;
          case COMPONENT -> "the component " + name;
          case SELECTED_FROM -> "to have a member " + name + ", this term";
          case RECURSIVE_DEFINITION -> "to fit its recursive calls, " + name;
        };
    String sentence =
        subject + (role.isResult() ? " must return " : " must be of type ") + expected + ":";
    return Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1);
  }

  @Override
  public Wording notAFunction(Problem.NotAFunction p) {
    String name = p.name() == null ? "This term" : "`" + p.name() + "`";
    say(
        p.takes() == 0
            ? name + " is given " + arguments(p.given()) + ", but it is not a function:"
            : name + " takes " + arguments(p.takes()) + ", but is given " + p.given() + ":");
    List<Problem.Mark> marks =
        new ArrayList<>(
            List.of(
                new Problem.Mark(p.function(), types.print(p.found())),
                new Problem.Mark(p.argument(), "")));
    if (p.origin() != null) {
      marks.add(new Problem.Mark(requireNonNull(p.origin()), "that type comes from here"));
    }
    lines.showAll(marks);
    return advises ? say("Are brackets or an operator missing?") : this;
  }

  @Override
  public Wording usesDiffer(Problem.UsesDiffer p) {
    say(
        system
            + " gives all "
            + (p.recursive() ? "recursive calls" : "uses")
            + " of `"
            + p.name()
            + "` one type, but these differ:");
    show(p.first().span(), types.print(p.first().type()))
        .show(p.second().span(), types.print(p.second().type()));
    return because(p.clash(), p.first().type(), p.second().type());
  }

  @Override
  public Wording callDoesNotFit(Problem.CallDoesNotFit p) {
    say("`" + p.name() + "` is defined with the type " + quoted(p.definition()) + ".");
    boolean isLastRule =
        (system == TypeSystem.INTERSECTION || system == TypeSystem.INTERSECTION_P)
            && p.instanceWouldDo();
    say(
        isLastRule
            ? "By the last rule of "
                + system
                + ", a recursive call may fill in only the variables that no call has. This one needs:"
            : "In "
                + system
                + " a recursive call must have "
                + (p.instanceWouldDo() ? "an instance of that type" : "that very type")
                + ", but this one needs:");
    show(p.call().span(), types.print(p.call().type()));
    return because(p.clash(), p.definition(), p.call().type());
  }

  @Override
  public Wording notSimple(Problem.NotSimple p) {
    say(
        "Only a term of a simple type can stand here, but this one uses a parameter at types that differ:");
    show(p.span(), types.print(p.type())).because(p.clash(), p.type(), p.type());
    return say(
        "A definition of its own keeps such a type; an argument, a branch and a `let` do not.");
  }

  @Override
  public Wording declarationFails(Problem.DeclarationFails p) {
    say(
        switch (p.reason()) {
          case NOT_AN_INSTANCE -> "The declared type is not an instance of the term's:";
          case NOT_DERIVABLE -> system + " cannot derive the declared type for this term:";
          case OUTSIDE_THE_SYSTEM -> "The declared type is not one of the types of " + system + ":";
          case VALUE_RESTRICTION ->
              "The value restriction does not let the term be as polymorphic as declared:";
          case OTHER_FREE_VARIABLES ->
              "A declared typing must list exactly the term's free variables:";
        });
    show(p.span(), "");
    say("declared: " + TypePrinter.forMessage().print(p.declared()));
    say("inferred: " + TypePrinter.forMessage().print(p.inferred()));
    return p.reason() == Problem.DeclarationFails.Reason.VALUE_RESTRICTION
        ? say(
            "The term is no value, so a variable stays open. Declare one type for it, or make the term a `fun`.")
        : this;
  }

  @Override
  public Wording leftOpen(Problem.LeftOpen p) {
    say("This is not a value, so the value restriction leaves a variable of its type open:")
        .show(p.span(), types.print(p.type()));
    return say(
        "Declare a type without that variable, with "
            + audience.tool().type()
            + ", or make the term a `fun`.");
  }

  @Override
  public Wording hasType(Problem.HasType p) {
    say("@Untypable says that it has no type in " + p.system() + ", but it has one:");
    return show(p.span(), types.print(p.typing()));
  }

  @Override
  public Wording unproven(Problem.Unproven p) {
    say(
        "@Untypable needs the verdict that it has no type in "
            + p.system()
            + ", and this is not that verdict.");
    lines.sayAll(of(p.why(), p.system(), audience, advises).lines());
    return this;
  }

  @Override
  public Wording outOfBudget(Problem.OutOfBudget p) {
    String raise =
        "raise the budget with "
            + audience.tool().budget()
            + Math.max(p.steps(), p.steps() * 4)
            + ".";
    if (p.code() == Code.LIMIT) {
      say("Inference in " + system + " needs more than " + p.steps() + " steps for this term:")
          .show(p.span(), "");
      return say("Its types probably double again and again. Split or simplify it, or " + raise);
    }
    say(system
            + " is undecidable, and after "
            + p.steps()
            + " steps it is still open whether this has a type:")
        .show(p.span(), "");
    String declare =
        system == TypeSystem.MYCROFT || system == TypeSystem.GADT
            ? "Declare its type with "
                + audience.tool().type()
                + ", which needs no search; or choose"
            : "Choose";
    return say(declare + " a decidable system such as BR; or " + raise);
  }

  @Override
  public Wording needsImperative(Problem.NeedsImperative p) {
    say(NoteWording.reason(p.state())).show(p.span(), "");
    String cure =
        "one of " + DefinitionErrors.listed(p.systems()) + ", which have the value restriction.";
    return !advises
        ? this
        : say(
            switch (p.state().cause()) {
              case REFERENCE -> "That needs " + cure;
              case JAVA -> "Ascribe a type without variables, or choose " + cure;
              case DEFINITION -> "Declare a type without variables for it, or choose " + cure;
            });
  }

  @Override
  public Wording noted(Problem.Noted p) {
    advises = false;
    p.problem().accept(this);
    NoteWording.write(p.note(), system, audience, types, lines);
    return this;
  }

  @Override
  public Wording severalTypes(Problem.SeveralTypes p) {
    say("This has several types, and none is more general than the others:").show(p.span(), "");
    say("Declare the one that you mean:");
    String setting = audience.tool().type();
    for (Type type : p.types()) {
      String printed = TypePrinter.forMessage().print(type);
      say("  " + (setting.contains("...") ? setting.replace("...", printed) : printed));
    }
    return this;
  }

  @Override
  public Wording noGuessHolds(Problem.NoGuessHolds p) {
    Problem why = p.why();
    if (why == null) {
      say("No type was found that generalises those of this definition's arms:").show(p.span(), "");
    } else {
      say("None of the types that were guessed holds. With the one that came nearest:");
      why.accept(this);
    }
    return say(
        "Declare the type that you mean with "
            + audience.tool().type()
            + ", and it is checked without a guess.");
  }

  @Override
  public Wording holes(Problem.Holes p) {
    for (Problem.Hole hole : p.holes()) {
      say("A term of type " + quoted(hole.type()) + " belongs here:").show(hole.span(), "");
      say(
          hole.fitting().isEmpty()
              ? "No name in scope fits."
              : "These names fit: " + String.join(", ", hole.fitting()) + ".");
    }
    return this;
  }

  /** The innermost conflict, unless that is just the two types which have been shown. */
  private Wording because(Clash clash, Type first, Type second) {
    String left = quoted(clash.left());
    String right = quoted(clash.right());
    return switch (clash.cause()) {
      case INFINITE ->
          say(left + " would have to equal " + right + ", which contains it.")
              .pointToRecursiveTypes();
      case GROWING ->
          say("No finite type will do: "
                  + cycle(clash)
                  + ". A part is smaller than its whole, and an instance is never smaller.")
              .pointToRecursiveTypes();
      case MISSING_LABEL -> say(right + " lacks a label of " + left + ".").suggestAscription();
      case DIFFERENT -> {
        if (!(left + right).equals(quoted(first) + quoted(second))
            && !(right + left).equals(quoted(first) + quoted(second))) {
          say(left + " and " + right + " are different types.");
        }
        yield clash.left().head().isObject() && clash.right().head().isObject()
            ? suggestAscription()
            : this;
      }
    };
  }

  private String cycle(Clash clash) {
    if (clash.right().has(Type.Feature.CYCLE)) {
      return "the calls wrap a part of it again and again, without end, as in "
          + quoted(clash.right());
    }
    StringBuilder text = new StringBuilder(quoted(clash.right()));
    String link = " ";
    for (Clash.Step step : clash.cycle()) {
      text.append(link)
          .append(step.isPart() ? "contains " : "must be an instance of ")
          .append(quoted(step.type()));
      link = ", which ";
    }
    return text.toString();
  }

  private Wording pointToRecursiveTypes() {
    return !advises
        ? this
        : say(
            "A type that contains itself exists only in "
                + DefinitionErrors.listed(audience.withRecursiveTypes())
                + ".");
  }

  private Wording suggestAscription() {
    return say(
        "A `let` or a definition fixes an object type to the labels that it uses. To allow more, ascribe them: `(x : {l: a, m: b})`.");
  }

  static String ordinal(int n) {
    return n
        + (n % 100 / 10 == 1 || n % 10 == 0 || n % 10 > 3
            ? "th"
            : n % 10 == 1 ? "st" : n % 10 == 2 ? "nd" : "rd");
  }

  private static String arguments(int count) {
    return count + (count == 1 ? " argument" : " arguments");
  }

  private String quoted(Type type) {
    return "`" + types.print(type) + "`";
  }

  private Wording say(String line) {
    lines.say(line);
    return this;
  }

  private Wording show(Span span, String label) {
    lines.show(span, label);
    return this;
  }
}
