package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.processor.testing.Build;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;

class OtherProcessorsTest {
  /** Writes {@code Step1} in the first round, and so on, and {@code Gen} only after those. */
  private static final class SlowGenerator extends AbstractProcessor {
    private int round;

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment environment) {
      String name = ++round < 3 ? "Step" + round : "Gen";
      if (round <= 3) {
        try (Writer out = processingEnv.getFiler().createSourceFile(name).openWriter()) {
          out.write(
              "record "
                  + name
                  + "(int n) { static final String TEXT = \"1\"; static final String TYPE = \"int\"; }");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @Test
  void aClassWaitsForWhatAnotherProcessorGenerates() {
    Build build =
        Build.with(
            List.of(),
            List.of(),
            List.of(new SlowGenerator()),
            "record R(Gen g) {}",
            "@Typed interface A { Term X = term(\"fun n -> R (Gen (n + Early.ONE))\"); }",
            "@Typed interface B { Term Y = A.X.apply(lit(1)); }",
            "@Typed interface C { String T = Gen.TEXT + \"+1\"; Term Z = term(T); }",
            "@Typed interface D { @Typed(type = Gen.TYPE) Term Z = fail(\"\"); }",
            "@Typed interface Early { Term ONE = lit(1); }");
    assertThat(build.clean().call("TypedB", "y").toString()).isEqualTo("R[g=Gen[n=2]]");
    assertThat(build.outcomes()).containsAtLeast("C.Z", "int", "D.Z", "int");
  }

  @Test
  void aClassWaitsForAProcessorThatJavacCallsOnlyInTheSecondRound() {
    SlowGenerator later = new SlowGenerator();
    later.round = 2;
    Build build =
        Build.by(
            List.of(new BystanderProcessor(), new TypedProcessor(), later),
            List.of(),
            List.of(),
            "record R(Gen g) {}",
            "@Typed interface A { Term X = term(\"R\"); }");
    assertThat(build.outcomes()).containsExactly("A.X", "Gen -> R");
  }

  /** As Gradle and IntelliJ do, with the real environment in a field. */
  private record Wrapper(ProcessingEnvironment delegate) implements InvocationHandler {
    @Override
    public Object invoke(Object proxy, java.lang.reflect.Method method, Object[] arguments)
        throws ReflectiveOperationException {
      return method.invoke(delegate, arguments);
    }
  }

  private static Processor behind(Function<ProcessingEnvironment, InvocationHandler> wrap) {
    Processor real = new TypedProcessor();
    return proxy(
        Processor.class,
        (proxy, method, arguments) ->
            method.getName().equals("init")
                ? method.invoke(
                    real,
                    proxy(
                        ProcessingEnvironment.class,
                        wrap.apply((ProcessingEnvironment) arguments[0])))
                : method.invoke(real, arguments));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            OtherProcessorsTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }

  @Test
  void aWrappedEnvironmentWorks() {
    Build build =
        Build.by(
            List.of(behind(Wrapper::new)),
            List.of(),
            List.of(),
            "@Typed interface A { Term X = term(\"1 + 1\"); }");
    assertThat(build.clean().call("TypedA", "x")).isEqualTo(2);
  }

  @Test
  void whereNoSourceCanBeHadOneErrorSaysWhy() {
    Processor opaque =
        behind(
            environment -> {
              List<ProcessingEnvironment> hidden = List.of(environment);
              return (proxy, method, arguments) -> method.invoke(hidden.get(0), arguments);
            });
    Build build =
        Build.by(
            List.of(opaque),
            List.of(),
            List.of(),
            "@Typed interface A { Term X = lit(1); Term Y = lit(2); }");
    assertThat(build.errors()).hasSize(1);
    assertThat(build.errors().get(0)).contains("terms are read from source");
  }
}
