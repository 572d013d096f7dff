package dev.bimorph.language.explain;

import static java.util.Objects.requireNonNull;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Group;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says by which rule of a system's paper a node of the core has its type, and from which premises.
 */
final class Rules implements Core.Visitor<Step> {
  /**
   * What all steps of one derivation share. {@code definitions} are the others that it uses, which
   * are constants here.
   */
  record Setting(TypeSystem system, Names names, TypePrinter printer, Set<Binder> definitions) {}

  private final Setting setting;
  private final Paper paper;
  private final Step.@Nullable Scheme schemes;

  Rules(Setting setting, Step.@Nullable Scheme schemes) {
    this.setting = setting;
    this.paper = Paper.of(setting.system());
    this.schemes = schemes;
  }

  private Rules with(Binder name, Abstraction over, @Nullable Type type) {
    return new Rules(setting, new Step.Scheme(name, over, type, schemes));
  }

  private Rules with(@Nullable Binder name, Type type) {
    return name == null ? this : with(name, Abstraction.NONE, type);
  }

  /** Where typings are principal, a context says what the term needs of a parameter. */
  Rules under(Core.Lambda lambda) {
    boolean isByUse = paper == Paper.DAMIANI || setting.system() == TypeSystem.ML_PRIME;
    return with(lambda.parameter(), Abstraction.NONE, isByUse ? null : lambda.parameterType());
  }

  private Rules inside(Abstraction over) {
    Rules inner = this;
    for (Abstraction.Need need : over.needs()) {
      inner = inner.with(need.name(), Abstraction.NONE, null);
    }
    return inner;
  }

  Step of(Core term) {
    return term.accept(this);
  }

  private Step step(String rule, Core term, Supplier<List<Step>> premises) {
    return new Step(rule, schemes, term, term.type(), () -> "", premises);
  }

  private Step fromParts(String rule, Core term) {
    return step(
        rule,
        term,
        () -> Cores.children(term).stream().flatMap(part -> eachConjunct(part).stream()).toList());
  }

  private Step instantiated(Step general, Type wanted) {
    return general.type().equals(wanted)
            || setting.printer().print(general.type()).equals(setting.printer().print(wanted))
        ? general
        : general.then(paper.instance, wanted);
  }

  private Step definition(Binding binding) {
    Step body = inside(binding.over()).of(binding.definition());
    List<Type> variables = binding.over().variables();
    return paper.isExplicit() && !variables.isEmpty()
        ? body.then(paper.generalisation, Type.forall(variables, body.type()))
        : body;
  }

  /** An argument has a premise for each conjunct of its parameter. */
  private List<Step> eachConjunct(Core argument) {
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
  public Step variable(Core.Variable e) {
    Step.Scheme scheme = Step.Scheme.find(schemes, e.binder());
    if (setting.definitions().contains(e.binder())) {
      return step(paper.rule("con"), e, List::of);
    } else if (scheme != null && paper.isExplicit()) {
      return instantiated(
          new Step(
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
  public Step primitive(Core.Primitive e) {
    return fromParts(paper.rule("con"), e);
  }

  @Override
  public Step operation(Core.Operation e) {
    return fromParts(paper.constant(e.constant()), e);
  }

  @Override
  public Step lambda(Core.Lambda e) {
    boolean isVacuous =
        paper == Paper.DAMIANI && !setting.names().usedBy(e.body()).containsKey(e.parameter());
    return step(isVacuous ? "ABSVAC" : paper.abstraction, e, () -> List.of(under(e).of(e.body())));
  }

  @Override
  public Step application(Core.Application e) {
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
          List<Step> premises = new ArrayList<>(List.of(of(function)));
          Core argument = e.arguments().get(before);
          premises.addAll(
              paper.isExplicit()
                  ? List.of(instantiated(of(argument), function.type().part(0)))
                  : eachConjunct(argument));
          return premises;
        });
  }

  @Override
  public Step conditional(Core.If e) {
    return fromParts(paper.rule("if"), e);
  }

  @Override
  public Step match(Core.Match e) {
    return step(
        paper.rule("case"),
        e,
        () -> {
          List<Step> premises = new ArrayList<>(List.of(of(e.scrutinee())));
          for (Core.Arm arm : e.arms()) {
            Map<Binder, Type> bound = new LinkedHashMap<>();
            arm.pattern().forEachName(bound::put);
            Rules inner = this;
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

  @Override
  public Step attempt(Core.Try e) {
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
  public Step object(Core.ObjectLiteral e) {
    return step(
        paper.rule("object"),
        e,
        () -> e.slots().stream().map(slot -> with(slot.self(), e.type()).of(slot.body())).toList());
  }

  @Override
  public Step selection(Core.Selection e) {
    return fromParts(paper.rule("select"), e);
  }

  @Override
  public Step update(Core.Update e) {
    return step(
        paper.rule("update"),
        e,
        () -> List.of(of(e.object()), with(e.slot().self(), e.type()).of(e.slot().body())));
  }

  @Override
  public Step let(Core.Let e) {
    Binding binding = e.binding();
    return step(
        paper.rule("let"),
        e,
        () -> {
          List<Step> premises =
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
  public Step rec(Core.Rec e) {
    Step step =
        new Step(
            ruleFor(e.group()),
            schemes,
            e,
            e.type(),
            () -> substitutions(e),
            () -> members(e.group()));
    if (paper.isExplicit() && isPolymorphic(e.group())) {
      Type scheme = Type.forall(e.binding().over().variables(), e.binding().definition().type());
      return instantiated(
          new Step(step.rule(), schemes, e, scheme, step.condition(), step.premises()), e.type());
    }
    return step;
  }

  @Override
  public Step letRec(Core.LetRec e) {
    return step(
        ruleFor(e.group()),
        e,
        () -> {
          Rules after = this;
          for (Binding member : e.group().members()) {
            after =
                after.with(
                    member.binder(),
                    e.group().shared().around(member.over()),
                    member.definition().type());
          }
          List<Step> premises = new ArrayList<>(members(e.group()));
          premises.add(after.of(e.body()));
          return premises;
        });
  }

  private String ruleFor(Group group) {
    return Paper.recursion(
        setting.system(), group, !callsIn(group).isEmpty(), isPolymorphic(group));
  }

  /** The types at which the members of a group use each other. */
  private Map<Binder, List<Type>> callsIn(Group group) {
    Map<Binder, List<Type>> calls = new HashMap<>();
    Set<Binder> members = group.members().stream().map(Binding::binder).collect(Collectors.toSet());
    for (Binding member : group.members()) {
      Cores.forEach(
          member.definition(),
          part -> {
            if (part instanceof Core.Variable call && members.contains(call.binder())) {
              calls.computeIfAbsent(call.binder(), name -> new ArrayList<>()).add(call.type());
            }
          });
    }
    return calls;
  }

  /** Whether the rule gives the names of a group their schemes inside it. */
  private boolean isPolymorphic(Group group) {
    return switch (paper) {
      case DAMIANI -> group.rule() == Group.Rule.RECP || group.rule() == Group.Rule.OTHER;
      case FIGUEIREDO_CAMARAO -> setting.system() == TypeSystem.MYCROFT;
      case TATSUTA_DAMIANI -> group.members().size() > 1;
      default -> isCalledAtInstances(group);
    };
  }

  /**
   * Whether a call changes a variable of its definition, or a part of the group quantifies one,
   * which only a scheme allows.
   */
  private boolean isCalledAtInstances(Group group) {
    Set<Type> changed = new HashSet<>();
    Map<Binder, List<Type>> calls = callsIn(group);
    for (Binding member : group.members()) {
      calls
          .getOrDefault(member.binder(), List.of())
          .forEach(call -> changed.addAll(Images.of(member.definition().type(), call).keySet()));
      Cores.forEach(
          member.definition(),
          part -> {
            if (group.members().stream()
                .anyMatch(
                    callee ->
                        (part instanceof Core.Generalisation || !Names.bindingsOf(part).isEmpty())
                            && Cores.mentions(part, callee.binder()))) {
              changed.addAll(
                  part instanceof Core.Generalisation general
                      ? general.variables()
                      : Names.bindingsOf(part).stream()
                          .flatMap(binding -> binding.over().variables().stream())
                          .toList());
            }
          });
    }
    return group.members().stream()
        .anyMatch(
            member ->
                member.definition().type().is(Head.FORALL)
                    || !Collections.disjoint(member.over().variables(), changed));
  }

  private List<Step> members(Group group) {
    boolean isPolymorphic = isPolymorphic(group);
    boolean isByUse = !isPolymorphic && !paper.isExplicit();
    Rules inner = inside(group.shared());
    for (Binding member : group.members()) {
      inner =
          inner.with(
              member.binder(),
              isPolymorphic ? member.over() : Abstraction.NONE,
              isByUse ? null : member.definition().type());
    }
    List<Step> premises = new ArrayList<>();
    for (Binding member : group.members()) {
      premises.add(
          isPolymorphic
              ? inner.definition(member)
              : inner.inside(member.over()).of(member.definition()));
    }
    return premises;
  }

  /**
   * Tatsuta and Damiani: s1 takes the body's type to that of the calls, and s2 to that of the
   * whole.
   */
  private String substitutions(Core.Rec e) {
    if (paper != Paper.TATSUTA_DAMIANI) {
      return "";
    }
    Type body = e.binding().definition().type();
    Type call = callsIn(e.group()).getOrDefault(e.binding().binder(), List.of(body)).get(0);
    String first = "s1 = " + Images.print(Images.of(body, call), setting.printer()::print);
    return setting.system() == TypeSystem.BRNI
        ? first
        : first + ", s2 = " + Images.print(Images.of(body, e.type()), setting.printer()::print);
  }

  @Override
  public Step generalisation(Core.Generalisation e) {
    return fromParts(paper.generalisation, e);
  }

  @Override
  public Step instance(Core.Instance e) {
    return instantiated(of(e.term()), e.type());
  }

  @Override
  public Step conjunction(Core.Conjunction e) {
    return step(paper.instance, e, () -> List.of(definition(e.binding())));
  }

  @Override
  public Step bundle(Core.Bundle e) {
    throw new IllegalArgumentException("Only the back end has bundles.");
  }

  @Override
  public Step pick(Core.Pick e) {
    throw new IllegalArgumentException("Only the back end has bundles.");
  }
}
