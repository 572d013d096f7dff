package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.bimorph.backend.emit.Emitter;
import dev.bimorph.language.check.Checker;
import dev.bimorph.language.problem.Problem;
import dev.bimorph.language.syntax.Expr;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final String ROOT = "dev.bimorph.processor";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrls(
              Stream.of(TypedProcessor.class, Emitter.class, Checker.class)
                  .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                  .toList());

  @Test
  void onlyReadingAndTheEntryPointsKnowTheCompiler() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT, ROOT + ".read")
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
  void packagesFormNoCycle() {
    slices().matching("dev.bimorph.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(classes = {Expr.class, Problem.class})
  void eachVisitorHasOneMethodForEachCase(Class<?> sealed) throws ClassNotFoundException {
    Method[] methods = Class.forName(sealed.getName() + "$Visitor").getDeclaredMethods();
    assertThat(Arrays.stream(methods).map(method -> method.getParameterTypes()[0]))
        .containsExactlyElementsIn(List.of(sealed.getPermittedSubclasses()));
  }
}
