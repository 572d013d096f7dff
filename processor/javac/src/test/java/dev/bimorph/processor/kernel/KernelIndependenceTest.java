package dev.bimorph.processor.kernel;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.core.kernel.Kernel;
import dev.bimorph.language.core.kernel.Refusal;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.messages.Audience;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.testing.Typer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One fault must not pass both the kernel and what it checks, so the two share no decision. */
public class KernelIndependenceTest {
  private static final String KERNEL = Kernel.class.getPackageName();

  /** These build a type or read its shape, and decide nothing. */
  private static final String SHAPES =
      """
      Type.after Type.arrow Type.arrows Type.body Type.bound Type.conjuncts Type.forall Type.has
      Type.hasConjuncts Type.head Type.intersection Type.is Type.isGround Type.isSimple
      Type.isVariable Type.nodes Type.of Type.part Type.parts Type.size Type.variable
      Head.equals Head.isObject Head.isOpenObject Head.labels Head.object
      Core.accept Core.type Lambda.parameterType Rec.binding Rec.type Pattern.parts Pattern.span
      """;

  /** The types of constants are the axioms of the core. The manual lists them as trusted. */
  private static final String AXIOMS =
      """
      Constant.arity OfFixedType.type ListOf.type Literal.head Catch.type Pattern.constructorType
      """;

  @Test
  void theKernelCallsOnlyAccessorsAndAxioms() {
    assertThat(
            language().stream()
                .filter(type -> type.getPackageName().equals(KERNEL))
                .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                .filter(access -> isSharedMethod(access.getTargetOwner(), access.getName()))
                .map(access -> access.getTargetOwner().getSimpleName() + "." + access.getName())
                .filter(name -> !List.of((SHAPES + AXIOMS).split("\\s+", -1)).contains(name))
                .distinct()
                .toList())
        .isEmpty();
  }

  /** A pass that borrowed the kernel's comparison of types would share its faults too. */
  @Test
  void theKernelLendsNothingButItsVerdict() {
    classes()
        .that()
        .resideInAPackage(KERNEL)
        .and()
        .areTopLevelClasses()
        .and()
        .arePublic()
        .should()
        .haveNameMatching(".*\\.(Kernel|Premises|Refusal)")
        .check(language());
  }

  private static JavaClasses language() {
    return new ClassFileImporter()
        .importUrl(Kernel.class.getProtectionDomain().getCodeSource().getLocation());
  }

  private static boolean isSharedMethod(JavaClass owner, String name) {
    boolean isData =
        name.equals(JavaConstructor.CONSTRUCTOR_NAME)
            || (owner.isRecord() && owner.tryGetField(name).isPresent());
    return owner.getPackageName().startsWith("dev.bimorph")
        && !owner.getPackageName().equals(KERNEL)
        && !isData;
  }

  /** A fault in what engines share, and a term that it lets through. */
  record Case(
      String name, PlantedFault fault, List<String> definition, String outcome, Refusal.Rule rule) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Case> faults() {
    return Stream.of(
        new Case(
            "no parameter is seen to hand out a reference",
            PlantedFault.of2(Quantifiers::handsOut, KernelIndependenceTest::neverHandsOut),
            List.of(
                "RANK2",
                "(forall a. unit -> a list ref) -> (forall a. a list ref -> a -> a) -> int",
                "fun make swap -> let r = make () in swap r true; swap r 1"),
            "Unsupported",
            Refusal.Rule.VALUE_RESTRICTION),
        new Case(
            "the same, behind a quantified result",
            PlantedFault.of2(Quantifiers::handsOut, KernelIndependenceTest::neverHandsOut),
            List.of(
                "RANK_N",
                "(forall c. c -> c) -> forall b. (forall a. (a list ref -> b) -> b) -> int",
                "fun id lend -> 1"),
            "Unsupported",
            Refusal.Rule.VALUE_RESTRICTION),
        new Case(
            "a quantifier that moves to the front captures a variable",
            PlantedFault.of2(Quantifiers::prenex, KernelIndependenceTest::capturingPrenex),
            List.of("RANK1", "a -> forall b. b -> b", "fun x -> fun y -> x"),
            "Signature",
            Refusal.Rule.PUBLISHED_TYPE),
        new Case(
            "reading a reference passes for a value",
            PlantedFault.of(Builtin::isConstructor, KernelIndependenceTest::alwaysConstructs),
            List.of("imperative", "", "let r = fix (fun _ -> ref []) in r := [1]; not (hd !r)"),
            "Untypable",
            Refusal.Rule.VALUE_RESTRICTION));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void theKernelStopsWhatAFaultLetsThrough(Case planted) throws ReflectiveOperationException {
    assertThat(outcome(planted.definition())).isEqualTo(planted.outcome());
    assertThat((String) planted.fault().call(KernelIndependenceTest::outcome, planted.definition()))
        .contains("kernel rule " + planted.rule());
  }

  /**
   * The code of a definition's error, or the whole of an internal one. A definition is given as its
   * system (or {@code imperative} for ML with references), its declared type and its term.
   */
  public static String outcome(List<String> definition) {
    Typer typer =
        definition.get(0).equals("imperative")
            ? Typer.of(TypeSystem.ML).withReferences()
            : Typer.of(TypeSystem.valueOf(definition.get(0)));
    if (!(typer.declaring(definition.get(1)).check(definition.get(2))
        instanceof Verdict.Refused refused)) {
      return "typed";
    }
    Problem problem = refused.problem();
    return problem.code() == Code.INTERNAL
        ? Systems.messagesFor(Audience.Tool.COMPILER).details(problem, typer.system()).toString()
        : problem.code().label();
  }

  public static boolean neverHandsOut(Type type, Predicate<Head> isContainer) {
    return false;
  }

  public static boolean alwaysConstructs(Builtin builtin) {
    return true;
  }

  /** Turns {@code a -> forall b. t} into {@code a -> t}, with {@code a} for {@code b}. */
  public static Type capturingPrenex(Type type, Runnable step) {
    if (!type.is(Head.ARROW) || !type.part(1).is(Head.FORALL)) {
      return type;
    }
    Map<Type, Type> capture = new HashMap<>(Map.of(type.part(1).bound().get(0), type.part(0)));
    return Type.arrow(type.part(0), Quantifiers.substitute(type.part(1).body(), capture));
  }
}
