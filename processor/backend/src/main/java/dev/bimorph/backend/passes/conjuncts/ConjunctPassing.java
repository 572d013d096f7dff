package dev.bimorph.backend.passes.conjuncts;

import static java.util.Objects.requireNonNull;

import dev.bimorph.backend.abi.Bundles;
import dev.bimorph.backend.passes.conjuncts.SplitNames.Conjunct;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeComparison;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.CheckedGroup;
import dev.bimorph.language.core.kernel.Premises;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Group;
import dev.bimorph.language.core.tree.TypedGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Lets Java pass a different value for each conjunct of a parameter.
 *
 * <p>A term passes one value for all conjuncts, so a definition whose type has none runs as it is
 * written. Where the type has some, each such parameter takes a <em>bundle</em>, which is either
 * one value or one for each conjunct, and each use picks the conjunct that types it.
 *
 * <pre>
 * before: fun f -> let x = f 0 in (x 1, x true)
 * after:  fun f -> let f1 = pick 0 f in let f2 = pick 1 f in
 *                  let part[f] = f 0 in let x1 = part[f1] in let x2 = part[f2] in (x1 1, x2 true)
 * </pre>
 *
 * <p>Nothing is copied. A definition that is needed at several choices of conjuncts gets
 * parameters, written in brackets above, in the place of its needs. It still runs where it stands,
 * and lowering makes each of its parts run once for each different choice of the values that the
 * part depends on. If all values are the same, that is once.
 */
public final class ConjunctPassing {
  /**
   * An abstraction with parameters in the place of its needs on split names.
   *
   * @param inside the conjuncts that those names have within it
   * @param parameters the same, in the order of the needs
   */
  private record ParameterisedAbstraction(
      Abstraction over, Map<Binder, List<Conjunct>> inside, List<Conjunct> parameters) {}

  private final SplitNames names = new SplitNames();

  /** For each definition in scope, the needs that its uses state, as they were before. */
  private final Map<Binder, List<Abstraction.Need>> needsOf = new HashMap<>();

  /** Those of the part that has been rewritten so far, within the nearest definition. */
  private Set<RequiredChoice> demands = new LinkedHashSet<>();

  private ConjunctPassing() {}

  /** Whether the type of some member has conjuncts. */
  public static boolean appliesTo(TypedGroup core) {
    return core.published().stream()
        .anyMatch(member -> member.typing().type().has(Type.Feature.INTERSECTION));
  }

  /** The kernel checks what comes out, as it checked what goes in. */
  public static CheckedGroup rewrite(CheckedGroup group) {
    TypedGroup core = group.core();
    if (!appliesTo(core)) {
      return group;
    }
    Premises before = group.premises();
    ConjunctPassing pass = new ConjunctPassing();
    List<Binding> bindings =
        core.bindings().stream()
            .map(binding -> binding.with(pass.term(binding.definition())))
            .toList();
    List<TypedGroup.Published> published = new ArrayList<>();
    for (TypedGroup.Published member : core.published()) {
      Typing typing = new Typing(member.typing().free(), Bundles.passing(member.typing().type()));
      published.add(new TypedGroup.Published(member.definition(), typing, member.binding()));
    }
    Map<Binder, Type> definitions = new HashMap<>(before.definitions());
    definitions.replaceAll((name, type) -> Bundles.passing(type));
    Premises after =
        new Premises(definitions, before.imperative(), before.mutable(), before.steps());
    return CheckedGroup.of(
        new TypedGroup(bindings, published), after, ConjunctPassing.class.getSimpleName());
  }

  private Core term(Core term) {
    return term(term, term.type());
  }

  /** Rewrites a term so that its parameters take their conjuncts in the order of {@code wanted}. */
  private Core term(Core term, Type wanted) {
    if (term instanceof Core.Instance instance) {
      return term(instance.term(), wanted);
    } else if (term instanceof Core.Lambda lambda) {
      return lambda(lambda, wanted, List.of());
    } else if (term instanceof Core.Let let) {
      return let(let, wanted);
    } else if (term instanceof Core.LetRec let) {
      return group(
          let.group(),
          () -> term(let.body(), wanted),
          (group, body) -> new Core.LetRec(let.span(), group, body));
    }
    return reordered(atItsOwnType(term), term.type(), wanted);
  }

  private Core atItsOwnType(Core term) {
    if (term instanceof Core.Variable use) {
      return names.isSplit(use.binder())
          ? names.use(use.span(), use.binder(), use.type())
          : withArguments(use);
    } else if (term instanceof Core.Application call) {
      // One argument at a time, because `f a` may be shared between choices where `f a b` is not.
      Core result = term(call.function());
      for (Core argument : call.arguments()) {
        result =
            new Core.Application(
                call.span(), result, List.of(term(argument)), result.type().part(1));
      }
      return result;
    } else if (term instanceof Core.Rec rec) {
      return group(
          rec.group(),
          () -> withArguments(rec.result()),
          (group, use) -> new Core.Rec(rec.span(), group, use));
    } else if (term instanceof Core.Conjunction argument) {
      return conjunction(argument, Binder.local("argument"), values -> values);
    }
    return Cores.mapChildren(term, this::term);
  }

  /** The conjuncts are picked after the last of several lambdas, which so stay one function. */
  private Core lambda(Core.Lambda lambda, Type wanted, List<Binding> picks) {
    Span span = lambda.span();
    Type parameter = Bundles.passing(wanted).part(0);
    List<Conjunct> conjuncts = new ArrayList<>();
    List<Binding> morePicks = new ArrayList<>(picks);
    for (int i = 0; parameter.hasConjuncts() && i < parameter.parts().size(); i++) {
      conjuncts.add(Conjunct.fresh(lambda.parameter(), i, parameter.part(i)));
      Core pick =
          new Core.Pick(
              new Core.Variable(span, lambda.parameter(), parameter), i, parameter.part(i));
      morePicks.add(new Binding(conjuncts.get(i).variable(), Abstraction.NONE, pick));
    }
    Core next = withoutInstances(lambda.body());
    Core body =
        names.with(
            conjuncts.isEmpty() ? Map.of() : Map.of(lambda.parameter(), conjuncts),
            () ->
                next instanceof Core.Lambda inner
                    ? lambda(inner, wanted.part(1), morePicks)
                    : within(morePicks, term(next, wanted.part(1))));
    return new Core.Lambda(span, lambda.parameter(), body, Type.arrow(parameter, body.type()));
  }

  private static Core withoutInstances(Core term) {
    return term instanceof Core.Instance instance ? withoutInstances(instance.term()) : term;
  }

  private static Core within(List<Binding> lets, Core body) {
    Core result = body;
    for (int i = lets.size() - 1; i >= 0; i--) {
      result = new Core.Let(body.span(), lets.get(i), result);
    }
    return result;
  }

  /**
   * Adapts a function that is no lambda. Before: {@code g}, at {@code t & u -> r}. After, for
   * {@code u & t -> r}: {@code let h = g in fun x -> h (bundle (pick 1 x) (pick 0 x))}.
   */
  private Core reordered(Core function, Type from, Type to) {
    if (takesAlike(from, to)) {
      return from.equals(to) ? function : new Core.Instance(function, Bundles.passing(to));
    }
    Span span = function.span();
    Binder h = Binder.local("function");
    Binder x = Binder.local("x");
    Core call =
        new Core.Application(
            span,
            new Core.Variable(span, h, from),
            List.of(new Core.Variable(span, x, from.part(0))),
            from.part(1));
    return new Core.Let(
        span, new Binding(h, Abstraction.NONE, function), term(new Core.Lambda(span, x, call, to)));
  }

  /** A parameter of one conjunct is never given a bundle, so any function can take its argument. */
  private boolean takesAlike(Type from, Type to) {
    return from.equals(to)
        || !to.has(Type.Feature.INTERSECTION)
        || ((!to.part(0).hasConjuncts() || TypeComparison.isSame(from.part(0), to.part(0)))
            && takesAlike(from.part(1), to.part(1)));
  }

  /**
   * Each need on a split name becomes an argument: the variable for the conjunct that is needed.
   */
  private Core.Variable withArguments(Core.Variable use) {
    List<Type> needs = new ArrayList<>();
    List<Conjunct> choice = new ArrayList<>();
    for (int i = 0; i < use.needs().size(); i++) {
      Binder name = requireNonNull(needsOf.get(use.binder())).get(i).name();
      if (names.isSplit(name)) {
        choice.add(names.find(name, use.needs().get(i)));
      } else {
        needs.add(use.needs().get(i));
      }
    }
    if (!choice.isEmpty()) {
      demands.add(new RequiredChoice(use.binder(), choice));
    }
    return new Core.Variable(
        use.span(), use.binder(), needs, at(use.span(), choice), Bundles.passing(use.type()));
  }

  private static List<Core.Variable> at(Span span, List<Conjunct> choice) {
    return choice.stream().map(conjunct -> conjunct.at(span)).toList();
  }

  private ParameterisedAbstraction open(Abstraction over) {
    List<Abstraction.Need> needs = new ArrayList<>();
    List<Conjunct> parameters = new ArrayList<>();
    Map<Binder, List<Conjunct>> inside = new HashMap<>();
    for (Abstraction.Need need : over.needs()) {
      if (names.isSplit(need.name())) {
        List<Conjunct> ofName = inside.computeIfAbsent(need.name(), name -> new ArrayList<>());
        ofName.add(Conjunct.fresh(need.name(), ofName.size(), need.type()));
        parameters.add(ofName.get(ofName.size() - 1));
      } else {
        needs.add(need);
      }
    }
    List<Abstraction.Need> passed =
        parameters.stream()
            .map(each -> new Abstraction.Need(each.variable(), each.type()))
            .toList();
    return new ParameterisedAbstraction(
        new Abstraction(over.variables(), needs, passed), inside, parameters);
  }

  /**
   * A definition that has been rewritten, and the demands that it makes in terms of its parameters.
   */
  private record Rewritten(
      ParameterisedAbstraction opened, Core definition, Set<RequiredChoice> demands) {}

  private Rewritten definition(Core definition, ParameterisedAbstraction opened) {
    Set<RequiredChoice> outer = demands;
    demands = new LinkedHashSet<>();
    Rewritten rewritten =
        new Rewritten(opened, names.with(opened.inside(), () -> term(definition)), demands);
    demands = outer;
    return rewritten;
  }

  /** A definition that runs at some choice demands, at that choice, whatever it uses. */
  private void runsAt(
      List<Conjunct> parameters, List<Conjunct> choice, Set<RequiredChoice> inside) {
    inside.forEach(demand -> demands.add(demand.outside(parameters, choice)));
  }

  /**
   * Takes out the choices at which a definition has been demanded. One without parameters has one.
   */
  private List<List<Conjunct>> takeChoices(Binder definition) {
    List<List<Conjunct>> choices =
        demands.stream()
            .filter(demand -> demand.definition().equals(definition))
            .map(RequiredChoice::choice)
            .collect(Collectors.toList());
    demands.removeIf(demand -> demand.definition().equals(definition));
    return choices;
  }

  private static List<List<Core.Variable>> evaluations(
      Core definition, List<List<Conjunct>> choices) {
    return choices.stream().map(choice -> at(definition.span(), choice)).toList();
  }

  private List<Core.Variable> witnesses(Binding binding) {
    return binding.witnesses().stream().map(this::withArguments).toList();
  }

  private Core let(Core.Let let, Type wanted) {
    Binding binding = let.binding();
    if (binding.definition() instanceof Core.Conjunction several) {
      return conjunction(
          several,
          binding.binder(),
          values ->
              values instanceof Core.Bundle bundle
                  ? names.with(
                      Map.of(
                          binding.binder(),
                          bundle.values().stream()
                              .map(v -> new Conjunct(v.binder(), v.type()))
                              .toList()),
                      () -> term(let.body(), wanted))
                  : new Core.Let(let.span(), binding.with(values), term(let.body(), wanted)));
    }
    Rewritten own = definition(binding.definition(), open(binding.over()));
    if (own.opened().parameters().isEmpty()) {
      demands.addAll(own.demands());
    }
    needsOf.put(binding.binder(), binding.over().needs());
    List<Core.Variable> witnesses = witnesses(binding);
    Core body = term(let.body(), wanted);
    List<List<Conjunct>> choices =
        own.opened().parameters().isEmpty() ? List.of() : takeChoices(binding.binder());
    choices.forEach(choice -> runsAt(own.opened().parameters(), choice, own.demands()));
    return new Core.Let(
        let.span(),
        new Binding(
            binding.binder(),
            own.opened().over(),
            own.definition(),
            witnesses,
            evaluations(let, choices)),
        body);
  }

  /**
   * One term at several conjuncts. If they all need the same values it stays one value. Otherwise
   * each gets a variable, and {@code scope} gets the bundle of those.
   */
  private Core conjunction(Core.Conjunction e, Binder name, UnaryOperator<Core> scope) {
    Binding part = e.binding();
    if (part.definition() instanceof Core.Variable alias && names.isSplit(alias.binder())) {
      return scope.apply(names.use(e.span(), alias.binder(), e.type()));
    }
    needsOf.put(part.binder(), part.over().needs());
    List<Core.Variable> uses = e.conjuncts().stream().map(this::withArguments).toList();
    List<List<Conjunct>> choices = takeChoices(part.binder());
    Rewritten own = definition(part.definition(), open(part.over()));
    choices.forEach(choice -> runsAt(own.opened().parameters(), choice, own.demands()));
    Binding shared = new Binding(part.binder(), own.opened().over(), own.definition());
    if (choices.isEmpty()) {
      demands.addAll(own.demands());
      return scope.apply(new Core.Conjunction(shared, uses));
    }
    List<Binding> lets = new ArrayList<>(List.of(shared));
    List<Conjunct> values = new ArrayList<>();
    for (Core.Variable use : uses) {
      values.add(Conjunct.fresh(name, values.size(), use.type()));
      lets.add(new Binding(values.get(values.size() - 1).variable(), Abstraction.NONE, use));
    }
    return within(lets, scope.apply(new Core.Bundle(e.span(), at(e.span(), values))));
  }

  /** The members are rewritten first, since the body may bind their names again. */
  private <T extends Core> Core group(
      Group group, Supplier<T> body, BiFunction<Group, T, Core> whole) {
    ParameterisedAbstraction shared = open(group.shared());
    List<Binding> members = group.members();
    members.forEach(member -> needsOf.put(member.binder(), member.over().needs()));
    List<Rewritten> own =
        names.with(
            shared.inside(),
            () ->
                members.stream()
                    .map(member -> definition(member.definition(), open(member.over())))
                    .toList());
    members.forEach(
        member -> needsOf.put(member.binder(), group.shared().around(member.over()).needs()));
    List<List<Core.Variable>> witnesses = members.stream().map(this::witnesses).toList();
    T inside = body.get();
    List<List<List<Conjunct>>> choices = choicesOf(members, own, shared);
    List<Binding> rewritten = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Rewritten member = own.get(i);
      rewritten.add(
          new Binding(
              members.get(i).binder(),
              member.opened().over(),
              member.definition(),
              witnesses.get(i),
              evaluations(inside, choices.get(i))));
    }
    return whole.apply(new Group(shared.over(), rewritten), inside);
  }

  /**
   * The choices at which each member runs where the group stands. Every member must run, so one
   * that the body does not demand takes a choice from the members that it does. Any further choice
   * that a member demands of another is computed when it is first read.
   */
  private List<List<List<Conjunct>>> choicesOf(
      List<Binding> members, List<Rewritten> own, ParameterisedAbstraction shared) {
    Map<Binder, List<List<Conjunct>>> choices = new LinkedHashMap<>();
    members.forEach(member -> choices.put(member.binder(), takeChoices(member.binder())));
    if (!shared.parameters().isEmpty()) {
      List<List<Conjunct>> all =
          choices.values().stream().flatMap(List::stream).distinct().toList();
      choices.replaceAll((name, some) -> all);
    }
    Set<Integer> done = new HashSet<>();
    for (int before = -1; before < done.size(); ) {
      before = done.size();
      for (int i = 0; i < members.size(); i++) {
        Rewritten member = own.get(i);
        List<Conjunct> parameters =
            shared.parameters().isEmpty() ? member.opened().parameters() : shared.parameters();
        List<List<Conjunct>> chosen =
            parameters.isEmpty()
                ? List.of(List.of())
                : requireNonNull(choices.get(members.get(i).binder()));
        if (!chosen.isEmpty() && done.add(i)) {
          chosen.forEach(choice -> runsAt(parameters, choice, member.demands()));
          demands.removeIf(demand -> takenByAMember(demand, choices));
        }
      }
    }
    return List.copyOf(choices.values());
  }

  private static boolean takenByAMember(
      RequiredChoice demand, Map<Binder, List<List<Conjunct>>> choices) {
    List<List<Conjunct>> ofMember = choices.get(demand.definition());
    if (ofMember != null && ofMember.isEmpty()) {
      ofMember.add(demand.choice());
    }
    return ofMember != null;
  }
}
