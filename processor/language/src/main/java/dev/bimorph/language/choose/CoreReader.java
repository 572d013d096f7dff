package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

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
import dev.bimorph.language.syntax.definition.Declared;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads the evidence off a tentative core: the type of each choice, and the uses of each
 * definition.
 */
final class CoreReader {
  /** A polymorphic name. {@code needs} are the types at which its definition uses outer names. */
  private record Scheme(Type type, List<Abstraction.Need> needs, boolean isOfValue) {}

  private final Evidence evidence;
  private final Instances instances;
  private final Map<Type, Node> nodes = new HashMap<>();
  private final Map<Binder, Scheme> schemes = new HashMap<>();
  private final Set<Binder> parameters = new HashSet<>();
  private final IdentityHashMap<Constant, Node> choices = new IdentityHashMap<>();

  private final boolean joinsConjuncts;
  private boolean hasJoined;

  /** {@code joinsConjuncts} is whether the uses of one parameter are taken to be of one type. */
  CoreReader(Evidence evidence, Instances instances, boolean joinsConjuncts) {
    this.joinsConjuncts = joinsConjuncts;
    this.evidence = evidence;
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
            .forEach(variable -> rigid.put(variable, evidence.graph.rigid()));
        instances.relate(
            new Instances.Use(false), typeOf(core, i), node(declared.typing().type(), rigid));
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

  boolean hasJoined() {
    return hasJoined;
  }

  Node instanceOf(Constant.Tentative standIn) {
    return requireNonNull(choices.get(standIn));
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
    Node self =
        type.isVariable() || type.has(Type.Feature.CYCLE) ? evidence.graph.variable() : null;
    known.put(type, self);
    if (!type.isVariable()) {
      node =
          evidence.graph.node(
              type.head(),
              type.parts().stream().map(part -> node(part, known)).toArray(Node[]::new));
      if (self != null) {
        evidence.unify(self, node);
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
        && operation.constant() instanceof Constant.Tentative standIn) {
      choice(standIn, Type.arrows(Cores.typesOf(operation.operands()), operation.type()));
    } else if (term instanceof Core.Primitive primitive
        && primitive.constant() instanceof Constant.Tentative standIn) {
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
  private void choice(Constant.Tentative standIn, Type instance) {
    Node earlier = choices.putIfAbsent(standIn, node(instance));
    if (earlier != null) {
      evidence.tryUnify(earlier, node(instance));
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
    if (joinsConjuncts && !one.equals(other) && !one.is(Head.ARROW) && !other.is(Head.ARROW)) {
      hasJoined |= evidence.tryUnify(node(one), node(other));
    }
  }

  private void instantiated(Type general, Type instance) {
    if (general.has(Type.Feature.FORALL) && !general.equals(instance)) {
      instances.relate(new Instances.Use(false), node(general), node(instance));
    }
  }

  private void pattern(TypedPattern typed, Type given) {
    instantiated(given, typed.type());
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
    group.members().forEach(member -> term(member.definition()));
    group.members().forEach(member -> declare(member, group.shared().around(member.over()), false));
    group.members().forEach(member -> member.witnesses().forEach(this::use));
  }

  private void use(Core.Variable variable) {
    Scheme scheme = schemes.get(variable.binder());
    if (scheme == null) {
      return;
    }
    Instances.Use use = new Instances.Use(scheme.isOfValue());
    instances.relate(use, node(scheme.type()), node(variable.type()));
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
