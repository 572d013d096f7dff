package dev.bimorph.language.infer;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.testing.SameType;
import dev.bimorph.language.testing.Samples;
import dev.bimorph.language.testing.Typer;
import dev.bimorph.language.testing.UsersTypes;
import java.util.*;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * In every system, a record's constructor and its pattern type exactly as an ordinary constant of
 * that type does. This also covers the systems that have no reference checker.
 */
class UsersDataTypesTest {
  private static final List<String> TERMS =
      Samples.overUsersTypes(Long.getLong("bimorph.seed", 1), 150);

  @ParameterizedTest
  @EnumSource
  void theVerdictIsThatOfTheSameTermWithConstants(TypeSystem system) {
    Typer typer = Typer.of(system).withBudget(300_000);
    List<String> differences = new ArrayList<>();
    int typed = 0;
    for (String term : TERMS) {
      String found = typer.outcome(term);
      String wanted = typer.outcome(UsersTypes.asConstants(term));
      boolean areTypes = Samples.isTyping(found) && Samples.isTyping(wanted);
      if (!found.equals(wanted) && !(areTypes && SameType.holds(found, wanted))) {
        differences.add("\n" + term + ": " + found + ", but " + wanted + " with constants");
      }
      typed += areTypes && UsersTypes.occurIn(found) ? 1 : 0;
    }
    assertThat(differences).isEmpty();
    assertThat(typed).isAtLeast(TERMS.size() / 20);
  }
}
