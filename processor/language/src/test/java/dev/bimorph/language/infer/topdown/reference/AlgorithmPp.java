package dev.bimorph.language.infer.topdown.reference;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.syntax.term.Expr;
import java.util.*;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** ITERATED: Damiani's PPk, Definition 19, over simple types and with RECML, as in section 8. */
final class AlgorithmPp {
  /** {@code <A; v>}. No two pairs share a variable. */
  private record Pair(Map<Binder, Tree> a, Tree v) {
    Pair under(Substitution s) {
      Map<Binder, Tree> applied = new HashMap<>();
      a.forEach((x, type) -> applied.put(x, s.apply(type)));
      return new Pair(applied, s.apply(v));
    }

    Pair fresh() {
      return under(Substitution.renaming(Tree.variables(List.of(asVector(a.keySet())))));
    }

    Tree asVector(Set<Binder> names) {
      return Tree.arrow(Tree.vector(names.stream().map(x -> requireNonNull(a.get(x))).toList()), v);
    }

    /** {@code <=spc}. */
    boolean specialisesTo(Pair other) {
      return a.keySet().equals(other.a.keySet())
          && Substitution.matches(asVector(a.keySet()), other.asVector(a.keySet()));
    }
  }

  private final int k;

  AlgorithmPp(int k) {
    this.k = k;
  }

  Answer answer(Expr term) {
    Pair pair = pp(Map.of(), term);
    SortedMap<String, Set<Tree>> context = new TreeMap<>();
    pair.a().forEach((y, type) -> context.put(y.name(), Set.of(type)));
    return Answer.open(context, pair.v());
  }

  private Pair pp(Map<Binder, Pair> d, Expr e) {
    Tree alpha = new Tree.Variable();
    if (e instanceof Expr.Var x) {
      Pair known = d.get(x.binder());
      return known != null ? known.fresh() : new Pair(Map.of(x.binder(), alpha), alpha);
    } else if (e instanceof Expr.Const c) {
      return new Pair(Map.of(), Language.typeOf(c.constant()));
    } else if (e instanceof Expr.Lam lambda) {
      Pair body = pp(d, lambda.body());
      Map<Binder, Tree> a = new HashMap<>(body.a());
      Tree w = Objects.requireNonNullElse(a.remove(lambda.parameter()), alpha);
      return new Pair(a, Tree.arrow(w, body.v()));
    } else if (e instanceof Expr.App app) {
      Pair e0 = pp(d, Language.operator(app));
      Pair e1 = pp(d, Language.operand(app));
      return join(List.of(e0, e1), Substitution.mgu(e0.v(), Tree.arrow(e1.v(), alpha)), alpha);
    } else if (e instanceof Expr.Rec rec) {
      return group(d, rec.asGroup()).get(0);
    } else if (e instanceof Expr.Let let) {
      return body(d, List.of(let.binder()), List.of(pp(d, let.definition())), let.body());
    }
    Expr.LetRec let = (Expr.LetRec) e;
    return body(d, Language.names(let.group()), group(d, let.group()), let.body());
  }

  /** {@code <s(A1 + ... + An); s(v)>}, where s also unifies the types of each name. */
  private static Pair join(List<Pair> pairs, Substitution start, Tree v) {
    Substitution s = start;
    Map<Binder, Tree> a = new HashMap<>();
    for (Pair pair : pairs) {
      for (Map.Entry<Binder, Tree> x : pair.a().entrySet()) {
        s = s.unifying(a.computeIfAbsent(x.getKey(), name -> x.getValue()), x.getValue());
      }
    }
    return new Pair(a, v).under(s);
  }

  /** The paper's let is a redex. Ours goes through D, and keeps one copy of each A. */
  private Pair body(Map<Binder, Pair> d, List<Binder> names, List<Pair> pairs, Expr body) {
    Pair result = pp(extended(d, names, pairs), body);
    List<Pair> all = Stream.concat(Stream.of(result), pairs.stream().map(Pair::fresh)).toList();
    return join(all, Substitution.IDENTITY, result.v());
  }

  private static Map<Binder, Pair> extended(
      Map<Binder, Pair> d, List<Binder> names, List<Pair> pairs) {
    Map<Binder, Pair> more = new HashMap<>(d);
    IntStream.range(0, names.size()).forEach(i -> more.put(names.get(i), pairs.get(i)));
    return more;
  }

  /** RECPk, with all members in step as in section 7. */
  private List<Pair> group(Map<Binder, Pair> d, List<Expr.Binding> group) {
    List<Pair> p = group.stream().map(member -> bottom(d, group, member)).toList();
    try {
      for (int h = 1; h <= k; h++) {
        List<Pair> previous = p;
        List<Pair> next = definitions(extended(d, Language.names(group), previous), group);
        if (IntStream.range(0, p.size())
            .allMatch(i -> next.get(i).specialisesTo(previous.get(i)))) {
          return previous;
        }
        p = next;
      }
    } catch (NoType failure) {
      failure.rethrowIfOutOfBounds();
    }
    return recMl(d, group);
  }

  private List<Pair> definitions(Map<Binder, Pair> d, List<Expr.Binding> group) {
    return group.stream().map(member -> pp(d, member.definition())).toList();
  }

  /** p0, over FV_D of the member's definition and of each one that it reaches. */
  private static Pair bottom(Map<Binder, Pair> d, List<Expr.Binding> group, Expr.Binding member) {
    Set<Binder> reached = Language.freeNames(member.definition());
    for (int i = 1; i < group.size(); i++) {
      for (Expr.Binding other : group) {
        if (reached.contains(other.binder())) {
          reached.addAll(Language.freeNames(other.definition()));
        }
      }
    }
    Language.names(group).forEach(reached::remove);
    Map<Binder, Tree> a = new HashMap<>();
    for (Binder x : reached) {
      Pair known = d.get(x);
      (known == null ? Set.of(x) : known.a().keySet()).forEach(y -> a.put(y, new Tree.Variable()));
    }
    return new Pair(a, new Tree.Variable());
  }

  /** RECML: the members are in A, each with the type of its definition. */
  private List<Pair> recMl(Map<Binder, Pair> d, List<Expr.Binding> group) {
    List<Binder> names = Language.names(group);
    List<Pair> pairs = new ArrayList<>(definitions(d, group));
    for (int i = 0; i < names.size(); i++) {
      pairs.add(new Pair(Map.of(names.get(i), pairs.get(i).v()), pairs.get(i).v()));
    }
    Map<Binder, Tree> a = join(pairs, Substitution.IDENTITY, new Tree.Variable()).a();
    List<Tree> types = names.stream().map(x -> requireNonNull(a.remove(x))).toList();
    return types.stream().map(v -> new Pair(a, v).fresh()).toList();
  }
}
