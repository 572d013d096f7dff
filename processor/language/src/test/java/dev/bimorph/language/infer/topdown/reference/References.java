package dev.bimorph.language.infer.topdown.reference;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.syntax.term.Expr;

/** Naive transcriptions of the papers' algorithms. They share no code with the engines. */
public final class References {
  private References() {}

  public static Answer answer(TypeSystem system, int iterations, Expr term) {
    try {
      return switch (system) {
        case ML -> new AlgorithmW().answer(term);
        case BR -> AlgorithmE.answer(term);
        case BRNI -> new Recni().answer(term);
        case MYCROFT -> new Henglein().answer(term);
        case ML_PRIME -> new AlgorithmT0().answer(term);
        case ITERATED -> new AlgorithmPp(iterations).answer(term);
        default -> throw new IllegalArgumentException("no reference for " + system);
      };
    } catch (NoType failure) {
      return failure.answer;
    }
  }

  public static boolean isAtLeastAsGeneral(Type general, Type instance) {
    return Substitution.matches(Tree.from(general), Tree.from(instance));
  }
}
