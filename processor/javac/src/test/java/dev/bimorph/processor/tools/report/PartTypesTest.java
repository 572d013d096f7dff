package dev.bimorph.processor.tools.report;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.TypedPattern;
import dev.bimorph.language.testing.RandomTerms;
import dev.bimorph.language.testing.Typer;
import dev.bimorph.processor.testing.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Holds the type that the report shows for each part against the core. One renaming must take the
 * core's variables to the letters of the heading and of all parts.
 */
class PartTypesTest {
  private static final Pattern TAG =
      Pattern.compile("<(/?)(\\w+)(?: [^>]*?(?:data-type=\"([^\"]*)\")?)?>|([^<]+)");
  private static final Pattern LETTER = Pattern.compile("\\b[a-z][0-9]*\\b");

  /** A stretch of the source, and the type that the page gives it. */
  private record Part(String text, String type) {}

  @ParameterizedTest
  @EnumSource(names = {"ML", "BR", "MYCROFT", "RANK1", "RANK_N", "GADT"})
  void randomTexts(TypeSystem system, @TempDir Path folder) throws IOException {
    Typer typer = Typer.of(system).withBudget(300_000);
    List<String> terms =
        new RandomTerms(
                Long.getLong("bimorph.seed", 1),
                RandomTerms.Form.REC,
                RandomTerms.Form.DATA,
                RandomTerms.Form.CASE)
            .take(Integer.getInteger("bimorph.terms", 150), 12).stream()
                .filter(term -> Typer.of(TypeSystem.ML).types(term))
                .toList();
    assertThat(terms.size()).isAtLeast(30);
    List<String> cards =
        cards(folder, system, terms.stream().map(term -> "term(\"" + term + "\")").toList());
    for (int i = 0; i < terms.size(); i++) {
      check(typer, terms.get(i), cards.get(i), true);
    }
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          lam((f, g, x) -> pair(g.apply(f.apply(x)), list(x)))   # fun f g x -> (g (f x), [x])
          lam((y, x) -> let(pair(x, y), p -> cons(p, nil())))    # fun y x -> let p = (x, y) in p :: []
          rec(len -> lam((d, xs) -> match(xs).onNil(d).onCons((h, t) -> len.apply(d, t)).end())) # rec len d xs = case xs of [] -> d | h :: t -> len d t
          lam((f, s) -> match(s).onLeft(e -> inl(e)).onRight(v -> inr(f.apply(v))).end()) # fun f s -> case s of inl e -> inl e | inr v -> inr (f v)
          lam((n, o) -> match(o).onCons((v, r) -> pair(v, n.plus(1))).otherwise(w -> fail("no"))) # fun n o -> case o of v :: r -> (v, n + 1) | w -> fail "no"
          """)
  void bothSpellings(String fluent, String text, @TempDir Path folder) throws IOException {
    for (TypeSystem system : List.of(TypeSystem.BR, TypeSystem.RANK1, TypeSystem.RECURSIVE)) {
      List<String> cards =
          cards(folder, system, List.of("term(\"" + text.replace("\"", "\\\"") + "\")", fluent));
      check(Typer.of(system), text, cards.get(0), true);
      check(Typer.of(system), text, cards.get(1), false);
      assertThat(namesIn(cards.get(1))).containsAtLeastElementsIn(namesIn(cards.get(0)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDeclaredTypeLendsItsLetters(TypeSystem system, @TempDir Path folder) throws IOException {
    String source =
        "@Typed(system = "
            + system
            + ", type = \"a list -> b -> b * a list\") interface A { Term X0 = term(\"fun xs y -> (y, xs)\"); }";
    Build.with(List.of("-Abimorph.report=" + folder), List.of(), List.of(), source).clean();
    String card = Files.readString(folder.resolve("index.html"));
    assertThat(partsOf(card))
        .containsAtLeast(
            new Part("xs", "a list"),
            new Part("y", "b"),
            new Part("fun xs y -> (y, xs)", headingOf(card)));
  }

  private static List<String> cards(Path folder, TypeSystem system, List<String> terms)
      throws IOException {
    String fields =
        IntStream.range(0, terms.size())
            .mapToObj(i -> "Term X" + i + " = " + terms.get(i) + ";\n")
            .collect(Collectors.joining());
    Build.with(
        List.of("-Abimorph.report=" + folder, "-Abimorph.generate=false"),
        List.of(),
        List.of(),
        "@Typed(system = " + system + ") interface A {\n" + fields + "}");
    return Stream.of(Files.readString(folder.resolve("index.html")).split("<article", -1))
        .skip(1)
        .toList();
  }

  /**
   * In a text each part must have the type of the core's node at the same place. A fluent term has
   * other places, so there its names must.
   */
  private static void check(Typer typer, String term, String card, boolean isText) {
    Verdict.Accepted accepted = (Verdict.Accepted) typer.check(term);
    Map<String, List<Type>> inCore = new HashMap<>();
    Cores.forEach(accepted.core(), node -> collect(node, inCore));
    // The heading's variables have their letters for good. Any other belongs to a `let` or a `rec`.
    Map<Type, String> letters = new HashMap<>();
    assertWithMessage(term).that(fits(accepted.core().type(), headingOf(card), letters)).isTrue();
    int checked = 0;
    for (Part part : partsOf(card)) {
      List<Type> types = inCore.get(part.text);
      if (types != null && (isText || part.text.matches("\\w+"))) {
        checked++;
        assertWithMessage("%s in %s : %s", part, term, headingOf(card))
            .that(types.stream().anyMatch(type -> fits(type, part.type, new HashMap<>(letters))))
            .isTrue();
      }
    }
    assertWithMessage(term).that(checked).isAtLeast(1);
  }

  private static void collect(Core node, Map<String, List<Type>> types) {
    BiConsumer<Span, Type> add =
        (span, type) ->
            types
                .computeIfAbsent(span == null ? "" : span.text(), key -> new ArrayList<>())
                .add(type);
    add.accept(node.span(), node.type());
    if (node instanceof Core.Lambda lambda) {
      add.accept(lambda.parameter().place(), lambda.parameterType());
    } else if (node instanceof Core.Let let) {
      add.accept(let.binding().binder().place(), let.binding().definition().type());
    } else if (node instanceof Core.Rec rec) {
      add.accept(rec.binding().binder().place(), rec.binding().definition().type());
    } else if (node instanceof Core.Match match) {
      Deque<TypedPattern> patterns =
          new ArrayDeque<>(match.arms().stream().map(Core.Arm::pattern).toList());
      for (TypedPattern next; (next = patterns.poll()) != null; patterns.addAll(next.parts())) {
        add.accept(next.pattern().span(), next.type());
      }
    }
  }

  /** Whether a type reads as {@code shown} with these letters, and some for its other variables. */
  private static boolean fits(Type type, String shown, Map<Type, String> letters) {
    Type body = Quantifiers.isRank1(type) ? Quantifiers.prenex(type, () -> {}).body() : type;
    TypePrinter printer = TypePrinter.inFull();
    String own = printer.print(body);
    String plain = withoutQuantifiers(shown);
    if (!shapeOf(own).equals(shapeOf(plain))) {
      return false;
    }
    Map<String, Type> variables = new HashMap<>();
    body.freeVariables().forEach(variable -> variables.put(printer.print(variable), variable));
    Matcher theirs = LETTER.matcher(plain);
    return LETTER
        .matcher(own)
        .results()
        .allMatch(
            letter ->
                theirs.find()
                    && letters
                        .computeIfAbsent(variables.get(letter.group()), key -> theirs.group())
                        .equals(theirs.group()));
  }

  /** A quantifier brings brackets with it, so those do not count. */
  private static String shapeOf(String type) {
    return LETTER.matcher(type).replaceAll("_").replaceAll("[()]", "");
  }

  private static String withoutQuantifiers(String shown) {
    return shown.replaceAll("forall [a-z0-9 ]+\\. ", "");
  }

  private static String headingOf(String card) {
    Matcher heading = Pattern.compile("<p class=\"type\">([^<]*)").matcher(card);
    assertThat(heading.find()).isTrue();
    return unescaped(heading.group(1));
  }

  private static Set<Part> namesIn(String card) {
    return partsOf(card).stream()
        .filter(part -> part.text.matches("[a-z]\\w?|len"))
        .collect(Collectors.toSet());
  }

  private static List<Part> partsOf(String card) {
    String source = card.substring(card.indexOf("<pre class=\"source\">"), card.indexOf("</pre>"));
    List<Part> parts = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    Deque<Map.Entry<Integer, String>> open = new ArrayDeque<>();
    for (Matcher tag = TAG.matcher(source); tag.find(); ) {
      if (tag.group(4) != null) {
        text.append(unescaped(tag.group(4)));
      } else if (tag.group(1).isEmpty()) {
        open.push(Map.entry(text.length(), Objects.requireNonNullElse(tag.group(3), "")));
      } else {
        Map.Entry<Integer, String> begun = open.pop();
        parts.add(new Part(text.substring(begun.getKey()), unescaped(begun.getValue())));
      }
    }
    parts.removeIf(part -> part.type.isEmpty());
    return parts;
  }

  private static String unescaped(String html) {
    return html.replace("&gt;", ">")
        .replace("&lt;", "<")
        .replace("&quot;", "\"")
        .replace("&amp;", "&");
  }
}
