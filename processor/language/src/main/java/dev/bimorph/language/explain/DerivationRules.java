package dev.bimorph.language.explain;

import static java.util.Objects.requireNonNull;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeComparison;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Group;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each node of the core the name of its rule in the system's paper, and its premises. For
 * example, in BR a {@code Lambda} becomes a step {@code ->I} whose one premise is its body.
 *
 * <p>An instance stands for one context: the schemes of the names around the node.
 */
final class DerivationRules implements Core.Visitor<LazyJudgement> {
  /**
   * What all steps of one derivation share. {@code definitions} are the others that it uses, which
   * are constants here.
   */
  record Setting(
      TypeSystem system, BinderNames names, TypePrinter printer, Set<Binder> definitions) {}

  private final Setting setting;
  private final Paper paper;
  private final LazyJudgement.@Nullable Scheme schemes;

  DerivationRules(Setting setting, LazyJudgement.@Nullable Scheme schemes) {
    this.setting = setting;
    this.paper = Paper.of(setting.system());
    this.schemes = schemes;
  }

  private DerivationRules with(Binder name, Abstraction over, @Nullable Type type) {
    return new DerivationRules(setting, new LazyJudgement.Scheme(name, over, type, schemes));
  }

  private DerivationRules with(@Nullable Binder name, Type type) {
    return name == null ? this : with(name, Abstraction.NONE, type);
  }

  /** Where typings are principal, a context says what the term needs of a parameter. */
  DerivationRules under(Core.Lambda lambda) {
    boolean isByUse = paper == Paper.DAMIANI || setting.system() == TypeSystem.ML_PRIME;
    return with(lambda.parameter(), Abstraction.NONE, isByUse ? null : lambda.parameterType());
  }

  private DerivationRules inside(Abstraction over) {
    DerivationRules inner = this;
    for (Abstraction.Need need : over.needs()) {
      inner = inner.with(need.name(), Abstraction.NONE, null);
    }
    return inner;
  }

  LazyJudgement of(Core term) {
    return term.accept(this);
  }

  private LazyJudgement step(String rule, Core term, Supplier<List<LazyJudgement>> premises) {
    return new LazyJudgement(rule, schemes, term, term.type(), () -> "", premises);
  }

  private LazyJudgement fromParts(String rule, Core term) {
    return step(
        rule,
        term,
        () -> Cores.children(term).stream().flatMap(part -> eachConjunct(part).stream()).toList());
  }

  private LazyJudgement instantiated(LazyJudgement general, Type wanted) {
    return general.type().equals(wanted)
            || setting.printer().print(general.type()).equals(setting.printer().print(wanted))
        ? general
        : general.then(paper.instance, wanted);
  }

  private LazyJudgement definition(Binding binding) {
    LazyJudgement body = inside(binding.over()).of(binding.definition());
    List<Type> variables = binding.over().variables();
    return paper.isExplicit() && !variables.isEmpty()
        ? body.then(paper.generalisation, Type.forall(variables, body.type()))
        : body;
  }

  /** An argument has a premise for each conjunct of its parameter. */
  private List<LazyJudgement> eachConjunct(Core argument) {
    if (argument instanceof Core.Conjunction all) {
      return all.conjuncts().stream()
          .map(conjunct -> of(new Core.Conjunction(all.binding(), List.of(conjunct))))
          .toList();
    } else if (argument instanceof Core.Variable use && use.type().hasConjuncts()) {
      return use.type().conjuncts().stream()
          .map(
              conjunct ->
                  of(
                      new Core.Variable(
                          use.span(), use.binder(), use.needs(), use.arguments(), conjunct)))
          .toList();
    }
    return List.of(of(argument));
  }

  @Override
  public LazyJudgement variable(Core.Variable e) {
    LazyJudgement.Scheme scheme = LazyJudgement.Scheme.find(schemes, e.binder());
    if (setting.definitions().contains(e.binder())) {
      return step(paper.rule("con"), e, List::of);
    } else if (scheme != null && paper.isExplicit()) {
      return instantiated(
          new LazyJudgement(
              paper.variable,
              schemes,
              e,
              Type.forall(scheme.over().variables(), requireNonNull(scheme.type())),
              () -> "",
              List::of),
          e.type());
    }
    return step(
        paper == Paper.DAMIANI && scheme != null && !scheme.over().equals(Abstraction.NONE)
            ? "VARP"
            : paper.variable,
        e,
        List::of);
  }

  @Override
  public LazyJudgement primitive(Core.Primitive e) {
    return fromParts(paper.rule("con"), e);
  }

  @Override
  public LazyJudgement operation(Core.Operation e) {
    return fromParts(paper.constant(e.constant()), e);
  }

  @Override
  public LazyJudgement lambda(Core.Lambda e) {
    boolean isVacuous =
        paper == Paper.DAMIANI && !setting.names().usedBy(e.body()).containsKey(e.parameter());
    return step(isVacuous ? "ABSVAC" : paper.abstraction, e, () -> List.of(under(e).of(e.body())));
  }

  @Override
  public LazyJudgement application(Core.Application e) {
    return step(
        paper.application,
        e,
        () -> {
          int before = e.arguments().size() - 1;
          Core function =
              before == 0
                  ? e.function()
                  : new Core.Application(
                      e.span(),
                      e.function(),
                      e.arguments().subList(0, before),
                      e.function().type().after(before));
          List<LazyJudgement> premises = new ArrayList<>(List.of(of(function)));
          Core argument = e.arguments().get(before);
          premises.addAll(
              paper.isExplicit()
                  ? List.of(instantiated(of(argument), function.type().part(0)))
                  : eachConjunct(argument));
          return premises;
        });
  }

  @Override
  public LazyJudgement conditional(Core.If e) {
    return fromParts(paper.rule("if"), e);
  }

  @Override
  public LazyJudgement match(Core.Match e) {
    return new LazyJudgement(
        paper.rule("case"),
        schemes,
        e,
        e.type(),
        () -> equationsOf(e),
        () -> {
          List<LazyJudgement> premises = new ArrayList<>(List.of(of(e.scrutinee())));
          for (Core.Arm arm : e.arms()) {
            Map<Binder, Type> bound = new LinkedHashMap<>();
            arm.pattern().forEachName(bound::put);
            DerivationRules inner = this;
            for (Map.Entry<Binder, Type> name : bound.entrySet()) {
              inner = inner.with(name.getKey(), name.getValue());
            }
            if (arm.guard() != null) {
              premises.add(inner.of(arm.guard()));
            }
            premises.add(inner.of(arm.body()));
          }
          return premises;
        });
  }

  /** Such as {@code a = int in arm 1; a = bool in arm 2}. */
  private String equationsOf(Core.Match e) {
    StringJoiner arms = new StringJoiner("; ");
    for (int i = 0; i < e.arms().size(); i++) {
      String equations =
          InnerTypes.equationsOf(e.arms().get(i).pattern(), setting.printer()::print);
      if (!equations.isEmpty()) {
        arms.add(equations + " in arm " + (i + 1));
      }
    }
    return arms.toString();
  }

  @Override
  public LazyJudgement attempt(Core.Try e) {
    return step(
        paper.rule("try"),
        e,
        () ->
            Stream.concat(
                    Stream.of(of(e.body())),
                    e.handlers().stream()
                        .map(
                            handler ->
                                with(handler.binder(), handler.caught().type()).of(handler.body())))
                .toList());
  }

  @Override
  public LazyJudgement object(Core.ObjectLiteral e) {
    return step(
        paper.rule("object"),
        e,
        () -> e.slots().stream().map(slot -> with(slot.self(), e.type()).of(slot.body())).toList());
  }

  @Override
  public LazyJudgement selection(Core.Selection e) {
    return fromParts(paper.rule("select"), e);
  }

  @Override
  public LazyJudgement update(Core.Update e) {
    return step(
        paper.rule("update"),
        e,
        () -> List.of(of(e.object()), with(e.slot().self(), e.type()).of(e.slot().body())));
  }

  @Override
  public LazyJudgement let(Core.Let e) {
    Binding binding = e.binding();
    return step(
        paper.rule("let"),
        e,
        () -> {
          List<LazyJudgement> premises =
              new ArrayList<>(
                  binding.over().equals(Abstraction.NONE)
                      ? eachConjunct(binding.definition())
                      : List.of(definition(binding)));
          premises.add(
              with(binding.binder(), binding.over(), binding.definition().type()).of(e.body()));
          return premises;
        });
  }

  @Override
  public LazyJudgement rec(Core.Rec e) {
    RecursionRule rule = new RecursionRule(setting.system(), e.group());
    boolean concludesScheme = paper.isExplicit() && rule.isPolymorphic();
    return instantiated(
        new LazyJudgement(
            rule.name(),
            schemes,
            e,
            concludesScheme ? CoreBindings.schemeOf(e.binding()) : e.type(),
            () -> rule.condition(e.type(), setting.printer()),
            () -> members(e.group(), rule)),
        e.type());
  }

  @Override
  public LazyJudgement letRec(Core.LetRec e) {
    RecursionRule rule = new RecursionRule(setting.system(), e.group());
    return step(
        rule.name(),
        e,
        () -> {
          DerivationRules after = this;
          for (Binding member : e.group().members()) {
            after =
                after.with(
                    member.binder(),
                    e.group().shared().around(member.over()),
                    member.definition().type());
          }
          List<LazyJudgement> premises = new ArrayList<>(members(e.group(), rule));
          premises.add(after.of(e.body()));
          return premises;
        });
  }

  private List<LazyJudgement> members(Group group, RecursionRule rule) {
    boolean isPolymorphic = rule.isPolymorphic();
    boolean isByUse = !isPolymorphic && !paper.isExplicit();
    DerivationRules inner = inside(group.shared());
    for (Binding member : group.members()) {
      inner =
          inner.with(
              member.binder(),
              isPolymorphic ? member.over() : Abstraction.NONE,
              isByUse ? null : member.definition().type());
    }
    List<LazyJudgement> premises = new ArrayList<>();
    for (Binding member : group.members()) {
      premises.add(
          isPolymorphic
              ? inner.definition(member)
              : inner.inside(member.over()).of(member.definition()));
    }
    return premises;
  }

  @Override
  public LazyJudgement generalisation(Core.Generalisation e) {
    return fromParts(paper.generalisation, e);
  }

  @Override
  public LazyJudgement instance(Core.Instance e) {
    // Where no quantifier is involved, it is an arm's equations that make the two types the same.
    return e.term().type().isSimple()
            && e.type().isSimple()
            && !TypeComparison.isSame(e.term().type(), e.type())
        ? step(paper.rule("eq"), e, () -> List.of(of(e.term())))
        : instantiated(of(e.term()), e.type());
  }

  @Override
  public LazyJudgement conjunction(Core.Conjunction e) {
    return step(paper.instance, e, () -> List.of(definition(e.binding())));
  }

  @Override
  public LazyJudgement bundle(Core.Bundle e) {
    throw new IllegalArgumentException("Only the back end has bundles.");
  }

  @Override
  public LazyJudgement pick(Core.Pick e) {
    throw new IllegalArgumentException("Only the back end has bundles.");
  }
}
