package dev.bimorph.language.infer.rank2;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Expr.Binding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * RECURSIVE: Kfoury and Pericas-Geertsen, Type Inference for Recursive Definitions, section 3. The
 * paper omits its algorithm. This is algorithm W over regular trees, with the constraints of their
 * Examples 3.1 and 3.2 kept in a list. They close an object type at its variable's lambda, and we
 * where the variable is generalised.
 */
final class KfouryPericas {
  private record Scheme(Set<PlainType> quantified, PlainType type) {}

  /** The paper's {@code object <= [label : member]}. */
  private record Constraint(PlainType object, String label, PlainType member) {}

  private final RegularSubstitution s = new RegularSubstitution();
  private final List<Constraint> constraints = new ArrayList<>();

  private KfouryPericas() {}

  static Optional<String> typeOf(Expr term) {
    KfouryPericas ti = new KfouryPericas();
    try {
      Scheme scheme = ti.generalise(Map.of(), ti.infer(Map.of(), term));
      return Optional.of(ti.s.write(scheme.type()).toString());
    } catch (Substitution.NoSolution untypable) {
      return Optional.empty();
    }
  }

  private PlainType infer(Map<Binder, Scheme> e, Expr m) {
    if (m instanceof Expr.Var x) {
      return s.copy(e.get(x.binder()).type(), e.get(x.binder()).quantified()::contains);
    } else if (m instanceof Expr.Const c) {
      return constant(c.constant());
    } else if (m instanceof Expr.Lam lambda) {
      Scheme t = new Scheme(Set.of(), PlainType.variable());
      return PlainType.arrow(t.type(), infer(with(e, lambda.parameter(), t), lambda.body()));
    } else if (m instanceof Expr.App app) {
      PlainType result = PlainType.variable();
      List<PlainType> arguments = app.arguments().stream().map(n -> infer(e, n)).toList();
      s.unify(infer(e, app.function()), PlainType.arrows(arguments, result));
      return result;
    } else if (m instanceof Expr.Let let) {
      return infer(with(e, let.binder(), generalise(e, infer(e, let.definition()))), let.body());
    } else if (m instanceof Expr.Rec rec) {
      return monorec(e, rec.asGroup()).get(0);
    }
    Expr.LetRec let = (Expr.LetRec) m;
    List<PlainType> types = monorec(e, let.group());
    Map<Binder, Scheme> inner = new HashMap<>(e);
    for (int i = 0; i < types.size(); i++) {
      inner.put(let.group().get(i).binder(), generalise(e, types.get(i)));
    }
    return infer(inner, let.body());
  }

  /** Rule Monorec of section 1.1, for each member of a group. */
  private List<PlainType> monorec(Map<Binder, Scheme> e, List<Binding> group) {
    Map<Binder, Scheme> inner = new HashMap<>(e);
    group.forEach(f -> inner.put(f.binder(), new Scheme(Set.of(), PlainType.variable())));
    group.forEach(f -> s.unify(inner.get(f.binder()).type(), infer(inner, f.definition())));
    return group.stream().map(f -> inner.get(f.binder()).type()).toList();
  }

  /** The rules Object, Select and Update of Figure 10, as the types of constants. */
  private PlainType constant(Symbol constant) {
    PlainType sigma = PlainType.variable();
    PlainType tau = PlainType.variable();
    if (constant instanceof Form.Select select) {
      constraints.add(new Constraint(sigma, select.label(), tau));
      return PlainType.arrow(sigma, tau);
    } else if (constant instanceof Form.Update update) {
      constraints.add(new Constraint(sigma, update.member().label(), tau));
      return PlainType.arrows(List.of(sigma, operand(update.member(), sigma, tau)), sigma);
    } else if (constant instanceof Form.ObjectOf object) {
      TreeMap<String, PlainType> members = new TreeMap<>();
      object.members().forEach(member -> members.put(member.label(), PlainType.variable()));
      s.unify(sigma, objectType(members));
      return PlainType.arrows(
          object.members().stream().map(m -> operand(m, sigma, members.get(m.label()))).toList(),
          sigma);
    }
    return PlainConstants.typeOf(constant);
  }

  private static PlainType operand(Form.ObjectMember member, PlainType self, PlainType type) {
    return member.isMethod() ? PlainType.arrow(self, type) : type;
  }

  private static PlainType objectType(Map<String, PlainType> sortedMembers) {
    return new PlainType(Head.object(sortedMembers.keySet()), List.copyOf(sortedMembers.values()));
  }

  /** The paper's Equate. It leaves one constraint for each label of each unbound variable. */
  private void equate() {
    for (int i = 0; i < constraints.size(); i++) {
      Constraint c = constraints.get(i);
      Optional<PlainType> known = memberOf(s.top(c.object()), c.label(), constraints.subList(0, i));
      if (known.isPresent()) {
        constraints.remove(i);
        s.unify(known.get(), c.member());
        equate();
        return;
      }
    }
  }

  private Optional<PlainType> memberOf(PlainType object, String label, List<Constraint> earlier) {
    if (object.isVariable()) {
      return earlier.stream()
          .filter(c -> s.top(c.object()).equals(object) && c.label().equals(label))
          .map(Constraint::member)
          .findFirst();
    } else if (object.head() instanceof Head head
        && head.isObject()
        && head.labels().contains(label)) {
      return Optional.of(object.part(head.labels().indexOf(label)));
    }
    throw new Substitution.NoSolution();
  }

  /** Rule Gen of Figure 9, once each constrained variable has just the labels asked of it. */
  private Scheme generalise(Map<Binder, Scheme> e, PlainType type) {
    equate();
    Set<PlainType> fixed = new HashSet<>();
    for (Scheme scheme : e.values()) {
      reached(scheme.type()).stream()
          .filter(variable -> !scheme.quantified().contains(variable))
          .forEach(fixed::add);
    }
    Set<PlainType> quantified = reached(type);
    quantified.removeAll(fixed);
    for (PlainType variable : quantified) {
      TreeMap<String, PlainType> members = new TreeMap<>();
      constraints.stream()
          .filter(c -> s.top(c.object()).equals(variable))
          .forEach(c -> members.put(c.label(), c.member()));
      if (!members.isEmpty()) {
        s.unify(variable, objectType(members));
      }
    }
    return new Scheme(quantified, type);
  }

  /** The variables of a type, and those of whatever is asked of them. */
  private Set<PlainType> reached(PlainType type) {
    Set<PlainType> reached = s.variablesOf(type);
    int before;
    do {
      before = reached.size();
      for (Constraint c : constraints) {
        if (reached.contains(s.top(c.object()))) {
          reached.addAll(s.variablesOf(c.member()));
        }
      }
    } while (reached.size() > before);
    return reached;
  }

  private static Map<Binder, Scheme> with(Map<Binder, Scheme> e, Binder x, Scheme scheme) {
    Map<Binder, Scheme> more = new HashMap<>(e);
    more.put(x, scheme);
    return more;
  }
}
