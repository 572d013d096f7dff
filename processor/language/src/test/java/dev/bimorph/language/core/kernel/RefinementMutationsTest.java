package dev.bimorph.language.core.kernel;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.check.CheckedGroup;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.check.driver.Checker;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.core.tree.TypedPattern;
import dev.bimorph.language.java.sources.GivenClasses;
import dev.bimorph.language.java.sources.GivenDefinitions;
import dev.bimorph.language.java.sources.ReflectedClasses;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.LoneTerm;
import dev.bimorph.language.syntax.definition.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Plants each fault that refinement makes possible in a sound core, and sees the kernel refuse it.
 */
class RefinementMutationsTest {
  sealed interface Tree<T> {}

  record Leaf(int n) implements Tree<Integer> {}

  record Flag(boolean b) implements Tree<Boolean> {}

  record Both<A>(Tree<A> left, Tree<A> right) implements Tree<Boolean> {}

  private static final String EVAL =
      "rec eval = function Leaf n -> n | Flag b -> b | Both x y -> eval x == eval y";

  private static Verdict.Accepted accepted(String text) {
    Library library = new Library();
    ReflectedClasses source = new ReflectedClasses(List.of(Tree.class.getClassLoader()));
    GivenClasses classes = new GivenClasses(source);
    classes.add(source.of(Tree.class));
    Definition definition =
        LoneTerm.read(
            text,
            new GivenDefinitions(
                    library, classes.scope(), Map.of(), (owner, field) -> Optional.empty())
                .world());
    return (Verdict.Accepted)
        new Checker(library, Limits.DEFAULT_BUDGET)
            .check(List.of(definition.with(Settings.of(TypeSystem.GADT))))
            .get(0)
            .get(0);
  }

  private static Refusal.Rule ruleAgainst(String text, UnaryOperator<Core.Match> fault) {
    CheckedGroup sound = accepted(text).group();
    TypedGroup faulty =
        new TypedGroup(
            sound.core().bindings().stream()
                .map(binding -> binding.with(planted(binding.definition(), fault)))
                .toList(),
            sound.core().published());
    return assertThrows(Refusal.class, () -> Kernel.check(faulty, sound.premises())).rule();
  }

  private static Core planted(Core term, UnaryOperator<Core.Match> fault) {
    return term instanceof Core.Match match
        ? fault.apply(match)
        : Cores.mapChildren(term, child -> planted(child, fault));
  }

  private static UnaryOperator<Core.Match> inArm(
      int index, BiFunction<Core.Match, Core.Arm, Core.Arm> fault) {
    return match -> {
      List<Core.Arm> arms = new ArrayList<>(match.arms());
      arms.set(index, fault.apply(match, arms.get(index)));
      return new Core.Match(match.span(), match.scrutinee(), arms, match.type());
    };
  }

  private static Core.Arm with(
      Core.Arm arm, List<Type> variables, List<TypedPattern.Equation> equations) {
    TypedPattern old = arm.pattern();
    return new Core.Arm(
        new TypedPattern(old.pattern(), variables, old.type(), old.parts(), equations),
        arm.guard(),
        arm.body());
  }

  @Test
  void anEquationThatTheRecordDoesNotGive() {
    assertThat(
            ruleAgainst(
                EVAL,
                inArm(
                    0,
                    (match, arm) ->
                        with(
                            arm,
                            List.of(),
                            List.of(new TypedPattern.Equation(match.type(), Type.BOOL))))))
        .isEqualTo(Refusal.Rule.EQUATION);
  }

  @Test
  void anEquationThatOutlivesItsArm() {
    assertThat(
            ruleAgainst(
                EVAL,
                inArm(
                    1,
                    (match, arm) -> {
                      Core one =
                          new Core.Operation(
                              match.span(),
                              match.span(),
                              new Constant.Literal(1),
                              List.of(),
                              Type.INT);
                      return new Core.Arm(
                          arm.pattern(), null, new Core.Instance(one, match.type()));
                    })))
        .isEqualTo(Refusal.Rule.INSTANCE);
  }

  @Test
  void aHiddenTypeThatIsOneFromOutside() {
    assertThat(
            ruleAgainst(
                EVAL,
                inArm(
                    2,
                    (match, arm) -> with(arm, List.of(match.type()), arm.pattern().equations()))))
        .isEqualTo(Refusal.Rule.ESCAPE);
  }

  @Test
  void aHiddenTypeInTheResult() {
    assertThat(
            ruleAgainst(
                "function Both x _ -> (x; 1) | _ -> 0",
                match ->
                    new Core.Match(
                        match.span(),
                        match.scrutinee(),
                        match.arms(),
                        match.arms().get(0).pattern().parts().get(0).type())))
        .isEqualTo(Refusal.Rule.ESCAPE);
  }

  @Test
  void aHiddenTypeUnderTheRuleOfMl() {
    assertThat(
            ruleAgainst(
                "fun (t : Tree<bool>) -> match t with Both x y -> x == y | _ -> true",
                inArm(0, (match, arm) -> with(arm, List.of(), List.of()))))
        .isEqualTo(Refusal.Rule.ESCAPE);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aPossibleArmThatIsMissing(int index) {
    assertThat(
            ruleAgainst(
                EVAL,
                match -> {
                  List<Core.Arm> arms = new ArrayList<>(match.arms());
                  arms.remove(index);
                  return new Core.Match(match.span(), match.scrutinee(), arms, match.type());
                }))
        .isEqualTo(Refusal.Rule.MISSING_ARM);
  }

  @Test
  void anEquationThatOnlyOneAlternativeGives() {
    assertThat(
            ruleAgainst(
                "function Leaf _ | Flag _ -> 1 | _ -> 0",
                inArm(
                    0,
                    (match, arm) ->
                        with(arm, List.of(), arm.pattern().parts().get(0).equations()))))
        .isEqualTo(Refusal.Rule.EQUATION);
  }
}
