package dev.bimorph.language.core.kernel;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.core.kernel.Environment.Entry;
import dev.bimorph.language.core.kernel.Refusal.Rule;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Group;
import dev.bimorph.language.core.tree.TypedGroup;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * The typing rules of the core, one method for each form. Each checks a node's parts, and then that
 * the type which the node states follows from theirs; it returns that type.
 */
public final class Kernel implements Core.Visitor<Type> {
  private final Premises premises;
  private final TypeRelations types;
  private final Environment environment;
  private final Purity purity;
  private final Equations equations;

  private Kernel(Premises premises) {
    this.premises = premises;
    this.types = new TypeRelations(premises.steps());
    this.environment = new Environment(types);
    this.purity = new Purity(premises);
    this.equations = new Equations(types);
  }

  /** Throws a {@link Refusal} unless the definitions have the typings that they publish. */
  public static void check(TypedGroup group, Premises premises) {
    Kernel kernel = new Kernel(premises);
    premises.definitions().forEach(kernel.environment::addDefinition);
    Core first = group.bindings().get(0).definition();
    kernel.group(
        new Group(Abstraction.NONE, group.bindings()),
        first,
        () -> group.published().forEach(each -> kernel.published(each, first)));
  }

  /** Without references it does not matter where a result's quantifier stands. */
  private void published(TypedGroup.Published published, Core where) {
    Entry entry = lookUp(published.binding(), where);
    Type type = published.typing().type();
    for (Type rest = type; rest.is(Head.ARROW) && !rest.isSimple(); rest = rest.part(1).body()) {
      require(purity.mayTake(rest.part(0)), Rule.VALUE_RESTRICTION, where);
    }
    // Its users take each variable for any type, so none may be that of a reference which exists.
    require(
        !premises.imperative() || environment.mayQuantify(types.freeVariables(type)),
        Rule.VALUE_RESTRICTION,
        where);
    boolean holds =
        types.instantiates(entry.scheme, type)
            || (!premises.imperative()
                && types.instantiates(entry.scheme, types.withResultsOpened(type)));
    require(
        holds && entry.neededNames.isEmpty() && entry.parameters == 0, Rule.PUBLISHED_TYPE, where);
  }

  static void require(boolean holds, Rule rule, Core where) {
    if (!holds) {
      throw new Refusal(rule, where);
    }
  }

  private Type typeOf(Core term) {
    types.step();
    return term.accept(this);
  }

  private void requireType(Core part, Type type) {
    require(types.equal(typeOf(part), type), Rule.TYPE, part);
  }

  private void bind(Binder name, Type type) {
    environment.add(name, new Entry(type, 0));
  }

  private Entry lookUp(Binder name, Core where) {
    Entry entry = environment.find(name);
    if (entry == null) {
      throw new Refusal(Rule.SCOPE, where);
    }
    return entry;
  }

  /** One substitution must give the use's type, its needs and the types of its arguments. */
  @Override
  public Type variable(Core.Variable e) {
    Entry entry = lookUp(e.binder(), e);
    entry.onUse.run();
    require(
        e.needs().size() == entry.neededNames.size() && e.arguments().size() == entry.parameters,
        Rule.NEEDS,
        e);
    for (int i = 0; i < e.needs().size(); i++) {
      Binder name = entry.neededNames.get(i);
      require(lookUp(name, e).value.equals(entry.neededValues.get(i)), Rule.SCOPE, e);
      variable(new Core.Variable(e.span(), name, e.needs().get(i)));
    }
    Type instance = Type.arrows(e.needs(), Type.arrows(typesOf(e.arguments()), e.type()));
    require(!e.type().is(Head.BUNDLE) || entry.scheme.is(Head.BUNDLE), Rule.INSTANCE, e);
    require(types.provides(entry.scheme, instance), Rule.INSTANCE, e);
    return e.type();
  }

  private List<Type> typesOf(List<? extends Core> terms) {
    List<Type> found = new ArrayList<>(terms.size());
    for (Core term : terms) {
      found.add(typeOf(term));
    }
    return found;
  }

  @Override
  public Type primitive(Core.Primitive e) {
    require(e.constant().arity() > 0, Rule.ARGUMENT, e); // Else it would run, and be no value.
    return constant(e.constant(), List.of(), e);
  }

  @Override
  public Type operation(Core.Operation e) {
    require(e.operands().size() == e.constant().arity(), Rule.ARGUMENT, e);
    return constant(e.constant(), typesOf(e.operands()), e);
  }

  private Type constant(Constant constant, List<Type> operands, Core e) {
    require(purity.mayUse(constant), Rule.VALUE_RESTRICTION, e);
    Matching instance = new Matching(types, true);
    Type rest = typeOfConstant(constant, e);
    for (Type operand : operands) {
      require(instance.matches(rest.part(0), operand), Rule.ARGUMENT, e);
      rest = rest.part(1);
    }
    require(instance.matches(rest, e.type()), Rule.INSTANCE, e);
    return e.type();
  }

  private static Type typeOfConstant(Constant constant, Core where) {
    if (constant instanceof Constant.OfFixedType fixed && !(fixed instanceof Constant.StandIn)) {
      return fixed.type();
    } else if (constant instanceof Constant.Literal literal) {
      return Type.of(literal.head());
    } else if (constant instanceof Constant.Ascription ascription) {
      return Type.arrow(ascription.type(), ascription.type());
    }
    // The other forms are nodes, or choices that should have been made.
    require(constant instanceof Constant.ListOf, Rule.TYPE, where);
    return ((Constant.ListOf) constant).type();
  }

  @Override
  public Type lambda(Core.Lambda e) {
    require(e.type().is(Head.ARROW), Rule.TYPE, e);

    int scope = environment.enter();
    bind(e.parameter(), e.parameterType());
    requireType(e.body(), e.type().part(1));
    environment.leave(scope);
    return e.type();
  }

  @Override
  public Type application(Core.Application e) {
    Type rest = typeOf(e.function());
    for (Core argument : e.arguments()) {
      require(
          rest.is(Head.ARROW) && types.provides(typeOf(argument), rest.part(0)),
          Rule.ARGUMENT,
          argument);
      rest = rest.part(1);
    }
    require(types.equal(rest, e.type()), Rule.TYPE, e);
    return e.type();
  }

  @Override
  public Type conditional(Core.If e) {
    requireType(e.condition(), Type.BOOL);
    requireType(e.then(), e.type());
    requireType(e.otherwise(), e.type());
    return e.type();
  }

  @Override
  public Type match(Core.Match e) {
    Type scrutinee = typeOf(e.scrutinee());
    for (Core.Arm arm : e.arms()) {
      int scope = environment.enter();
      int assumed = equations.enter();
      environment.fix(scrutinee); // A name can be only as polymorphic as the value already is.
      new PatternRules(types, environment, equations, e)
          .namesOf(arm.pattern(), scrutinee)
          .forEach(this::bind);
      if (arm.guard() != null) {
        requireType(arm.guard(), Type.BOOL);
      }
      requireType(arm.body(), e.type());
      equations.leave(assumed);
      environment.leave(scope);
    }
    require(new Exhaustiveness(types, equations).holdsOf(e, scrutinee), Rule.MISSING_ARM, e);
    return e.type();
  }

  @Override
  public Type attempt(Core.Try e) {
    requireType(e.body(), e.type());
    for (Core.Handler handler : e.handlers()) {
      int scope = environment.enter();
      bind(handler.binder(), handler.caught().type());
      requireType(handler.body(), e.type());
      environment.leave(scope);
    }
    return e.type();
  }

  @Override
  public Type object(Core.ObjectLiteral e) {
    require(
        e.type().is(Head.object(e.slots().stream().map(Core.Slot::label).toList())), Rule.TYPE, e);
    e.slots().forEach(slot -> slot(slot, e));
    return e.type();
  }

  @Override
  public Type selection(Core.Selection e) {
    require(types.equal(memberOf(typeOf(e.object()), e.label(), e), e.type()), Rule.TYPE, e);
    return e.type();
  }

  @Override
  public Type update(Core.Update e) {
    requireType(e.object(), e.type());
    slot(e.slot(), e);
    return e.type();
  }

  private void slot(Core.Slot slot, Core object) {
    int scope = environment.enter();
    if (slot.self() != null) {
      bind(slot.self(), object.type());
    }
    requireType(slot.body(), memberOf(object.type(), slot.label(), object));
    environment.leave(scope);
  }

  private static Type memberOf(Type object, String label, Core where) {
    require(object.head().isObject() && object.head().labels().contains(label), Rule.TYPE, where);
    return object.part(object.head().labels().indexOf(label));
  }

  @Override
  public Type let(Core.Let e) {
    let(e.binding(), () -> requireType(e.body(), e.type()));
    return e.type();
  }

  private void let(Binding binding, Runnable body) {
    definition(binding);
    int scope = environment.enter();
    Set<Binding> used = Collections.newSetFromMap(new IdentityHashMap<>(2));
    declare(binding, Abstraction.NONE, () -> used.add(binding));
    usesAtItsPlace(binding);
    body.run();
    environment.leave(scope);
    require(binding.over().needs().isEmpty() || !used.isEmpty(), Rule.NEEDS, binding.definition());
  }

  private void definition(Binding binding) {
    Core definition = binding.definition();
    require(
        binding.over().variables().isEmpty() || purity.mayGeneralise(definition),
        Rule.VALUE_RESTRICTION,
        definition);
    int scope = assume(binding.over(), definition);
    typeOf(definition);
    environment.leave(scope);
  }

  /** Enters an abstraction, inside which a needed name has just the types that are needed of it. */
  private int assume(Abstraction over, Core where) {
    require(environment.mayQuantify(over.variables()), Rule.GENERALISATION, where);
    int scope = environment.enter();
    if (over.needs().isEmpty() && over.parameters().isEmpty()) {
      return scope;
    }
    Map<Binder, List<Type>> conjuncts = new HashMap<>();
    over.needs()
        .forEach(
            need ->
                conjuncts.computeIfAbsent(need.name(), name -> new ArrayList<>()).add(need.type()));
    conjuncts.forEach(
        (name, needed) -> {
          Entry entry = new Entry(Type.intersection(needed), 0);
          entry.value = lookUp(name, where).value;
          environment.add(name, entry);
        });
    over.parameters().forEach(parameter -> bind(parameter.name(), parameter.type()));
    return scope;
  }

  /** Gives a definition's name its scheme: what its group abstracts, and then what it does. */
  private void declare(Binding binding, Abstraction shared, Runnable onUse) {
    Abstraction own = binding.over();
    Abstraction over =
        new Abstraction(
            joined(shared.variables(), own.variables()),
            joined(shared.needs(), own.needs()),
            joined(shared.parameters(), own.parameters()));
    List<Type> leading = new ArrayList<>();
    for (Abstraction.Need need : over.needs()) {
      leading.add(need.type());
    }
    for (Abstraction.Need parameter : over.parameters()) {
      leading.add(parameter.type());
    }
    Entry entry =
        new Entry(
            Type.forall(over.variables(), Type.arrows(leading, binding.definition().type())),
            over.parameters().size());
    for (Abstraction.Need need : over.needs()) {
      entry.neededNames.add(need.name());
      entry.neededValues.add(lookUp(need.name(), binding.definition()).value);
    }
    entry.onUse = onUse;
    environment.add(binding.binder(), entry);
  }

  private static <T> List<T> joined(List<T> outer, List<T> inner) {
    return outer.isEmpty() ? inner : Stream.concat(outer.stream(), inner.stream()).toList();
  }

  private void usesAtItsPlace(Binding binding) {
    binding.witnesses().forEach(this::variable);
    Entry entry = lookUp(binding.binder(), binding.definition());
    for (List<Core.Variable> arguments : binding.evaluations()) {
      List<Type> parameters = new ArrayList<>();
      Type rest = entry.scheme.body().after(entry.neededNames.size());
      for (; parameters.size() < entry.parameters; rest = rest.part(1)) {
        parameters.add(rest.part(0));
      }
      Type general = Type.forall(entry.scheme.bound(), Type.arrows(parameters, Type.UNIT));
      require(
          types.instantiates(general, Type.arrows(typesOf(arguments), Type.UNIT)),
          Rule.ARGUMENT,
          binding.definition());
    }
  }

  @Override
  public Type rec(Core.Rec e) {
    require(
        e.group().members().size() == 1 && e.result().binder().equals(e.binding().binder()),
        Rule.SCOPE,
        e);
    group(e.group(), e, () -> variable(e.result()));
    return e.type();
  }

  @Override
  public Type letRec(Core.LetRec e) {
    group(e.group(), e, () -> requireType(e.body(), e.type()));
    return e.type();
  }

  /**
   * Every member runs, so the needs of each must be met: by a use in the body, or by one in a
   * member whose own are met. Members are therefore checked in the order in which uses reach them.
   */
  private void group(Group group, Core where, Runnable body) {
    List<Binding> members = group.members();
    Set<Integer> reached = new HashSet<>();
    Deque<Integer> unchecked = new ArrayDeque<>();
    IntConsumer reach =
        index -> {
          if (reached.add(index)) {
            unchecked.add(index);
          }
        };
    int scope = environment.enter();
    declareAll(members, group.shared(), reach);
    members.forEach(this::usesAtItsPlace);
    body.run();
    environment.leave(scope);
    require(group.shared().needs().isEmpty() || !reached.isEmpty(), Rule.NEEDS, where);

    scope = assume(group.shared(), where);
    declareAll(members, Abstraction.NONE, reach);
    for (int i = 0; i < members.size(); i++) {
      Binding member = members.get(i);
      require(
          group.shared().variables().isEmpty() || purity.mayGeneralise(member.definition()),
          Rule.VALUE_RESTRICTION,
          where);
      if (member.over().needs().isEmpty()) {
        reach.accept(i);
      }
    }
    while (!unchecked.isEmpty()) {
      definition(members.get(unchecked.remove()));
    }
    require(reached.size() == members.size(), Rule.NEEDS, where);
    environment.leave(scope);
  }

  private void declareAll(List<Binding> members, Abstraction shared, IntConsumer onUse) {
    for (int i = 0; i < members.size(); i++) {
      int index = i;
      declare(members.get(i), shared, () -> onUse.accept(index));
    }
  }

  @Override
  public Type generalisation(Core.Generalisation e) {
    require(environment.mayQuantify(e.variables()), Rule.GENERALISATION, e);
    require(purity.mayGeneralise(e.term()), Rule.VALUE_RESTRICTION, e);
    Type body = typeOf(e.term());
    List<Type> parts = Type.forall(e.variables(), body).parts();
    require(e.type().is(Head.FORALL) && e.type().parts().equals(parts), Rule.TYPE, e);
    return e.type();
  }

  @Override
  public Type instance(Core.Instance e) {
    Type own = typeOf(e.term());
    require(
        e.evidence() == null
            ? types.subsumes(own, e.type()) || equations.equate(own, e.type())
            : types.proves(e.evidence(), own, e.type()),
        Rule.INSTANCE,
        e);
    return e.type();
  }

  /** An intersection is one value, so each conjunct is the same name, with nothing passed to it. */
  @Override
  public Type conjunction(Core.Conjunction e) {
    for (Core.Variable conjunct : e.conjuncts()) {
      require(
          conjunct.binder().equals(e.binding().binder()) && conjunct.arguments().isEmpty(),
          Rule.TYPE,
          e);
    }
    let(
        e.binding(),
        () ->
            require(
                types.equal(Type.intersection(typesOf(e.conjuncts())), e.type()), Rule.TYPE, e));
    return e.type();
  }

  @Override
  public Type bundle(Core.Bundle e) {
    require(types.equal(Type.of(Head.BUNDLE, typesOf(e.values())), e.type()), Rule.TYPE, e);
    return e.type();
  }

  /** Bundles do not nest: one whose values are all the same is held as just that value. */
  @Override
  public Type pick(Core.Pick e) {
    Type bundle = typeOf(e.bundle());
    require(
        bundle.is(Head.BUNDLE)
            && !e.type().is(Head.BUNDLE)
            && e.index() < bundle.parts().size()
            && types.equal(bundle.part(e.index()), e.type()),
        Rule.TYPE,
        e);
    return e.type();
  }
}
