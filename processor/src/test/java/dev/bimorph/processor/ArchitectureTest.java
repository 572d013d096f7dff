package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.bimorph.processor.problem.Problem;
import dev.bimorph.processor.syntax.Expr;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final String ROOT = "dev.bimorph.processor";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(TypedProcessor.class.getProtectionDomain().getCodeSource().getLocation());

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
        .resideOutsideOfPackage(ROOT + ".emit")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.palantir..")
        .check(CLASSES);
  }

  @Test
  void onlyTheRegistryKnowsTheEngines() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT + ".systems", ROOT + ".infer.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + ".infer.*")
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
