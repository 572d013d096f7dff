package dev.bimorph.language.core.kernel;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.check.CheckedGroup;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Group;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.core.tree.TypedPattern;
import dev.bimorph.language.testing.RandomTerms;
import dev.bimorph.language.testing.RandomTerms.Form;
import dev.bimorph.language.testing.Typer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The kernel can fail: it refuses a sound core after any one of these changes. */
class MutatedCoresTest {
  static final Span NOWHERE =
      ((Verdict.Accepted) Typer.of(TypeSystem.ML).check("1"))
          .group()
          .core()
          .bindings()
          .get(0)
          .definition()
          .span();

  /** Each gives a node that cannot be right, or the node itself where it does not apply. */
  enum Mutation {
    LITERAL_OF_ANOTHER_TYPE(
        e ->
            e instanceof Core.Operation o && o.constant() instanceof Constant.Literal
                ? new Core.Operation(
                    o.span(), o.head(), new Constant.Literal('c'), List.of(), o.type())
                : e),
    UNBOUND_NAME(
        e ->
            e instanceof Core.Variable v
                ? new Core.Variable(
                    v.span(), Binder.local(v.binder().name()), v.needs(), v.arguments(), v.type())
                : e),
    ARGUMENT_OF_ANOTHER_TYPE(
        e ->
            e instanceof Core.Application a
                ? new Core.Application(
                    a.span(),
                    a.function(),
                    Collections.nCopies(a.arguments().size(), character(a)),
                    a.type())
                : e),
    OPERAND_LEFT_OUT(
        e ->
            e instanceof Core.Operation o && !o.operands().isEmpty()
                ? new Core.Operation(
                    o.span(),
                    o.head(),
                    o.constant(),
                    o.operands().subList(1, o.operands().size()),
                    o.type())
                : e),
    CONDITION_THAT_IS_NO_BOOL(
        e ->
            e instanceof Core.If i
                ? new Core.If(i.span(), character(i), i.then(), i.otherwise(), i.type())
                : e),
    BRANCH_OF_ANOTHER_TYPE(
        e ->
            e instanceof Core.If i
                ? new Core.If(i.span(), i.condition(), i.then(), character(i), i.type())
                : e),
    SCRUTINEE_OF_ANOTHER_TYPE(
        e ->
            e instanceof Core.Match m
                ? new Core.Match(m.span(), character(m), m.arms(), m.type())
                : e),
    BODY_OF_ANOTHER_TYPE(
        e ->
            e instanceof Core.Lambda l
                ? new Core.Lambda(l.span(), l.parameter(), character(l), l.type())
                : e),
    CAST(e -> e.type().isSimple() ? new Core.Instance(character(e), e.type()) : e),
    USED_DEFINITION_OF_ANOTHER_TYPE(
        e ->
            e instanceof Core.Let l
                    && Cores.mentions(l.body(), l.binding().binder())
                    && !isBoundAgain(l)
                ? new Core.Let(l.span(), l.binding().with(character(l)), l.body())
                : e),
    TRIED_TERM_OF_ANOTHER_TYPE(
        e -> e instanceof Core.Try t ? withChild(t, t.body(), character(t)) : e),
    HANDLER_OF_ANOTHER_TYPE(
        e -> e instanceof Core.Try t ? withChild(t, t.handlers().get(0).body(), character(t)) : e),
    EXCEPTION_AS_THE_RESULT(
        e -> e instanceof Core.Try t ? withChild(t, t.handlers().get(0).body(), exception(t)) : e),
    EXCEPTION_NAMED_BEFORE_IT_IS_CAUGHT(
        e -> e instanceof Core.Try t ? withChild(t, t.body(), afterNamingTheException(t)) : e),
    ALTERNATIVE_THAT_BINDS_NOTHING(
        e -> withLastAlternative(e, last -> leaf(new Pattern.Wildcard(e.span()), last))),
    ALTERNATIVE_THAT_BINDS_THE_WHOLE_VALUE(
        e -> withLastAlternative(e, last -> leaf(last.pattern().names().get(0), last))),
    PARAMETER_GENERALISED(MutatedCoresTest::generalisingItsParameter);

    @SuppressWarnings("ImmutableEnumChecker") // None of the lambdas has any state.
    private final UnaryOperator<Core> change;

    Mutation(UnaryOperator<Core> change) {
      this.change = change;
    }
  }

  /** No random term has a {@code char} anywhere, so nothing can expect one. */
  private static Core character(Core at) {
    return new Core.Operation(
        at.span(), at.span(), new Constant.Literal('c'), List.of(), Type.of(Head.scalar("char")));
  }

  @SuppressWarnings("ReferenceEquality") // Equal terms may stand in two places.
  private static Core withChild(Core term, Core child, Core replacement) {
    return Cores.mapChildren(term, each -> each == child ? replacement : each);
  }

  /** The first handler's exception, at the type of the whole {@code try}. */
  private static Core exception(Core.Try attempt) {
    return new Core.Variable(attempt.span(), attempt.handlers().get(0).binder(), attempt.type());
  }

  private static Core afterNamingTheException(Core.Try attempt) {
    Core.Handler handler = attempt.handlers().get(0);
    Core use = new Core.Variable(attempt.span(), handler.binder(), handler.caught().type());
    return new Core.Let(
        attempt.span(), new Binding(Binder.local("_"), Abstraction.NONE, use), attempt.body());
  }

  /** Changes the second alternative of a {@code case} whose only arm has two. */
  private static Core withLastAlternative(Core e, UnaryOperator<TypedPattern> change) {
    if (!(e instanceof Core.Match m && m.arms().get(0).pattern().pattern() instanceof Pattern.Or)) {
      return e;
    }
    Core.Arm arm = m.arms().get(0);
    TypedPattern first = arm.pattern().parts().get(0);
    TypedPattern last = change.apply(arm.pattern().parts().get(1));
    TypedPattern either =
        new TypedPattern(
            new Pattern.Or(e.span(), List.of(first.pattern(), last.pattern())),
            List.of(),
            arm.pattern().type(),
            List.of(first, last));
    return new Core.Match(
        m.span(), m.scrutinee(), List.of(new Core.Arm(either, arm.guard(), arm.body())), m.type());
  }

  private static TypedPattern leaf(Pattern pattern, TypedPattern replaced) {
    return new TypedPattern(pattern, List.of(), replaced.type(), List.of());
  }

  /** The intersection systems bind the name of a group's member once more. */
  private static boolean isBoundAgain(Core.Let let) {
    return Cores.mentions(let.binding().definition(), let.binding().binder());
  }

  /** {@code fun x -> b} becomes {@code fun x -> let y = x in b}, with {@code y} polymorphic. */
  private static Core generalisingItsParameter(Core e) {
    if (!(e instanceof Core.Lambda l)
        || !l.parameterType().isSimple()
        || l.parameterType().freeVariables().isEmpty()) {
      return e;
    }
    Abstraction over =
        new Abstraction(List.copyOf(l.parameterType().freeVariables()), List.of(), List.of());
    Binding y =
        new Binding(
            Binder.local("y"), over, new Core.Variable(l.span(), l.parameter(), l.parameterType()));
    return new Core.Lambda(l.span(), l.parameter(), new Core.Let(l.span(), y, l.body()), l.type());
  }

  @ParameterizedTest
  @EnumSource
  void everyMutantOfARandomTermIsRefused(TypeSystem system) {
    Set<Mutation> tried = EnumSet.noneOf(Mutation.class);
    for (String term :
        new RandomTerms(12, Form.REC, Form.GROUP, Form.DATA, Form.CASE, Form.TRY, Form.OR_PATTERN)
            .take(500, 12)) {
      if (Typer.of(system).withBudget(100_000).check(term) instanceof Verdict.Accepted accepted) {
        for (Mutation mutation : Mutation.values()) {
          for (TypedGroup mutant : mutants(accepted.group().core(), mutation)) {
            tried.add(mutation);
            assertThrows(
                Refusal.class,
                () -> Kernel.check(mutant, accepted.group().premises()),
                mutation + " in " + term);
          }
        }
      }
    }
    assertThat(tried).containsExactlyElementsIn(Mutation.values());
  }

  private static List<TypedGroup> mutants(TypedGroup group, Mutation mutation) {
    Binding first = group.bindings().get(0);
    List<TypedGroup> mutants = new ArrayList<>();
    for (Core mutant : mutants(first.definition(), mutation)) {
      List<Binding> bindings = new ArrayList<>(group.bindings());
      bindings.set(0, first.with(mutant));
      mutants.add(new TypedGroup(bindings, group.published()));
    }
    return mutants;
  }

  @SuppressWarnings("ReferenceEquality") // A mutation that does not apply gives the node itself.
  private static List<Core> mutants(Core term, Mutation mutation) {
    Core changed = mutation.change.apply(term);
    List<Core> mutants = new ArrayList<>(changed == term ? List.of() : List.of(changed));
    for (Core child : Cores.children(term)) {
      mutants(child, mutation).forEach(mutant -> mutants.add(withChild(term, child, mutant)));
    }
    return mutants;
  }

  @ParameterizedTest(name = "{1} is no {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ML           | fun x -> x                     | a -> b
      ML           | fun x -> x + 1                 | a -> int
      RANK1        | fun x -> (x, fun y -> y)       | a -> (forall b. b) * (forall c. c -> c)
      RANK2        | fun f -> (f 1, f true)         | (int -> a) -> a * a
      INTERSECTION | fun f -> (f 1, f true)         | (int -> a) -> a * b
      RECURSIVE    | fun o -> o.size + 1            | {count: int} -> int
      RECURSIVE    | rec s = fun u -> (1, s)        | mu s. unit -> bool * s""")
  void aTypeThatWasNotDerivedCannotBePublished(TypeSystem system, String term, String type) {
    CheckedGroup group = ((Verdict.Accepted) Typer.of(system).check(term)).group();
    TypedGroup.Published own = group.core().published().get(0);
    TypedGroup claim =
        new TypedGroup(
            group.core().bindings(),
            List.of(new TypedGroup.Published(own.definition(), Typer.typing(type), own.binding())));
    assertThat(ruleBroken(claim, group.premises())).isEqualTo(Refusal.Rule.PUBLISHED_TYPE);
  }

  @ParameterizedTest
  @EnumSource(names = {"ML", "RANK1"})
  void whatIsSoundWithoutReferencesIsRefusedWithThem(TypeSystem system) {
    CheckedGroup pure =
        ((Verdict.Accepted)
                Typer.of(system).check("let r = (fun x -> x) [] in (1 :: r, true :: r)"))
            .group();
    assertThat(ruleBroken(pure.core(), new Premises(Map.of(), true, Set.of(), 10_000)))
        .isEqualTo(Refusal.Rule.VALUE_RESTRICTION);
  }

  @Test
  void aPureDefinitionMakesNoReference() {
    CheckedGroup group =
        ((Verdict.Accepted) Typer.of(TypeSystem.ML).withReferences().check("fun x -> ref x"))
            .group();
    assertThat(ruleBroken(group.core(), new Premises(Map.of(), false, Set.of(), 10_000)))
        .isEqualTo(Refusal.Rule.VALUE_RESTRICTION);
  }

  @Test
  void anUnusedDefinitionMustStillHaveItsNeedsMet() {
    CheckedGroup group =
        ((Verdict.Accepted) Typer.of(TypeSystem.ML_PRIME).check("let unused = ?y + 1 in true"))
            .group();
    List<Binding> bindings =
        group.core().bindings().stream()
            .map(binding -> binding.with(withoutWitnesses(binding.definition())))
            .toList();
    assertThat(ruleBroken(new TypedGroup(bindings, group.core().published()), group.premises()))
        .isEqualTo(Refusal.Rule.NEEDS);
  }

  private static Core withoutWitnesses(Core term) {
    return term instanceof Core.Let let && let.binding().binder().name().equals("unused")
        ? new Core.Let(
            let.span(),
            new Binding(let.binding().binder(), let.binding().over(), let.binding().definition()),
            let.body())
        : Cores.mapChildren(term, MutatedCoresTest::withoutWitnesses);
  }

  @Test
  void aReferenceThatExistsCannotBePublishedAtEveryType() {
    Type element = Type.variable();
    Type list = Type.of(Head.LIST, element);
    Core empty = new Core.Operation(NOWHERE, NOWHERE, Builtin.NIL, List.of(), list);
    Core cell =
        new Core.Operation(NOWHERE, NOWHERE, Builtin.REF, List.of(empty), Type.of(Head.REF, list));
    assertThat(ruleBroken(published(cell), new Premises(Map.of(), true, Set.of(), 10_000)))
        .isEqualTo(Refusal.Rule.VALUE_RESTRICTION);
  }

  /** Each would pass for a value, and so could be polymorphic, whatever it runs. */
  @Test
  void aRecHasOneMemberAndAPrimitiveLacksOperands() {
    Premises premises = new Premises(Map.of(), false, Set.of(), 10_000);
    Core one = new Core.Operation(NOWHERE, NOWHERE, new Constant.Literal(1), List.of(), Type.INT);
    Binding first = new Binding(Binder.local("x"), Abstraction.NONE, one);
    Binding second = new Binding(Binder.local("y"), Abstraction.NONE, one);
    Core rec =
        new Core.Rec(
            NOWHERE,
            new Group(Abstraction.NONE, List.of(first, second)),
            new Core.Variable(NOWHERE, second.binder(), Type.INT));
    assertThat(ruleBroken(published(rec), premises)).isEqualTo(Refusal.Rule.SCOPE);
    Core primitive = new Core.Primitive(NOWHERE, new Constant.Literal(1), Type.INT);
    assertThat(ruleBroken(published(primitive), premises)).isEqualTo(Refusal.Rule.ARGUMENT);
  }

  @Test
  void aBundleHoldsNoBundle() {
    Type inner = Type.of(Head.BUNDLE, Type.INT, Type.BOOL);
    Type outer = Type.of(Head.BUNDLE, inner, inner);
    Binder x = Binder.local("x");
    Core pick = new Core.Pick(new Core.Variable(NOWHERE, x, outer), 0, inner);
    Core function = new Core.Lambda(NOWHERE, x, pick, Type.arrow(outer, inner));
    assertThat(ruleBroken(published(function), new Premises(Map.of(), false, Set.of(), 10_000)))
        .isEqualTo(Refusal.Rule.TYPE);
  }

  @Test
  void aQuantifierOverObjectsIsNotOneOverAllTypes() {
    TypeRelations types = new TypeRelations(10_000);
    Type ofObjects = toInt(Type.of(Head.openObject(List.of("size")), Type.INT));
    assertThat(types.equal(ofObjects, toInt(Type.variable()))).isFalse();
    assertThat(types.equal(toInt(Type.variable()), ofObjects)).isFalse();
    assertThat(types.equal(ofObjects, toInt(Type.of(Head.openObject(List.of("size")), Type.BOOL))))
        .isFalse();
    assertThat(types.equal(ofObjects, toInt(Type.of(Head.openObject(List.of("size")), Type.INT))))
        .isTrue();
  }

  private static Type toInt(Type variable) {
    return Type.forall(List.of(variable), Type.arrow(variable, Type.INT));
  }

  @Test
  void aVariableThatIsBoundTwiceIsStillOneVariable() {
    TypeRelations types = new TypeRelations(10_000);
    Type a = Type.variable();
    Type b = Type.variable();
    Type twice = Type.forall(List.of(a, a), Type.arrow(a, a));
    assertThat(types.equal(Type.forall(List.of(a, b), Type.arrow(a, b)), twice)).isFalse();
    assertThat(
            types.instantiates(
                Type.of(Head.PRODUCT, twice, a),
                Type.of(Head.PRODUCT, Type.arrow(Type.INT, Type.INT), Type.BOOL)))
        .isFalse();
  }

  /** A definition that claims the type which its term states. */
  static TypedGroup published(Core term) {
    Binder name = Binder.local("it");
    return new TypedGroup(
        List.of(new Binding(name, Abstraction.NONE, term)),
        List.of(new TypedGroup.Published(name, new Typing(List.of(), term.type()), name)));
  }

  @Test
  void withoutStepsItGivesNoVerdict() {
    CheckedGroup group =
        ((Verdict.Accepted) Typer.of(TypeSystem.ML).check("fun x -> (x, x)")).group();
    assertThat(ruleBroken(group.core(), new Premises(Map.of(), false, Set.of(), 2)))
        .isEqualTo(Refusal.Rule.BUDGET);
  }

  private static Refusal.Rule ruleBroken(TypedGroup core, Premises premises) {
    return assertThrows(Refusal.class, () -> Kernel.check(core, premises)).rule();
  }
}
