package dev.bimorph.language.infer.topdown.reference;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.syntax.term.Expr;
import java.util.*;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * ML_PRIME: Figueiredo and Camarao's T0, sections 4 and 5, with our four repairs. The paper's
 * output context is a list of needs here, and {@code s} composes all unifiers so far.
 */
final class AlgorithmT0 {
  private sealed interface Need {
    List<Tree> types();

    Need under(Substitution s);
  }

  /** One assumption {@code name : type} of the output context. */
  private record Assumption(Binder name, Tree type) implements Need {
    @Override
    public List<Tree> types() {
      return List.of(type);
    }

    @Override
    public Need under(Substitution s) {
      return new Assumption(name, s.apply(type));
    }
  }

  /** {@code left <= right}, leaving the variables of {@code fixed} alone. */
  private record Check(Tree left, Tree right, List<Tree> fixed) implements Need {
    @Override
    public List<Tree> types() {
      return List.of(left, right, Tree.vector(fixed));
    }

    @Override
    public Need under(Substitution s) {
      return new Check(s.apply(left), s.apply(right), s.apply(fixed));
    }
  }

  private record Scheme(Set<Tree.Variable> quantified, Tree type, List<Need> needs) {}

  private final Map<Binder, Scheme> schemes = new HashMap<>();
  private Substitution s = Substitution.IDENTITY;

  Answer answer(Expr term) {
    List<Need> needs = new ArrayList<>();
    Tree type = infer(List.of(), term, needs);
    SortedMap<String, Set<Tree>> context = new TreeMap<>();
    for (Need need : needs) {
      Assumption y = (Assumption) need;
      context.computeIfAbsent(y.name().name(), n -> new LinkedHashSet<>()).add(s.apply(y.type()));
    }
    return Answer.open(context, s.apply(type));
  }

  private Tree infer(List<Tree> lambdas, Expr e, List<Need> needs) {
    Tree alpha = new Tree.Variable();
    if (e instanceof Expr.Var x) {
      Scheme scheme = schemes.get(x.binder());
      if (scheme == null) {
        needs.add(new Assumption(x.binder(), alpha));
        return alpha;
      }
      Substitution copy = Substitution.renaming(scheme.quantified());
      scheme.needs().forEach(need -> needs.add(need.under(copy)));
      return copy.apply(scheme.type());
    } else if (e instanceof Expr.Const c) {
      return Language.typeOf(c.constant());
    } else if (e instanceof Expr.Lam lambda) {
      schemes.put(lambda.parameter(), new Scheme(Set.of(), alpha, List.of()));
      List<Tree> inner = Stream.concat(lambdas.stream(), Stream.of(alpha)).toList();
      return Tree.arrow(alpha, infer(inner, lambda.body(), needs));
    } else if (e instanceof Expr.App app) {
      Tree function = infer(lambdas, Language.operator(app), needs);
      Tree argument = infer(lambdas, Language.operand(app), needs);
      s = s.unifying(function, Tree.arrow(argument, alpha));
      return alpha;
    } else if (e instanceof Expr.Rec rec) {
      return fix(lambdas, rec.asGroup(), needs).get(0);
    }
    List<Need> own = new ArrayList<>();
    if (e instanceof Expr.Let let) {
      Tree type = infer(lambdas, let.definition(), own);
      return body(lambdas, List.of(let.binder()), List.of(type), own, let.body(), needs);
    }
    Expr.LetRec let = (Expr.LetRec) e;
    List<Tree> types = fix(lambdas, let.group(), own);
    return body(lambdas, Language.names(let.group()), types, own, let.body(), needs);
  }

  /** Repair 1: the types and the needs of definitions are generalised together. */
  private Tree body(
      List<Tree> lambdas,
      List<Binder> names,
      List<Tree> types,
      List<Need> own,
      Expr body,
      List<Need> needs) {
    List<Need> owed = own.stream().map(need -> need.under(s)).toList();
    List<Tree> all = new ArrayList<>(types);
    owed.forEach(need -> all.addAll(need.types()));
    Set<Tree.Variable> quantified = unfixed(all, lambdas);
    for (int i = 0; i < names.size(); i++) {
      schemes.put(names.get(i), new Scheme(quantified, s.apply(types.get(i)), owed));
    }
    Tree type = infer(lambdas, body, needs);
    if (Collections.disjoint(names, Language.freeNames(body))) {
      needs.addAll(owed);
    }
    return type;
  }

  /** FIX and LETREC. */
  private List<Tree> fix(List<Tree> lambdas, List<Expr.Binding> group, List<Need> needs) {
    List<Binder> names = Language.names(group);
    List<Need> own = new ArrayList<>();
    List<Tree> types = new ArrayList<>();
    group.forEach(member -> types.add(infer(lambdas, member.definition(), own)));
    List<Tree> ofFree = new ArrayList<>();
    for (Need need : own) {
      if (need instanceof Assumption y && y.name().is(Binder.Provenance.FREE)) {
        ofFree.add(y.type()); // Repair 3
      }
    }
    List<Tree> fixed = Stream.concat(lambdas.stream(), ofFree.stream()).toList();
    List<Check> checks = new ArrayList<>();
    boolean needsOuterRec = false;
    for (Need need : own) {
      if (!(need instanceof Assumption x)) {
        Check inner = (Check) need;
        checks.add(
            new Check(
                inner.left(),
                inner.right(),
                Stream.concat(inner.fixed().stream(), ofFree.stream()).toList()));
      } else if (names.contains(x.name())) {
        checks.add(new Check(types.get(names.indexOf(x.name())), x.type(), fixed));
      } else {
        needs.add(x);
        needsOuterRec |= !x.name().is(Binder.Provenance.FREE);
      }
    }
    rounds(checks, unfixed(types, fixed));
    if (needsOuterRec) { // Repair 2
      List<Tree> copies = Substitution.renaming(unfixed(types, fixed)).apply(s.apply(types));
      needs.addAll(checks);
      for (int i = 0; i < types.size(); i++) {
        needs.add(new Check(types.get(i), copies.get(i), fixed));
      }
      return copies;
    } else if (!checks.stream().allMatch(this::holds)) { // Repair 4
      checks.forEach(check -> s = s.unifying(check.left(), check.right()));
    }
    return types;
  }

  /** The substitutions S1 to Sl of Figure 5. */
  private void rounds(List<Check> checks, Set<Tree.Variable> ofDefinitions) {
    Set<Tree.Variable> counted = new HashSet<>(ofDefinitions);
    checks.forEach(check -> counted.addAll(unfixed(List.of(check.left()), check.fixed())));
    int l = Math.max(1, counted.size());
    for (int i = 0; i < l && !checks.stream().allMatch(this::holds); i++) {
      List<Tree> copies = new ArrayList<>();
      for (Check check : checks) {
        Substitution copy = Substitution.renaming(unfixed(List.of(check.left()), check.fixed()));
        copies.add(copy.apply(s.apply(check.left())));
      }
      s = s.unifying(Tree.vector(copies), Tree.vector(checks.stream().map(Check::right).toList()));
    }
  }

  private boolean holds(Check check) {
    SemiUnification.Inequation q =
        SemiUnification.Inequation.fixing(check.fixed(), check.left(), check.right());
    return Substitution.matches(s.apply(q.general()), s.apply(q.instance()));
  }

  private Set<Tree.Variable> unfixed(List<Tree> types, List<Tree> fixed) {
    Set<Tree.Variable> variables = Tree.variables(s.apply(types));
    variables.removeAll(Tree.variables(s.apply(fixed)));
    return variables;
  }
}
