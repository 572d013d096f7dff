package dev.bimorph.language.infer.link;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.LoneTerm;
import dev.bimorph.language.syntax.term.TermPrinter;
import dev.bimorph.language.testing.NoJavaNames;
import dev.bimorph.language.testing.RandomTerms.Form;
import dev.bimorph.language.testing.SameType;
import dev.bimorph.language.testing.Samples;
import dev.bimorph.language.testing.Typer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Open terms and links mean what the closed terms that they stand for do. */
class OpenTermsTest {
  private static final List<String> OPEN =
      Samples.of(7, 2_000, 8, Form.REC, Form.GROUP, Form.DATA, Form.CASE, Form.FREE).stream()
          .filter(term -> term.contains("?y"))
          .toList();
  private static final List<String> CLOSED = Samples.of(8, 300, 4, Form.DATA);

  private static Typer typer(TypeSystem system) {
    return Typer.of(system).withBudget(100_000);
  }

  /** An error's code, or else the type with a parameter for each free variable. */
  private static String closedOutcome(TypeSystem system, String term) {
    Verdict verdict = typer(system).check(term);
    return verdict instanceof Verdict.Accepted accepted
        ? Quantifiers.isRank1(accepted.export().typing().type())
            ? Quantifiers.prenex(accepted.export().typing().type(), () -> {}).toString()
            : accepted.export().typing().type().toString()
        : ((Verdict.Refused) verdict).problem().code().label();
  }

  private static void assertAlike(TypeSystem system, List<List<String>> pairs) {
    int typed = 0;
    for (List<String> pair : pairs) {
      String found = closedOutcome(system, pair.get(0));
      String wanted = closedOutcome(system, pair.get(1));
      boolean bothTyped =
          !Character.isUpperCase(found.charAt(0)) && !Character.isUpperCase(wanted.charAt(0));
      typed += bothTyped ? 1 : 0;
      assertWithMessage("%s: %s, and %s", pair, found, wanted)
          .that(
              bothTyped
                  ? SameType.holds(found, wanted)
                  : found.equals(wanted) || found.equals("Limit") || wanted.equals("Limit"))
          .isTrue();
    }
    assertThat(typed).isAtLeast(30);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ML_PRIME")
  void aTypingIsTheTypeOfTheClosure(TypeSystem system) {
    assertAlike(
        system,
        OPEN.stream()
            .map(
                term ->
                    List.of(
                        term,
                        (term.contains("?z") ? "fun y z -> " : "fun y -> ")
                            + term.replace("?", "")))
            .toList());
  }

  @ParameterizedTest
  @EnumSource
  void aLinkHasTheTypeOfItsFun(TypeSystem system) {
    assertAlike(
        system,
        IntStream.range(0, OPEN.size())
            .mapToObj(
                i -> {
                  String given = CLOSED.get(i % CLOSED.size());
                  return List.of(
                      "let ?y = " + given + " in " + OPEN.get(i),
                      "(fun y -> " + OPEN.get(i).replace("?y", "y") + ") " + given);
                })
            .toList());
  }

  @ParameterizedTest
  @EnumSource
  void aRecursiveLinkHasTheTypeOfItsLetRec(TypeSystem system) {
    assertAlike(
        system,
        IntStream.range(1, OPEN.size())
            .mapToObj(
                i ->
                    "let rec ?y = "
                        + OPEN.get(i)
                        + " and ?z = fun w -> "
                        + CLOSED.get(i % CLOSED.size())
                        + " in (?y, ?z)")
            .map(term -> List.of(term, term.replace("?", "")))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let ?y = 1 and ?z = true in (?y, ?z)",
        "(let ?y = 1 in fun x -> x + ?y) 2",
        "let ?f = rec ?f = fun x -> ?f x in ?f"
      })
  void aLinkPrintsAsItIsWritten(String term) {
    assertThat(TermPrinter.print(LoneTerm.read(term, new NoJavaNames(new Library())).term()))
        .isEqualTo(term);
  }
}
