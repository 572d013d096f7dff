package dev.bimorph.language.messages.advice;

import dev.bimorph.language.base.source.Escapes;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.check.SystemOutcome;
import dev.bimorph.language.messages.Hint;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.syntax.term.Constructs;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import dev.bimorph.language.syntax.term.TermPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rewrites {@code "a" + n + "b"}, or the same with {@code ^}, as a string with terms inside. */
final class JoinedTexts {
  private JoinedTexts() {}

  static Optional<Hint> forProblem(Problem problem, Trials trials) {
    List<Expr.Construct> chains = new ArrayList<>();
    Exprs.forEach(
        trials.term(),
        part -> {
          if (isChain(part) && part.span().contains(problem.span())) {
            chains.add((Expr.Construct) part);
          }
        });
    for (Expr.Construct chain : chains) {
      List<Expr> parts = partsOf(chain);
      Expr joined =
          Constructs.of(
              chain.span(),
              chain.head(),
              Constant.Foreign.AS_TEXT,
              List.of(Constructs.tuple(chain.head(), parts)));
      SystemOutcome outcome = trials.replacing(chain, joined);
      if (outcome != null && outcome.typing() != null) {

        return Optional.of(
            new Hint.Repair(
                Hint.Slip.JOINED,
                0,
                0,
                Written.isFluent(chain) ? asFluent(parts) : asText(parts),
                null,
                List.of()));
      }
    }
    return Optional.empty();
  }

  /**
   * As in Java, a {@code +} joins only from the first string on: {@code 1 + 2 + "a"} adds first.
   */
  private static boolean isChain(Expr term) {
    return term instanceof Expr.Construct e
        && (e.form() == Builtin.CONCAT
            || (e.form() == Builtin.PLUS
                && Exprs.children(e).stream()
                    .anyMatch(part -> stringIn(part) != null || isChain(part))));
  }

  private static List<Expr> partsOf(Expr term) {
    return isChain(term)
        ? Exprs.children(term).stream().flatMap(part -> partsOf(part).stream()).toList()
        : List.of(term);
  }

  private static @Nullable String stringIn(Expr term) {
    return term instanceof Expr.Const c
            && c.constant() instanceof Constant.Literal literal
            && literal.value() instanceof String text
        ? text
        : null;
  }

  private static String asFluent(List<Expr> parts) {
    return parts.stream()
        .map(part -> part.span().text())
        .collect(Collectors.joining(", ", "text(", ")"));
  }

  private static String asText(List<Expr> parts) {
    StringBuilder text = new StringBuilder("$\"");
    for (Expr part : parts) {
      String string = stringIn(part);
      String quoted = Escapes.quote(String.valueOf(string), '"');
      String term = TermPrinter.print(part);
      text.append(
          string != null
              ? quoted.substring(1, quoted.length() - 1).replace("{", "{{").replace("}", "}}")
              : term.startsWith("{") ? "{(" + term + ")}" : "{" + term + "}");
    }
    return text + "\"";
  }
}
