package dev.bimorph.language.api;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bimorph.Pair;
import dev.bimorph.TypeSystem;
import dev.bimorph.language.testing.RandomTerms;
import dev.bimorph.language.testing.Samples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InferenceTest {
  sealed interface Nest<A> {
    record Zero<A>(A value) implements Nest<A> {}

    record Succ<A>(Nest<Pair<A, A>> rest) implements Nest<A> {}
  }

  private static final String DEPTH =
      "rec depth = fun n -> case n of Zero _ -> 0 | Succ rest -> 1 + depth rest";
  private static final String ENDLESS =
      "let a = fun x -> (x, x) in " + "let a = fun x -> a (a x) in ".repeat(30) + "a";

  private static Result.Refused refused(Inference inference, String term) {
    return (Result.Refused) inference.infer(term);
  }

  @Test
  void classesComeByReflectionOrAsText() {
    String java =
        "sealed interface Nest<A> { record Zero<A>(A value) implements Nest<A> {} record Succ<A>(Nest<Pair<A, A>> rest) implements Nest<A> {} }";
    for (Scope scope :
        List.of(
            Scope.standard().with(Nest.class),
            Scope.standard().declaring(java),
            Scope.selfContained().declaring(java))) {
      assertThat(((Result.Typed) Inference.in(TypeSystem.BR, scope).infer(DEPTH)).type())
          .isEqualTo(Type.parse("Nest<z> -> int", scope));
      assertThat(refused(Inference.in(TypeSystem.ML, scope), DEPTH).code()).isEqualTo("Untypable");
      assertThat(
              refused(Inference.in(TypeSystem.ML, scope), "fun n -> case n of Zero x -> x").code())
          .isEqualTo("Match");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      fun xs -> xs |> filter (fun x -> x > 1.5) |> sum # double list -> double
      groupBy String.length ["a"]                      # Map<int, string list>
      Prelude.SORT ["b", "a"]                          # string list
      fun s -> try Integer.parseInt s with NumberFormatException _ -> 0 # string -> int
      fun x -> match x with Some y -> y | None -> 1L   # Optional<long> -> long
      """)
  void everyScopeHasThePreludeAndTheJdk(String term, String type) {
    for (Scope scope : List.of(Scope.standard(), Scope.selfContained())) {
      assertThat(Inference.in(TypeSystem.BR, scope).infer(term).toString()).isEqualTo(type);
    }
  }

  @Test
  void aTypedTermCanBeNamed() {
    Scope scope = Scope.standard().with(Nest.class);
    Scope more =
        scope.defining("depth", (Result.Typed) Inference.in(TypeSystem.BR, scope).infer(DEPTH));
    assertThat(Inference.in(TypeSystem.ML, more).infer("depth (Zero true)").toString())
        .isEqualTo("int");
  }

  @Test
  void declarationsSeeTheirScopeAndTheirImports() {
    Scope scope =
        Scope.standard()
            .with(Nest.class)
            .importing("java.time.*")
            .declaring(
                "import java.net.URI; import static java.lang.Math.*; record R(Nest<LocalDate> days, URI home) {}");
    assertThat(
            Inference.in(TypeSystem.ML, scope)
                .infer("fun r -> (r.days, r.home.getHost)")
                .toString())
        .isEqualTo("R -> Nest<LocalDate> * string");
  }

  @Test
  void settingsCount() {
    assertThat(Inference.in(TypeSystem.ML).declaring("int -> int").infer("fun x -> x").toString())
        .isEqualTo("int -> int");
    assertThat(refused(Inference.in(TypeSystem.ML).declaring("a -> b"), "fun x -> x").code())
        .isEqualTo("Signature");
    assertThat(refused(Inference.in(TypeSystem.RANK2), "ref 1").message())
        .contains("value restriction");
    assertThat(refused(Inference.in(TypeSystem.ML).imperative(true), "id id").code())
        .isEqualTo("Signature");
    assertThat(Inference.in(TypeSystem.ML).infer("ref 1").toString()).isEqualTo("int ref");
    assertThat(refused(Inference.in(TypeSystem.ML).budget(1), "fun x -> x").isUndecided()).isTrue();
    assertThat(
            refused(Inference.in(TypeSystem.ITERATED).iterations(0), "rec f = fun x -> f [x]")
                .code())
        .isEqualTo("Untypable");
  }

  @Test
  void oneReadingServesEverySystem() {
    for (String term : Samples.of(7, 60, 12, RandomTerms.Form.values())) {
      List<String> together = new ArrayList<>();
      Inference.in(TypeSystem.ML)
          .budget(100_000)
          .hints(false)
          .inferInEach(
              List.of(TypeSystem.values()),
              term,
              result -> together.add(result.system() + " " + result));
      assertThat(together)
          .isEqualTo(
              Stream.of(TypeSystem.values())
                  .map(
                      system ->
                          system
                              + " "
                              + Inference.in(system).budget(100_000).hints(false).infer(term))
                  .toList());
    }
  }

  @Test
  void aProblemHasItsPlaces() {
    Place offending = refused(Inference.in(TypeSystem.ML), "1 + true").places().get(0);
    assertThat(List.of(offending.text(), offending.start(), offending.end()))
        .containsExactly(Place.Text.TERM, 4, 8)
        .inOrder();
    assertThat(
            refused(Inference.in(TypeSystem.ML).declaring("int -> Nope"), "1")
                .places()
                .get(0)
                .text())
        .isEqualTo(Place.Text.TYPE);
    assertThat(
            assertThrows(
                    InvalidTextException.class,
                    () -> Scope.standard().declaring("record R(Nope x) {}"))
                .places()
                .get(0)
                .start())
        .isEqualTo(9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      ML       #             # fun f x -> f x                                  # x  # a
      ML       # int -> a -> int # fun y x -> y                                # x  # a
      ITERATED #             # let k = fun x y -> y in k                       # y  # b
      MYCROFT  #             # let rec k x y = k x y in k                      # y  # b
      ML       #             # fun x -> ?f x                                   # x  # a
      ML       #             # fun p -> case p of (n, s) -> (n + 1, s)         # n, # int
      RANK2    #             # rec f = fun n -> if n then 1 else f true        # f t # bool -> int
      ML       #             # fun b n -> (n + 1, 1 + not b)                   # n  # int
      ML       #             # fun b n -> (n + 1, 1 + not b)                   # b) # bool
      """)
  void aPartHasItsOwnTypeInTheLettersOfTheWhole(
      TypeSystem system, String declared, String term, String at, String type) {
    int start = at.length() == 1 ? term.indexOf(" " + at + " ") + 1 : term.indexOf(at);
    assertThat(Inference.in(system).declaring(declared == null ? "" : declared).infer(term).parts())
        .contains(new Place(Place.Text.TERM, start, start + 1, type));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      BR           # rec f = fun x -> f [x]           # by the substitution s1 = [t5 := t5 list]
      BR           # rec f = fun x -> [f x]           # No finite type is larger than itself.
      MYCROFT      # rec f = fun x -> (f 1, f true); x # s2:
      ML           # fun x -> (x + 1, not x)          # Equation:
      ITERATED     # rec f = fun x -> f [x]           # rule RECP ends it
      INTERSECTION # rec f = fun x -> x (f x)         # Round 1
      RANK1        # let id = fun x -> x in (id, id)  # Type abstractions: 1 here, and 3 in ML.
      RANK2        # (fun f -> f f) (fun x -> x)      # normal form
      """)
  void theStepsAreThoseOfTheEngine(TypeSystem system, String term, String step) {
    assertThat(String.join("\n", Inference.in(system).infer(term).steps())).contains(step);
  }

  @Test
  void deepInputNeedsNoDeepCaller() throws InterruptedException {
    AtomicReference<List<String>> outcomes = new AtomicReference<>();
    Thread shallow =
        new Thread(
            null,
            () ->
                outcomes.set(
                    List.of(
                        Inference.in(TypeSystem.BR)
                            .infer("(".repeat(5_000) + "1" + ")".repeat(5_000))
                            .toString(),
                        refused(
                                Inference.in(TypeSystem.BR),
                                "(".repeat(50_000) + "1" + ")".repeat(50_000))
                            .code(),
                        refused(
                                Inference.in(TypeSystem.BR, Scope.selfContained()),
                                "(".repeat(5_000) + "1" + ")".repeat(5_000))
                            .code())),
            "shallow",
            512 * 1024);
    shallow.start();
    shallow.join();
    assertThat(outcomes.get()).containsExactly("int", "Limit", "Limit").inOrder();
  }

  @Test
  void itCanBeCancelledWhileItWorks() {
    AtomicInteger asked = new AtomicInteger();
    assertThrows(
        CancellationException.class,
        () ->
            Inference.in(TypeSystem.ML)
                .cancelledWhen(() -> asked.incrementAndGet() > 3)
                .infer(ENDLESS));
    assertThat(asked.get()).isEqualTo(4);
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> Inference.in(TypeSystem.ML).infer(ENDLESS));
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void threadsShareAnInference() {
    Inference shared =
        Inference.in(TypeSystem.INTERSECTION, Scope.standard().with(Nest.class)).budget(100_000);
    List<String> terms = new ArrayList<>(Samples.of(5, 200, 12, RandomTerms.Form.values()));
    terms.addAll(Collections.nCopies(20, DEPTH));
    Function<String, String> all = term -> shared.infer(term) + shared.infer(term).explanation();
    assertThat(terms.parallelStream().map(all).toList())
        .isEqualTo(terms.stream().map(all).toList());
  }
}
