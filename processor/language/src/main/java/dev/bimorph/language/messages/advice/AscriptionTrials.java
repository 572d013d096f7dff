package dev.bimorph.language.messages.advice;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.check.SystemOutcome;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** Finds the first of the proposed ascriptions with which a definition gets past an open choice. */
final class AscriptionTrials {
  private static final int MOST_PROPOSALS = 12;

  private AscriptionTrials() {}

  static Problem withCure(Problem.OpenChoice open, Trials trials, JavaClasses java) {
    for (List<Problem.Occurrence> proposal :
        open.proposals().stream()
            .sorted(Comparator.comparingInt(AscriptionTrials::oddness))
            .limit(MOST_PROPOSALS)
            .toList()) {
      IdentityHashMap<Expr, Expr> replacements = new IdentityHashMap<>();
      List<String> cure = new ArrayList<>();
      for (Problem.Occurrence each : proposal) {
        Expr part = trials.partAt(each.span());
        if (part != null) {
          replacements.put(part, Constructs.ascription(part.span(), part, each.type(), true));
          cure.add(Written.ascription(part, TypePrinter.naming(java::spelling).print(each.type())));
        }
      }
      SystemOutcome outcome = trials.replacing(replacements);
      // Another open choice is the next build's error, and no fault of this advice.
      if (outcome != null
          && (outcome.problem() == null
              || (outcome.problem() instanceof Problem.OpenChoice next
                  && !next.span().equals(open.span())))) {
        return new Problem.OpenChoice(
            open.span(),
            open.name(),
            open.lacksReceiver(),
            open.candidates(),
            List.of(),
            null,
            cure);
      }
    }
    return Objects.requireNonNullElse(open.misspelling(), open);
  }

  /** Strings and ints are what is most often meant, and then the other simple types. */
  private static int oddness(List<Problem.Occurrence> proposal) {
    return proposal.stream()
        .flatMap(each -> each.type().nodes().stream())
        .mapToInt(node -> node.is(Head.STRING) || node.is(Head.INT) ? 1 : 2)
        .sum();
  }
}
