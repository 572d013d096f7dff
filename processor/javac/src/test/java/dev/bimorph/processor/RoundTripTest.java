package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.LoneTerm;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import dev.bimorph.language.syntax.term.TermPrinter;
import dev.bimorph.language.testing.JavaMembers;
import dev.bimorph.language.testing.NoJavaNames;
import dev.bimorph.language.testing.RandomTerms;
import dev.bimorph.language.testing.RandomTerms.Form;
import dev.bimorph.language.testing.Typer;
import dev.bimorph.processor.host.Host;
import dev.bimorph.processor.read.definitions.ProcessingRound;
import dev.bimorph.processor.testing.Build;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundTripTest {
  /**
   * The term with its binders numbered in order of appearance, and every application in brackets.
   */
  private static String shape(Expr term) {
    Map<Binder, String> names = new HashMap<>();
    StringBuilder structure = new StringBuilder();
    Exprs.forEach(
        term, e -> structure.append(e.getClass().getSimpleName()).append(Exprs.children(e).size()));
    return TermPrinter.print(
            term,
            b ->
                b.is(Binder.Provenance.FREE)
                    ? b.toString()
                    : names.computeIfAbsent(b, key -> "b" + names.size()))
        + structure;
  }

  private static Expr read(String text) {
    Definition read = LoneTerm.read(text, new NoJavaNames(new Library()));
    assertWithMessage("%s", text).that(read.unreadable()).isNull();
    return read.term();
  }

  @Property(seed = "2026", tries = 1500)
  void printingThenParsingGivesTheSameTerm(@ForAll long seed) {
    // A handler names a class, and this world has none.
    Form[] forms = EnumSet.complementOf(EnumSet.of(Form.TRY)).toArray(Form[]::new);
    Expr term = read(JavaMembers.withStandIns(new RandomTerms(seed, forms).next(25)));
    assertThat(shape(read(TermPrinter.print(term)))).isEqualTo(shape(term));
  }

  @Property(seed = "2026", tries = 400)
  void printingThenParsingGivesTheSameType(@ForAll long seed) {
    String term = new RandomTerms(seed, Form.DATA, Form.CASE).next(10);
    for (TypeSystem system :
        List.of(TypeSystem.INTERSECTION, TypeSystem.RANK1, TypeSystem.RANK2_RECURSIVE)) {
      String type = Typer.of(system).outcome(term);
      if (!Character.isUpperCase(type.charAt(0))) {
        assertThat(Typer.typing(type).toString()).isEqualTo(type);
      }
    }
  }

  /**
   * The same fluent source is read by the processor, and run and printed; both must mean the text.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      lam((f, x) -> f.apply(f.apply(x), lit(-1)).minus(x.minus(2)).times(3))        # fun f x -> (f (f x) (-1) - (x - 2)) * 3
      rec(f -> lam(n -> when(n.lt(1).or(n.eq(5).and(lit(true)))).then(nil()).otherwise(cons(n, f.apply(n))))) # rec f = fun n -> if n < 1 || n == 5 && true then [] else n :: f n
      let(lit("a\\n\\"").concat("b"), s -> pair(list(s, s), inl(unit())))           # let s = "a\\n\\"" ^ "b" in ([s, s], inl ())
      letrec((f, g) -> group(lam(x -> g.apply(x)), lam(y -> f.apply(y))).in(f.as("int -> a"))) # let rec f x = g x and g y = f y in (f : int -> a)
      lam(v -> match(v).onNil(match(lit('c')).on('c', lit(1L)).otherwise(lit(2L))).onCons((x, r) -> guard(x, lit(3L))).otherwise(fail("no"))) # fun v -> case v of [] -> (case 'c' of 'c' -> 1L | _ -> 2L) | x :: r when x -> 3L | _ -> fail "no"
      lam(v -> match(v).onPattern("(inl a, [_, b'])", (a, b) -> pair(b, a)).otherwise(w -> fail("no"))) # fun v -> case v of (inl a, [_, b]) -> (b, a) | w -> fail "no"
      lam(r -> r.set(r.get().plus(1)).andThen(list(ref(unit()).andThen(r.get()))))  # fun r -> r := !(r : a ref) + 1; [(ref (); !(r : a ref))]
      object().field("n", free("y")).method("m", s -> s.with("n", s.select("n")))   # {n = ?y, m = self s. {s with n = s.n}}
      lam(s -> call(Math.class, "abs", fn(String::length).apply(s)).plus(term("1 // one"))) # fun s -> Math.abs (String.length s) + 1
      lam((c, f) -> tuple(when(c).then(1).otherwise(0), f.apply(1L, "a"), list(1.5, -2.5), cons('c', nil()))) # fun c f -> (if c then 1 else 0, f 1L "a", [1.5, -2.5], 'c' :: [])
      lam(s -> pair(s.select("length").negate(), s.call("substring", 1, 3).with("a", 1).with("b", true))) # fun s -> (-s.length, {s.substring 1 3 with a = 1, b = true})
      lam(s -> s.get(String::length).plus(s.call(String::compareToIgnoreCase, "b"))) # fun s -> String.length s + String.compareToIgnoreCase s "b"
      lam(o -> match(o).onSome(x -> some(x.times(1.19))).onNone(when(true).then(none()).otherwise(hole())).end()) # fun o -> match o with Some x -> Some (x * 1.19) | None -> if true then None else ???
      lam(s -> attempt(raise(s)).rescue(NumberFormatException.class, e -> e).rescue(RuntimeException.class, s)) # fun s -> try throw s with NumberFormatException e -> e | RuntimeException _ -> s
      lam(xs -> xs.filter(String::isBlank).map(x -> x.concat("!")).flatMap(xs).sortedBy(x -> 1).size()) # fun xs -> xs |> Prelude.FILTER String.isBlank |> Prelude.MAP (fun x -> x ^ "!") |> Prelude.FLAT_MAP xs |> Prelude.SORT_ON (fun x -> 1) |> Prelude.LENGTH
      lam(xs -> pair(xs.append(xs).fold(0, (sum, x) -> sum.plus(x)), xs.distinct().sorted().sum())) # fun xs -> (xs @ xs |> Prelude.FOLD_LEFT (fun sum x -> sum + x) 0, xs |> Prelude.DISTINCT |> Prelude.SORT |> Prelude.SUM)
      lam(xs -> tuple(xs.anyMatch(x -> x), xs.allMatch(xs), xs.groupBy(x -> 1), xs.findFirst(x -> true))) # fun xs -> (xs |> Prelude.ANY (fun x -> x), xs |> Prelude.ALL xs, xs |> Prelude.GROUP_BY (fun x -> 1), xs |> Prelude.FIND_FIRST (fun x -> true))
      """)
  void aFluentTermPrintsAsItsText(String fluent, String text) throws Exception {
    Build build =
        Build.by(
            List.of(),
            List.of("-proc:none"),
            List.of(),
            "class A { static Term term0() { return " + fluent + "; } }");
    assertThat(shape(parse(build.call("A", "term0").toString()))).isEqualTo(shape(parse(text)));
    assertThat(shape(readByTheProcessor(fluent))).isEqualTo(shape(parse(text)));
  }

  private static Expr readByTheProcessor(String fluent) {
    List<Expr> read = new ArrayList<>();
    Processor reader =
        new AbstractProcessor() {
          @Override
          public Set<String> getSupportedAnnotationTypes() {
            return Set.of("*");
          }

          @Override
          public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            for (TypeElement type : ElementFilter.typesIn(round.getRootElements())) {
              Host host = new Host(processingEnv);
              read.add(
                  new ProcessingRound(host, new Library(), Set.of("A"))
                      .read(type)
                      .termClass()
                      .definitions()
                      .get(0)
                      .term());
            }
            return false;
          }
        };
    Build.by(
        List.of(reader),
        List.of("-proc:only"),
        List.of(),
        "@Typed interface A { Term X = " + fluent + "; }");
    return read.get(0);
  }

  @Test
  void aCycleOfFieldsPrintsAsRec() {
    Build build =
        Build.of(
            "class A { static final Term F = lam(x -> A.G.apply(x)); static final Term G = lam(y -> F); static Term f() { return F; } }");
    assertThat(shape(parse(build.call("A", "f").toString())))
        .isEqualTo(shape(parse("rec f = fun x -> (fun y -> f) x")));
  }

  private static Expr parse(String text) {
    return LoneTerm.read(text, Typer.withJdk(new Library())).term();
  }
}
