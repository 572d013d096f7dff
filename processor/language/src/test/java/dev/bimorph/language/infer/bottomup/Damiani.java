package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.rank2.PlainConstants;
import dev.bimorph.language.infer.rank2.PlainType;
import dev.bimorph.language.infer.rank2.Substitution;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Expr.App;
import dev.bimorph.language.syntax.term.Expr.Binding;
import dev.bimorph.language.syntax.term.Expr.Const;
import dev.bimorph.language.syntax.term.Expr.Lam;
import dev.bimorph.language.syntax.term.Expr.Let;
import dev.bimorph.language.syntax.term.Expr.LetRec;
import dev.bimorph.language.syntax.term.Expr.Rec;
import dev.bimorph.language.syntax.term.Expr.Var;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Damiani, Rank-2 Intersection and Polymorphic Recursion, Definition 19, with no sharing and no
 * simplifying of pairs. A term without a pair throws {@link Substitution.NoSolution}.
 */
record Damiani(int k, boolean endsInRecJ, Map<Binder, PlainPair> d) {
  /** A pair has outgrown what a naive search can compare. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final int MOST_CONJUNCTS = 16;

  PlainPair pp(Expr e) {
    if (e instanceof Var x) {
      PlainType alpha = PlainType.variable();
      return d.containsKey(x.binder())
          ? d.get(x.binder()).fresh()
          : PlainPair.simple(alpha).assuming(Map.of(nameOf(x.binder()), Set.of(alpha)));
    } else if (e instanceof Const c) {
      return PlainPair.simple(PlainConstants.typeOf(c.constant()));
    } else if (e instanceof Lam lam) {
      return abstraction(lam.parameter(), pp(lam.body()));
    } else if (e instanceof App app) {
      PlainPair p = pp(app.function());
      for (Expr argument : app.arguments()) {
        p = application(p, pp(argument));
      }
      return p;
    } else if (e instanceof Let let) {
      return application(abstraction(let.binder(), pp(let.body())), pp(let.definition()));
    } else if (e instanceof Rec rec) {
      return group(rec.asGroup()).get(0);
    }
    LetRec let = (LetRec) e;
    List<PlainPair> members = group(let.group());
    PlainPair p = pp(let.body());
    for (int i = members.size() - 1; i >= 0; i--) {
      p = application(abstraction(let.group().get(i).binder(), p), members.get(i));
    }
    return p;
  }

  private static Object nameOf(Binder binder) {
    return binder.is(Binder.Provenance.FREE) ? binder.name() : binder;
  }

  private static PlainPair abstraction(Binder x, PlainPair body) {
    List<Set<PlainType>> w = new ArrayList<>(body.w());
    w.add(0, body.a().getOrDefault(x, Set.of(PlainType.variable())));
    return new PlainPair(body.a(), w, body.u()).without(List.of(x));
  }

  private static PlainPair application(PlainPair function, PlainPair argument) {
    PlainPair p0 = function.w().isEmpty() ? function.withOneMoreParameter() : function;
    PlainPair result = new PlainPair(p0.a(), p0.w().subList(1, p0.w().size()), p0.u());
    Substitution s = new Substitution();
    for (PlainType ui : p0.w().get(0)) {
      PlainPair pi = argument.fresh();
      s.unify(pi.collapse(s), ui);
      result = result.assuming(pi.a());
    }
    return withinReach(result.map(s::apply));
  }

  static PlainPair withinReach(PlainPair pair) {
    if (pair.conjuncts() > MOST_CONJUNCTS) {
      throw new TooLarge();
    }
    return pair;
  }

  /** The definition tries the last rule first, which refuses {@code rec f = rec g = f (g g)}. */
  private List<PlainPair> group(List<Binding> group) {
    List<Binder> names = group.stream().map(Binding::binder).toList();
    return group.stream().allMatch(m -> Exprs.uses(m.definition(), names::contains).isEmpty())
        ? bodies(group)
        : rounds(group).orElseGet(() -> lastRule(names, bodies(group)));
  }

  private List<PlainPair> bodies(List<Binding> group) {
    return group.stream().map(member -> pp(member.definition())).toList();
  }

  private Optional<List<PlainPair>> rounds(List<Binding> group) {
    List<PlainPair> p = group.stream().map(member -> bottom(member, group)).toList();
    for (int h = 1; h <= k; h++) {
      List<PlainPair> previous = p;
      Map<Binder, PlainPair> larger = new HashMap<>(d);
      for (int i = 0; i < group.size(); i++) {
        larger.put(group.get(i).binder(), previous.get(i));
      }
      try {
        p = new Damiani(k, endsInRecJ, larger).bodies(group);
      } catch (Substitution.NoSolution noPair) {
        break;
      }
      List<PlainPair> next = p;
      if (IntStream.range(0, p.size())
          .allMatch(i -> PlainOrder.holds(next.get(i), previous.get(i)))) {
        return Optional.of(previous);
      }
    }
    return Optional.empty();
  }

  /** Over FV_D, as in rule RECP, of every body that the member reaches. */
  private PlainPair bottom(Binding member, List<Binding> group) {
    List<Binding> reached = new ArrayList<>(List.of(member));
    Map<Object, Set<PlainType>> a = new LinkedHashMap<>();
    for (int i = 0; i < reached.size(); i++) {
      for (Binder x : freeIn(reached.get(i).definition())) {
        Optional<Binding> other = group.stream().filter(m -> m.binder().equals(x)).findAny();
        if (other.isEmpty()) {
          Set<Object> names = d.containsKey(x) ? d.get(x).a().keySet() : Set.of(nameOf(x));
          names.forEach(name -> a.put(name, Set.of(PlainType.variable())));
        } else if (!reached.contains(other.get())) {
          reached.add(other.get());
        }
      }
    }
    return PlainPair.simple(PlainType.variable()).assuming(a);
  }

  private static Set<Binder> freeIn(Expr e) {
    Set<Binder> free = new LinkedHashSet<>();
    Exprs.children(e).forEach(child -> free.addAll(freeIn(child)));
    if (e instanceof Var x) {
      free.add(x.binder());
    } else if (e instanceof Lam lam) {
      free.remove(lam.parameter());
    } else if (e instanceof Let let) {
      free.remove(let.binder());
    } else if (e instanceof Rec rec) {
      free.remove(rec.binder());
    } else if (e instanceof LetRec let) {
      let.group().forEach(member -> free.remove(member.binder()));
    }
    return free;
  }

  /** Gen leaves the variables of the calls alone, as rule RECJ does and the definition does not. */
  private List<PlainPair> lastRule(List<Binder> names, List<PlainPair> bodies) {
    Map<Object, Set<PlainType>> a =
        bodies.stream().reduce((p, q) -> p.assuming(q.a())).orElseThrow().a();
    Set<PlainType> fixed =
        PlainPair.setOf(a.values().stream().flatMap(Set::stream).flatMap(PlainType::variables));
    Substitution s = new Substitution();
    for (int i = 0; i < names.size(); i++) {
      PlainPair v = bodies.get(i);
      if (!endsInRecJ) {
        v.collapse(s);
      }
      for (PlainType call : a.getOrDefault(names.get(i), Set.of())) {
        UnaryOperator<PlainType> fresh = PlainType.freshNames();
        UnaryOperator<PlainType> generic =
            x -> endsInRecJ && !fixed.contains(x) ? fresh.apply(x) : x;
        s.unify(v.map(type -> type.replacing(generic)).collapse(s), call);
      }
    }
    return bodies.stream().map(v -> v.assuming(a).without(names).map(s::apply).fresh()).toList();
  }
}
