package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Group;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.core.tree.TypedPattern;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.calls.PartialTypes;
import dev.bimorph.language.syntax.definition.Declared;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads a core that was inferred with stand-ins back into a graph of types, on which the choices
 * can go on unifying. It notes the instance at which each stand-in is used, and ties each use of a
 * polymorphic name to its definition through {@link Instances}.
 */
final class CoreReader {
  /**
   * Which uses of one parameter are taken to have one type, where the system would let them differ.
   */
  enum Joining {
    NONE,
    /** Those at which it is no function. */
    DATA,
    /**
     * Also the functions, if the parameter is quantified. Conjuncts that are functions stay apart.
     */
    ALL
  }

  /** A polymorphic name. {@code needs} are the types at which its definition uses outer names. */
  private record Scheme(Type type, List<Abstraction.Need> needs, boolean isOfValue) {}

  private final PartialTypes types;
  private final Instances instances;
  private final Map<Type, Node> nodes = new HashMap<>();
  private final Map<Binder, Scheme> schemes = new HashMap<>();
  private final Set<Binder> parameters = new HashSet<>();
  private final IdentityHashMap<Constant, Node> choices = new IdentityHashMap<>();

  private final Set<Binder> beingDefined = new HashSet<>();
  private final Map<Span, Type> wildcards = new HashMap<>();
  private final List<Dictionaries.Occurrence> occurrences = new ArrayList<>();

  /** The first use of each parameter that has the type {@code forall a. a}. */
  private final Map<Binder, Type> firstUses = new HashMap<>();

  private final Joining joining;
  private Joining joined = Joining.NONE;

  CoreReader(PartialTypes types, Instances instances, Joining joining) {
    this.joining = joining;
    this.types = types;
    this.instances = instances;
  }

  /** A declared type counts as one more use, whose variables are known to be nothing else. */
  void read(TypedGroup core, List<DefinitionToType> group) {
    group(new Group(Abstraction.NONE, core.bindings()));
    for (int i = 0; i < group.size(); i++) {
      Declared declared = group.get(i).declared();
      if (declared != null) {
        Map<Type, Node> rigid = new HashMap<>();
        declared.typing().type().nodes().stream()
            .filter(Type::isVariable)
            .forEach(variable -> rigid.put(variable, types.graph.rigid()));
        instances.relate(
            new Instances.Use(false, false),
            typeOf(core, i),
            node(declared.typing().type(), rigid));
      }
    }
  }

  /** The type of a member of the group. */
  Node typeOf(TypedGroup core, int member) {
    Binder binder = core.published().get(member).binding();
    return node(
        core.bindings().stream()
            .filter(each -> each.binder().equals(binder))
            .findFirst()
            .orElseThrow()
            .definition()
            .type());
  }

  boolean hasJoinedMoreThan(Joining less) {
    return joined.compareTo(less) > 0;
  }

  Node instanceOf(Choice choice) {
    return choice.isInPattern()
        ? node(requireNonNull(wildcards.get(choice.head)))
        : requireNonNull(choices.get(choice.standIn()));
  }

  /** The uses of polymorphic names. */
  List<Dictionaries.Occurrence> occurrences() {
    return occurrences;
  }

  private Node node(Type type) {
    return node(type, nodes);
  }

  /** Quantifiers are dropped, since {@link Instances} can do without knowing what they bind. */
  private Node node(Type type, Map<Type, Node> known) {
    Node node = known.get(type);
    if (node != null) {
      return node;
    } else if (type.is(Head.FORALL)) {
      return node(type.body(), known);
    }
    Node self = type.isVariable() || type.has(Type.Feature.CYCLE) ? types.graph.variable() : null;
    known.put(type, self);
    if (!type.isVariable()) {
      node =
          types.graph.node(
              type.head(),
              type.parts().stream().map(part -> node(part, known)).toArray(Node[]::new));
      if (self != null) {
        types.unify(self, node);
      }
      known.put(type, node);
    }
    return requireNonNull(known.get(type));
  }

  private void term(Core term) {
    if (term instanceof Core.Variable use) {
      use(use);
    } else if (term instanceof Core.Let let) {
      define(let.binding(), !let.binding().definition().type().body().is(Head.ARROW));
      term(let.body());
    } else if (term instanceof Core.Conjunction conjunction) {
      define(conjunction.binding(), false);
      conjunction.conjuncts().forEach(this::use);
    } else if (term instanceof Core.Rec rec) {
      group(rec.group());
      use(rec.result());
    } else if (term instanceof Core.LetRec let) {
      group(let.group());
      term(let.body());
    } else {
      note(term);
      Cores.children(term).forEach(this::term);
    }
  }

  private void note(Core term) {
    if (term instanceof Core.Operation operation
        && operation.constant() instanceof Constant.StandIn standIn) {
      choice(standIn, Type.arrows(Cores.typesOf(operation.operands()), operation.type()));
    } else if (term instanceof Core.Primitive primitive
        && primitive.constant() instanceof Constant.StandIn standIn) {
      choice(standIn, primitive.type());
    } else if (term instanceof Core.Lambda lambda) {
      parameter(lambda.parameter(), lambda.parameterType());
    } else if (term instanceof Core.Instance instance) {
      instantiated(instance.term().type(), instance.type());
    } else if (term instanceof Core.Application call) {
      Type rest = call.function().type();
      for (Core argument : call.arguments()) {
        instantiated(argument.type(), rest.part(0));
        rest = rest.part(1);
      }
    } else if (term instanceof Core.Match match) {
      match.arms().forEach(arm -> pattern(arm.pattern(), match.scrutinee().type()));
    }
  }

  /** A term that an engine derives twice runs once, so its choices are made once. */
  private void choice(Constant.StandIn standIn, Type instance) {
    Node earlier = choices.putIfAbsent(standIn, node(instance));
    if (earlier != null) {
      types.tryUnify(earlier, node(instance));
    }
  }

  private void parameter(Binder name, Type type) {
    parameters.add(name);
    if (type.has(Type.Feature.FORALL)) {
      schemes.put(name, new Scheme(type, List.of(), false));
    }
    type.conjuncts().forEach(conjunct -> sameData(type.conjuncts().get(0), conjunct));
  }

  /**
   * With conjuncts, each use of a parameter has a type of its own. But what one use says of some
   * data is meant for the others too, unless they contradict it.
   */
  private void sameData(Type one, Type other) {
    if (!one.is(Head.ARROW) && !other.is(Head.ARROW)) {
      join(one, other);
    }
  }

  private void join(Type one, Type other) {
    Joining needed = one.is(Head.ARROW) || other.is(Head.ARROW) ? Joining.ALL : Joining.DATA;
    if (joining.compareTo(needed) >= 0
        && !one.equals(other)
        && types.tryUnify(node(one), node(other))) {
      joined = Collections.max(List.of(joined, needed));
    }
  }

  private void instantiated(Type general, Type instance) {
    if (general.has(Type.Feature.FORALL) && !general.equals(instance)) {
      instances.relate(new Instances.Use(false, false), node(general), node(instance));
    }
  }

  private void pattern(TypedPattern typed, Type given) {
    instantiated(given, typed.type());
    if (typed.pattern() instanceof Pattern.Wildcard) {
      wildcards.putIfAbsent(typed.pattern().span(), typed.type());
    }
    if (typed.pattern() instanceof Pattern.Name name
        && (!typed.variables().isEmpty() || !typed.type().isSimple())) {
      schemes.put(name.binder(), new Scheme(typed.type(), List.of(), true));
    }
    for (int i = 0; i < typed.parts().size(); i++) {
      boolean isRight =
          typed.pattern() instanceof Pattern.Data data && data.constructor() == Builtin.INR;
      TypedPattern part = typed.parts().get(i);
      if (typed.pattern() instanceof Pattern.As) {
        pattern(part, typed.type());
      } else {
        pattern(part, typed.type().isSimple() ? part.type() : typed.type().part(isRight ? 1 : i));
      }
    }
  }

  private void define(Binding binding, boolean isOfValue) {
    term(binding.definition());
    declare(binding, binding.over(), isOfValue);
    binding.witnesses().forEach(this::use);
  }

  private void declare(Binding binding, Abstraction over, boolean isOfValue) {
    Type type = binding.definition().type();
    if (over.variables().isEmpty() && !type.has(Type.Feature.FORALL)) {
      schemes.remove(binding.binder());
    } else {
      schemes.put(binding.binder(), new Scheme(type, over.needs(), isOfValue));
    }
  }

  private void group(Group group) {
    group.members().forEach(member -> declare(member, member.over(), false));
    List<Binder> names = group.members().stream().map(Binding::binder).toList();
    beingDefined.addAll(names);
    group.members().forEach(member -> term(member.definition()));
    names.forEach(beingDefined::remove);
    group.members().forEach(member -> declare(member, group.shared().around(member.over()), false));
    group.members().forEach(member -> member.witnesses().forEach(this::use));
  }

  private void use(Core.Variable variable) {
    Scheme scheme = schemes.get(variable.binder());
    if (scheme == null) {
      return;
    }
    if (parameters.contains(variable.binder()) && scheme.type().body().isVariable()) {
      join(firstUses.computeIfAbsent(variable.binder(), key -> variable.type()), variable.type());
    }
    Instances.Use use =
        new Instances.Use(scheme.isOfValue(), beingDefined.contains(variable.binder()));
    instances.relate(use, node(scheme.type()), node(variable.type()));
    occurrences.add(
        new Dictionaries.Occurrence(
            variable.binder(), variable.span(), node(scheme.type()), node(variable.type())));
    for (int i = 0;
        i < variable.needs().size() && variable.needs().size() == scheme.needs().size();
        i++) {
      Abstraction.Need need = scheme.needs().get(i);
      instances.relate(use, node(need.type()), node(variable.needs().get(i)));
      if (parameters.contains(need.name())) {
        sameData(need.type(), variable.needs().get(i));
      }
    }
  }
}
