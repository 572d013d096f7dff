package dev.bimorph.language.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.testing.RandomTerms.Form;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The random terms of one test. {@code -Dsamples.times=50} takes fifty times as many. */
public final class Samples {
  private static final int TIMES = Integer.getInteger("samples.times", 1);

  private Samples() {}

  public static List<String> of(long seed, int count, int size, Form... forms) {
    return new RandomTerms(seed, forms).take(count * TIMES, size);
  }

  /** Recursive terms over {@link UsersTypes}. */
  public static List<String> overUsersTypes(long seed, int count) {
    return new RandomTerms(seed, Form.REC, Form.DATA).withUsersTypes().take(count * TIMES, 9);
  }

  public static List<String> grown(long seed, int count, Typer typer) {
    return GrownTerms.take(seed, count * TIMES, typer);
  }

  /** Whether an outcome is a type, and not the code of an error. */
  public static boolean isTyping(String outcome) {
    return Stream.of(Code.values()).noneMatch(code -> code.label().equals(outcome));
  }

  /** Leaves out the few terms whose pairs square in size with each round, as for f (f x). */
  public static List<String> affordable(Typer typer, List<String> terms) {
    Typer thrifty = typer.withBudget(50_000);
    List<String> kept = terms.stream().filter(t -> !thrifty.outcome(t).equals("Limit")).toList();
    assertThat(kept.size()).isAtLeast(terms.size() * 9 / 10);
    return kept;
  }

  /** The type, or nothing for an untypable term. Any other error fails the test. */
  public static Optional<String> typeOf(Typer typer, String term) {
    Verdict verdict = typer.check(term);
    if (verdict instanceof Verdict.Accepted accepted) {
      return Optional.of(accepted.export().typing().toString());
    }
    assertWithMessage("%s on %s", typer, term)
        .that(((Verdict.Refused) verdict).problem().code())
        .isAnyOf(Code.UNTYPABLE, Code.SIGNATURE);
    return Optional.empty();
  }

  public static void assertHasType(Typer typer, String term, String type) {
    assertWithMessage("%s on %s", typer.declaring(type), term)
        .that(typer.declaring(type).types(term))
        .isTrue();
  }

  public static void assertSameType(String term, Optional<String> found, Optional<String> wanted) {
    boolean same =
        (found.isPresent() && wanted.isPresent())
            ? SameType.holds(found.get(), wanted.get())
            : found.equals(wanted);
    assertWithMessage("%s has %s, and should have %s", term, found, wanted).that(same).isTrue();
  }
}
