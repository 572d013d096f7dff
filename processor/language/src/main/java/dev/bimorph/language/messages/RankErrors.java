package dev.bimorph.language.messages;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;
import java.util.List;

/** The words for the systems that check declared types, where they would have to guess one. */
public final class RankErrors {
  private RankErrors() {}

  public static Rejection escapes(Span span, Type wanted) {
    return Rejection.of(
        Code.UNTYPABLE,
        span,
        "This must be of type `"
            + TypePrinter.forMessage().print(wanted)
            + "`, but it is not that polymorphic.",
        "A quantified variable would become part of a type from outside it, such as that of a parameter without an ascription.");
  }

  public static Rejection notSimple(Span span, Type type) {
    return Rejection.of(
        Code.UNTYPABLE,
        span,
        "Only a term of a simple type can stand here, but this one has `"
            + TypePrinter.forMessage().print(type)
            + "`.",
        "A type variable, an element, a side of a pair and an object's member never hold a quantifier, and RANK_N guesses none. If the place can hold one, declare or ascribe its type.");
  }

  public static Rejection quantifiedAscription(
      Span span, TypeSystem system, List<TypeSystem> others) {
    return Rejection.unsupported(
        span,
        "In " + system + " an ascription takes a type without `forall`.",
        "Declare such a type for the whole definition, with "
            + Audience.TYPE_SETTING
            + ", or use "
            + DefinitionErrors.listed(others)
            + ".");
  }

  public static Rejection misplacedQuantifier(Span span) {
    return Rejection.unsupported(
        span,
        "`forall` can stand only on either side of an arrow, and not inside a list, a pair, a sum or a class.",
        "To keep a polymorphic function in data, give it a Java interface with a generic method.");
  }

  public static Rejection genericMethodLends(Span span, String name) {
    return Rejection.unsupported(
        span,
        "The generic method of "
            + name
            + " is given a container that may be mutable, so no term can implement it.",
        "A `let` could then use one container at two types.");
  }

  public static Rejection roundsDidNotSettle(Span span, String name, int rounds) {
    return Rejection.of(
        Code.UNDECIDED,
        span,
        "The type of `"
            + name
            + "` has not settled after "
            + rounds
            + (rounds == 1 ? " round" : " rounds")
            + ", so it is still open whether this has a type.",
        "A declared type that fits the recursive calls needs no rounds. Else raise `iterations`.");
  }
}
