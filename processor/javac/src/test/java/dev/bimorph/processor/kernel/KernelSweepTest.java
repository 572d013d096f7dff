package dev.bimorph.processor.kernel;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.messages.Audience;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.testing.RandomTerms;
import dev.bimorph.language.testing.RandomTerms.Form;
import dev.bimorph.language.testing.Samples;
import dev.bimorph.language.testing.Typer;
import dev.bimorph.processor.testing.Backend;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The kernel accepts whatever an engine finds, and whatever the pass for conjuncts makes of it. */
class KernelSweepTest {
  private static final long SEED = Long.getLong("bimorph.seed", 1);
  private static final int TERMS = Integer.getInteger("bimorph.terms", 250);
  private static final long BUDGET = 300_000;

  @ParameterizedTest
  @EnumSource
  void noTypingIsRefused(TypeSystem system) {
    SystemRules rules = Systems.rulesOf(system);
    Typer pure = Typer.of(system).withBudget(BUDGET);
    List<String> refused = new ArrayList<>();
    int typed = 0;
    for (Typer typer :
        rules.has(SystemRules.Extension.REFERENCES)
            ? List.of(pure, pure.withReferences())
            : List.of(pure)) {
      for (String term : termsFor(typer, rules)) {
        if (check(typer, term, refused) instanceof Verdict.Accepted accepted) {
          typed++;
          check(typer.declaring(accepted.export().typing().toString()), term, refused);
        }
      }
    }
    refused.sort(Comparator.comparingInt(String::length));
    assertWithMessage("%s refused", refused.size())
        .that(refused.stream().limit(5).toList())
        .isEmpty();
    assertThat(typed).isGreaterThan(TERMS / 2);
  }

  private static List<String> termsFor(Typer typer, SystemRules rules) {
    List<Form> forms = new ArrayList<>(List.of(Form.REC, Form.GROUP));
    forms.add(Form.FREE);
    List<String> terms =
        new ArrayList<>(new RandomTerms(SEED, forms.toArray(Form[]::new)).take(TERMS, 16));
    forms.addAll(List.of(Form.DATA, Form.CASE, Form.FIX));
    if (typer.imperative()) {
      forms.add(Form.REFERENCE);
    }
    if (rules.has(SystemRules.Extension.OBJECTS)) {
      forms.add(Form.OBJECT);
    }
    terms.addAll(new RandomTerms(SEED, forms.toArray(Form[]::new)).take(TERMS, 16));
    forms.addAll(List.of(Form.ASCRIPTION, Form.EQUALITY, Form.TRY, Form.OR_PATTERN));
    terms.addAll(new RandomTerms(SEED, forms.toArray(Form[]::new)).take(TERMS, 10));
    terms.addAll(Samples.overUsersTypes(SEED, TERMS / 2));
    terms.addAll(Samples.grown(SEED, TERMS, typer));
    return terms;
  }

  private static Verdict check(Typer typer, String term, List<String> refused) {
    Verdict verdict = typer.check(term);
    Problem problem = verdict instanceof Verdict.Refused refusal ? refusal.problem() : null;
    try {
      if (verdict instanceof Verdict.Accepted accepted) {
        Library library = new Library();
        Rejection.contain(accepted.definition().span(), () -> Backend.lower(library, accepted));
      }
    } catch (Rejection rejection) {
      problem = rejection.problem();
    }
    if (problem != null && problem.code() == Code.INTERNAL) {
      List<String> lines =
          Systems.messagesFor(Audience.Tool.COMPILER).details(problem, typer.system());
      refused.add(
          "\n"
              + term
              + (typer.imperative() ? " with references" : "")
              + " : "
              + typer.declared()
              + "\n  "
              + lines.get(lines.size() - 1));
    }
    return verdict;
  }
}
