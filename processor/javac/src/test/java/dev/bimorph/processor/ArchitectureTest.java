package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.bimorph.backend.emit.Emitter;
import dev.bimorph.language.check.Checker;
import dev.bimorph.language.core.Core;
import dev.bimorph.language.diagnostics.Problem;
import dev.bimorph.language.syntax.Surface;
import dev.bimorph.language.term.Expr;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data flows one way, and each part knows only what its job needs. */
class ArchitectureTest {
  private static final String LANGUAGE = "dev.bimorph.language..";
  private static final String BACK_END = "dev.bimorph.backend..";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrls(
              Stream.of(TypedProcessor.class, Emitter.class, Checker.class)
                  .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                  .toList());

  /** Every package, each after all that it may know. */
  private static final List<String> ORDER =
      Stream.of(
              within(
                  "language",
                  "source limits graph types interop vocabulary diagnostics members term syntax resolve core kernel solve model infer infer.topdown infer.rank1 theta infer.rank2 infer.rankn infer.bottomup link choose systems check explain world api"),
              within("backend", "stored conjuncts optimise lower entry signature emit"),
              within(
                  "processor",
                  "host symbols members stored names fluent definitions lines report cli"),
              Stream.of("dev.bimorph.processor"))
          .flatMap(names -> names)
          .toList();

  private static Stream<String> within(String module, String packages) {
    return Stream.of(packages.split(" ", -1)).map(name -> "dev.bimorph." + module + "." + name);
  }

  @Test
  void noPackageKnowsALaterOne() {
    assertThat(CLASSES.stream().map(type -> type.getPackageName()).distinct())
        .containsExactlyElementsIn(ORDER);
    for (int i = 0; i + 1 < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @ParameterizedTest(name = "{0} knows nothing of {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ..language.syntax   | ..language.term
      ..language.infer..  | ..language.syntax ..language.resolve ..language.kernel
      ..language.solve    | ..language.core ..language.kernel
      ..language.explain  | ..language.infer.. ..language.solve
      dev.bimorph.backend.. | ..language.resolve ..language.solve ..language.term
      ..processor.fluent  | ..language.term ..language.core ..backend..
      dev.bimorph.processor.. | ..language.solve ..language.infer.. ..language.kernel""")
  void aPassSeesOnlyItsOwnTrees(String pass, String hidden) {
    noClasses()
        .that()
        .resideInAPackage(pass)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(hidden.split(" ", -1))
        .check(CLASSES);
  }

  @Test
  void theKernelKnowsOnlyTheCoreAndWhatThatIsMadeOf() {
    classes()
        .that()
        .resideInAPackage("..kernel")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "..kernel",
            "..core",
            "..types",
            "..vocabulary",
            "..interop",
            "..source",
            "java..",
            "org.jspecify..")
        .check(CLASSES);
  }

  @Test
  void onlyTheJavacModuleKnowsTheCompiler() {
    noClasses()
        .that()
        .resideInAnyPackage(LANGUAGE, BACK_END, "..report", "..cli")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "com.sun.source..",
            "javax.tools..",
            "javax.annotation.processing..",
            "javax.lang.model.type..",
            "javax.lang.model.util..")
        .check(CLASSES);
  }

  @Test
  void theLanguageKnowsNoThreadAndNoFile() {
    noClasses()
        .that()
        .resideInAPackage(LANGUAGE)
        .and()
        .resideOutsideOfPackage("..api")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "javax\\..*|java\\.(io|nio|net)\\..*|java\\.lang\\.(Thread.*|System|Runtime)|java\\.util\\.concurrent\\.(?!ConcurrentHashMap).*")
        .check(CLASSES);
  }

  @Test
  void onlyEmittingKnowsJavaPoet() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..emit")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.palantir..")
        .check(CLASSES);
  }

  @Test
  void onlyTheRegistryKnowsTheEngines() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..systems", "..infer.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..infer.*")
        .check(CLASSES);
  }

  @Test
  void onlyDiagnosticsPutsAProblemIntoWords() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..diagnostics")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Problem.Stated.class)
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(classes = {Surface.class, Expr.class, Core.class, Problem.class})
  void eachVisitorHasOneMethodForEachCase(Class<?> sealed) throws ClassNotFoundException {
    Method[] methods = Class.forName(sealed.getName() + "$Visitor").getDeclaredMethods();
    assertThat(Arrays.stream(methods).map(method -> method.getParameterTypes()[0]))
        .containsExactlyElementsIn(List.of(sealed.getPermittedSubclasses()));
  }
}
