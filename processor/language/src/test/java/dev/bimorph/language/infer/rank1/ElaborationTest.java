package dev.bimorph.language.infer.rank1;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.bimorph.language.testing.RandomTerms.Form.CASE;
import static dev.bimorph.language.testing.RandomTerms.Form.DATA;
import static dev.bimorph.language.testing.RandomTerms.Form.GROUP;
import static dev.bimorph.language.testing.RandomTerms.Form.REC;
import static dev.bimorph.language.testing.RandomTerms.Form.REFERENCE;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.infer.rank1.FTerm.Lambda;
import dev.bimorph.language.infer.rank1.FTerm.Name;
import dev.bimorph.language.infer.rank1.FTerm.Primitive;
import dev.bimorph.language.infer.rank1.FTerm.TypeLambda;
import dev.bimorph.language.infer.rank1.Recording.Instantiation;
import dev.bimorph.language.infer.rank1.SystemF.IllTyped;
import dev.bimorph.language.infer.rank2.Samples;
import dev.bimorph.language.infer.rank2.Tally;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.testing.Typer;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Typing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever RANK1 accepts is a term of System F with the inferred type. */
class ElaborationTest {
  private static final FType.Variable A = new FType.Variable("a");
  private static final FType INT = FType.of(Head.INT);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTypedTermElaborates(boolean imperative) {
    Typer pure = Typer.of(TypeSystem.RANK1);
    Typer typer = imperative ? pure.withReferences() : pure;
    List<String> terms =
        new ArrayList<>(Samples.of(21, 1000, 12, REC, DATA, CASE, imperative ? REFERENCE : GROUP));
    terms.addAll(Samples.grown(22, 1500, typer));
    Tally tally = new Tally();
    for (String text : terms) {
      Optional<String> type = Samples.typeOf(typer, text);
      if (type.isPresent()) {
        Expr term = Typer.parse(text);
        Recording recording = Recording.of(term, imperative);
        tally.count("instantiates thrice", instantiations(recording) >= 3);
        tally.count("has an inner quantifier", type.get().contains("forall"));
        tally.count(
            "beyond ML", !new Typer(TypeSystem.ML, 0, imperative, "", typer.budget()).types(text));
        assertThat(Typing.closed(recording.type()).toString()).isEqualTo(type.get());
        boolean agrees = assertDoesNotThrow(() -> check(term, recording, imperative), text);
        assertWithMessage("%s : %s", text, type.get()).that(agrees).isTrue();
      }
    }
    tally.assertEachAtLeast(10);
  }

  private static long instantiations(Recording recording) {
    return recording.steps().stream().filter(Instantiation.class::isInstance).count();
  }

  private static boolean check(Expr term, Recording recording, boolean imperative) {
    FTerm explicit = ExplicitTerms.of(term, recording, imperative);
    return SystemF.EMPTY.typeOf(explicit).isSameAs(FType.of(recording.type()));
  }

  @Test
  void theFamilyOfFigure1HasOneAbstractionAndOneInstantiation() {
    Expr term =
        Typer.parse("let x = fun y -> y in let x = (x, x) in let x = (x, x) in fst (fst x) 1");
    Recording recording = Recording.of(term, false);
    assertThat(recording.steps()).hasSize(2);
    assertThat(recording.steps().getLast()).isEqualTo(new Instantiation(INT));
    assertThat(check(term, recording, false)).isTrue();
  }

  @Test
  void aWrongInstantiationIsFound() {
    Expr term = Typer.parse("let i = fun x -> x in i true");
    Recording recording = Recording.of(term, false);
    recording.steps().removeLast();
    recording.steps().add(new Instantiation(INT));
    assertIllTyped("wrong argument", () -> check(term, recording, false));
  }

  @Test
  void aPolymorphicReferenceIsFound() {
    Expr term = Typer.parse("let r = ref nil in r := [1]; not (hd (!r))");
    Recording unrestricted = Recording.of(term, false);
    assertIllTyped("abstracts over a computation", () -> check(term, unrestricted, true));
  }

  @Test
  void aVariableOfTheEnvironmentCannotBeAbstracted() {
    FTerm cast = new Lambda("x", A, new TypeLambda(A, new Name("x")));
    assertIllTyped("abstracts a variable of the environment", () -> SystemF.EMPTY.typeOf(cast));
  }

  @Test
  void aPolymorphicFunctionMustBeInstantiatedBeforeItIsApplied() {
    FTerm identity = new TypeLambda(A, new Lambda("x", A, new Name("x")));
    FTerm one = new Primitive(INT);
    assertThat(SystemF.EMPTY.typeOf(identity.at(INT).applyTo(one))).isEqualTo(INT);
    assertIllTyped("not a function", () -> SystemF.EMPTY.typeOf(identity.applyTo(one)));
    assertIllTyped("not polymorphic", () -> SystemF.EMPTY.typeOf(one.at(INT)));
  }

  private static void assertIllTyped(String rule, Runnable checking) {
    assertThat(assertThrows(IllTyped.class, checking::run)).hasMessageThat().isEqualTo(rule);
  }
}
