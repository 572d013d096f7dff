package dev.bimorph.language.infer.topdown;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.source.Budget;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Exprs;
import dev.bimorph.language.syntax.Terms;
import dev.bimorph.language.types.Typing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Closes an open ML_PRIME term. Java gives a free variable one value for each conjunct, and each
 * use must get the right one. Uses inside a {@code let} get theirs from each use of its name.
 */
final class ConjunctPassing {
  private final IdentityHashMap<Expr, List<Need>> supplied = new IdentityHashMap<>();
  private final IdentityHashMap<Expr, List<Need>> abstracted = new IdentityHashMap<>();
  private final Map<Need, Need> merged = new HashMap<>();
  private final Map<Need, Binder> binders = new HashMap<>();

  /** The free variables that have several conjuncts. The others are simply bound. */
  private final Set<Binder> split = new HashSet<>();

  private final Budget budget;

  ConjunctPassing(Budget budget) {
    this.budget = budget;
  }

  /** The needs that a use of a name gave rise to; or, for a {@code let}, that its disuse did. */
  void supplied(Expr use, List<Need> needs) {
    supplied.put(use, needs);
  }

  void abstracted(Expr let, List<Need> needs) {
    abstracted.put(let, needs);
  }

  void merged(Need repeat, Need first) {
    merged.put(repeat, first);
  }

  /** {@code witness} gives the conjunct of the typing that serves each use of each variable. */
  Expr close(Expr term, Typing typing, List<List<Need.Use>> uses, int[][] witness) {
    List<Binder> parameters = new ArrayList<>();
    split.clear();
    for (int place = 0; place < uses.size(); place++) {
      Binder free = uses.get(place).get(0).name;
      int conjuncts = typing.assumptions().get(place).conjuncts().size();
      int first = parameters.size();
      for (int i = 0; i < conjuncts; i++) {
        parameters.add(conjuncts == 1 ? free : Binder.local(free.name()));
      }
      for (int i = 0; conjuncts > 1 && i < witness[place].length; i++) {
        split.add(free);
        binders.put(uses.get(place).get(i), parameters.get(first + witness[place][i]));
      }
    }
    return Terms.lambda(term.span(), parameters, rewrite(term));
  }

  private Expr rewrite(Expr term) {
    if (term instanceof Var use) {
      List<Expr> arguments = arguments(use);
      return use.binder().is(Binder.Kind.FREE) && !arguments.isEmpty()
          ? arguments.get(0)
          : Terms.apply(use.span(), use, arguments);
    }
    List<Binder> parameters = new ArrayList<>();
    for (Need.Use need : ofSplitVariables(abstracted.get(term))) {
      parameters.add(Binder.local(need.name.name()));
      binders.put(need, parameters.get(parameters.size() - 1));
    }
    Expr plain = Exprs.mapChildren(term, this::rewrite);
    return parameters.isEmpty()
        ? plain
        : new LetInstances(plain, parameters, budget).expand(arguments(term));
  }

  private List<Expr> arguments(Expr use) {
    List<Expr> arguments = new ArrayList<>();
    for (Need need : ofSplitVariables(supplied.get(use))) {
      arguments.add(
          new Var(use.span(), requireNonNull(binders.get(merged.getOrDefault(need, need)))));
    }
    return arguments;
  }

  private List<Need.Use> ofSplitVariables(@Nullable List<Need> needs) {
    List<Need.Use> found = new ArrayList<>();
    for (Need need : needs == null ? List.<Need>of() : needs) {
      if (need instanceof Need.Use use && split.contains(use.name)) {
        found.add(use);
      }
    }
    return found;
  }
}
