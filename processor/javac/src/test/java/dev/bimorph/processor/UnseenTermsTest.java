package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.processor.testing.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedSourceVersion;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A term that the processor is not told of fails the build, unless processing is turned off. */
class UnseenTermsTest {
  private static final String TERMS = "@Typed interface Terms { Term ONE = lit(1); }";

  @TempDir Path folder;

  /** Claims every annotation, so that javac calls no processor after it. */
  @SupportedAnnotationTypes("*")
  @SupportedSourceVersion(SourceVersion.RELEASE_17)
  private static final class Greedy extends AbstractProcessor {
    @Override
    @SuppressWarnings("DoNotClaimAnnotations")
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      return true;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A { void m() { @Typed class Local { static final Term X = lit(1); } } }",
        "class A { Object o = new Object() { @Typed static final Term X = lit(1); }; }",
        "@Typed interface A { Term Y = lit(2); Runnable R = () -> { @Typed interface L {} }; }"
      })
  void aLocalClass(String source) throws IOException {
    Path sarif = folder.resolve("a.sarif");
    Build build = Build.with(List.of("-Abimorph.sarif=" + sarif), List.of(), List.of(), source);
    assertThat(build.errors()).hasSize(1);
    assertThat(build.errors().get(0)).contains("in a local or anonymous class");
    assertThat(Files.readString(sarif)).contains("in a local or anonymous class");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A { Object o = Terms.ONE; }",
        "@Typed interface A { Term X = lit(1); Object O = Terms.ONE; }"
      })
  void aFileThatJavacFindsByItself(String listed) throws IOException {
    Files.writeString(folder.resolve("Terms.java"), Build.IMPORTS + TERMS);
    Build build = Build.with(List.of(), List.of(folder), List.of(), listed);
    assertThat(build.errors()).hasSize(1);
    assertThat(build.errors().get(0)).contains("Terms.java is compiled without being processed");
  }

  @Test
  void anotherProcessorThatClaimsEverythingFirst() {
    Build build = Build.with(List.of(), List.of(), List.of(new Greedy()), TERMS);
    assertThat(build.errors()).hasSize(1);
    assertThat(build.errors().get(0)).contains("The processor did not run");
    assertThat(Build.with(List.of(), List.of(), List.of(new Greedy()), "class A {}").errors())
        .isEmpty();
  }

  @Test
  void processingThatIsTurnedOff() {
    assertThat(Build.by(List.of(), List.of("-proc:none"), List.of(), TERMS).errors()).isEmpty();
  }
}
