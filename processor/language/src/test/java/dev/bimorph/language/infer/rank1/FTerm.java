package dev.bimorph.language.infer.rank1;

import dev.bimorph.language.testing.Typer;
import dev.bimorph.language.types.Type;
import java.util.List;

/** A term of System F. Pairs, sums and lists are polymorphic constants. */
sealed interface FTerm {
  /** A name is any object. */
  record Name(Object name) implements FTerm {}

  record Primitive(FType type) implements FTerm {}

  record Lambda(Object parameter, FType type, FTerm body) implements FTerm {}

  record Application(FTerm function, FTerm argument) implements FTerm {}

  record TypeLambda(FType.Variable variable, FTerm body) implements FTerm {}

  record TypeApplication(FTerm function, FType argument) implements FTerm {}

  /** Member {@code chosen} of a recursive group. */
  record Recursion(List<Member> group, int chosen) implements FTerm {}

  record Member(Object name, FType type, FTerm definition) {}

  /** A constant, quantified over its type's variables in order of first appearance. */
  static FTerm primitive(Type type) {
    return new Primitive(FType.quantified(type.freeVariables(), type));
  }

  static FTerm primitive(String type) {
    return primitive(Typer.typing(type).type());
  }

  default FTerm at(FType... types) {
    FTerm term = this;
    for (FType type : types) {
      term = new TypeApplication(term, type);
    }
    return term;
  }

  default FTerm applyTo(FTerm... arguments) {
    FTerm term = this;
    for (FTerm argument : arguments) {
      term = new Application(term, argument);
    }
    return term;
  }
}
