package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.bimorph.backend.emit.Emitter;
import dev.bimorph.language.check.driver.Checker;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.syntax.parse.Surface;
import dev.bimorph.language.syntax.term.Expr;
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
  private static final String[] ENGINES = {
    "..infer.topdown",
    "..infer.rank1",
    "..infer.rank2",
    "..infer.rankn",
    "..infer.bottomup",
    "..infer.gadt"
  };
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
                  """
                  base.source base.limits base.graph base.types java.model base.vocabulary
                  messages
                  java.rules
                  syntax.term syntax.parse syntax.resolve
                  core.tree core.kernel core.coverage
                  infer.solve syntax.definition infer infer.topdown infer.rank1
                  infer.rank2 infer.rankn infer.bottomup infer.gadt infer.link infer.registry
                  java.names java.calls
                  choose
                  check messages.advice check.driver
                  explain.theta explain
                  java.sources
                  run
                      api.threads api"""),
              within("backend", "abi passes.conjuncts passes lower emit"),
              Stream.of("dev.bimorph.backend"),
              within(
                  "processor",
                  """
                  host
                  classes
                  read.fluent read.definitions
                  tools.lines tools.report tools.cli"""),
              Stream.of("dev.bimorph.processor"))
          .flatMap(names -> names)
          .toList();

  private static Stream<String> within(String module, String packages) {
    return Stream.of(packages.split("\\s+", -1)).map(name -> "dev.bimorph." + module + "." + name);
  }

  @ParameterizedTest
  @CsvSource({
    "language, api base check choose core explain infer java messages run syntax",
    "backend, abi emit lower passes",
    "processor, classes host read tools"
  })
  void eachModuleHasItsRooms(String module, String rooms) {
    String prefix = "dev.bimorph." + module + ".";
    assertThat(
            CLASSES.stream()
                .map(type -> type.getPackageName())
                .filter(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()).replaceFirst("\\..*", ""))
                .distinct())
        .containsExactlyElementsIn(List.of(rooms.split(" ", -1)));
  }

  @Test
  void javasRulesKnowNoSourceOfClasses() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..java.model", "..java.rules", "..java.names", "..java.calls", "..choose")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..java.sources", "java.lang.reflect")
        .check(CLASSES);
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
      ..syntax.parse          | ..syntax.term
      ..language.infer..      | ..syntax.parse ..syntax.resolve ..core.kernel
      ..infer.solve           | ..language.core..
      ..language.explain      | ..language.infer..
      dev.bimorph.backend..   | ..syntax.resolve ..infer.solve ..syntax.term
      ..read.fluent           | ..syntax.term ..language.core.. ..backend..
      dev.bimorph.processor.. | ..language.infer ..infer.solve ..core.kernel""")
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
            "..core.tree",
            "..types",
            "..vocabulary",
            "..java.model",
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
        .resideOutsideOfPackage("..api..")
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
        .resideOutsideOfPackages(ENGINES)
        .and()
        .resideOutsideOfPackage("..infer.registry")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ENGINES)
        .check(CLASSES);
  }

  @Test
  void onlyMessagesPutsAProblemIntoWords() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..messages..")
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
