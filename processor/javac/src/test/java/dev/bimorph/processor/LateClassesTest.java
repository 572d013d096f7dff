package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.processor.testing.Build;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedSourceVersion;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A term means the same whether a class is written by hand or by another processor. */
class LateClassesTest {
  private static final String OVERLOADS =
      """
      class Pick {
        static String of(Object o) { return "object"; }
        static String of(Marker m) { return "marker"; }
      }
      interface Marker {}
      """;

  /** Writes {@code Late}: in the first round that it sees, or in the last. */
  @SupportedAnnotationTypes("*")
  @SupportedSourceVersion(SourceVersion.RELEASE_17)
  private static final class Writing extends AbstractProcessor {
    private final String source;
    private final boolean waitsForTheLast;
    private boolean isDone;

    Writing(String source, boolean waitsForTheLast) {
      this.source = source;
      this.waitsForTheLast = waitsForTheLast;
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!isDone && round.processingOver() == waitsForTheLast) {
        isDone = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("Late").openWriter()) {
          out.write(source);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  private static Build build(int place, Processor other, String classes, String term) {
    List<Processor> processors =
        new ArrayList<>(List.of(new BystanderProcessor(), new TypedProcessor()));
    processors.add(place, other);
    return Build.by(
        processors,
        List.of(),
        List.of(),
        classes,
        OVERLOADS,
        "@Typed interface A { " + Build.field("X", term) + "}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      class B extends Late {}                       | class Late implements Marker {}        | Pick.of (B.new ())  | marker
      class B implements Late {}                    | interface Late extends Marker {}       | Pick.of (B.new ())  | marker
      class B extends C {} class C extends Late {}  | class Late implements Marker {}        | Pick.of (B.new ())  | marker
      class B implements Late<String> {}            | interface Late<T> extends Marker {}    | Pick.of (B.new ())  | marker
      class B extends Late { int f(long n) { return 1; } } | class Late { int f(int n) { return 2; } } | (B.new ()).f 0 | 2
      class B { static int g(Object o) { return 1; } static int g(Late l) { return l.n(); } } | interface Late { int n(); } | B.g (fun () -> 2) | 2
      """)
  void theOverloadIsJavacs(String classes, String late, String term, String value) {
    for (int place : List.of(0, 2)) {
      Build build = build(place, new Writing(late, false), classes, term);
      assertThat(build.call("TypedA", "x").toString()).isEqualTo(value);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, false, Match", "2, false, Match", "0, true, Unresolved"})
  void aMatchMustCoverAFormThatIsWrittenLater(int place, boolean inTheLastRound, String code) {
    Build build =
        build(
            place,
            new Writing("record Late() implements Shape {}", inTheLastRound),
            "sealed interface Shape permits Sq, Late {} record Sq(int s) implements Shape {}",
            "function Sq s -> s");
    assertThat(
            build.errors().stream().filter(error -> error.startsWith("[Bimorph/" + code + "] A.X")))
        .hasSize(1);
  }

  @Test
  void aClassMayImplementTheInterfaceOfItsOwnTerms() {
    Build build =
        Build.of(
            "@Typed abstract class A implements TypedA { static final Term X = term(\"length [1]\"); }");
    assertThat(build.call("TypedA", "x")).isEqualTo(1);
  }
}
