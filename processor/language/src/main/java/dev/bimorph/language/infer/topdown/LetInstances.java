package dev.bimorph.language.infer.topdown;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.source.Budget;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Exprs;
import dev.bimorph.language.syntax.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A {@code let} or group whose definitions take conjuncts of free variables from each use. It is
 * evaluated where it stands, once for each different choice of them.
 */
final class LetInstances {
  private static final int COST_OF_A_COPIED_PART = 100;

  private final Expr let;
  private final List<Binding> definitions;
  private final List<Binder> parameters;
  private final Budget budget;

  /** For each choice of conjuncts, the new name of each definition. */
  private final Map<List<Binder>, Map<Binder, Binder>> instances = new LinkedHashMap<>();

  /** Each use of one of its names is applied to a variable for each of {@code parameters}. */
  LetInstances(Expr let, List<Binder> parameters, Budget budget) {
    this.let = let;
    this.definitions =
        let instanceof Let single
            ? List.of(new Binding(single.binder(), single.definition()))
            : ((LetRec) let).group();
    this.parameters = parameters;
    this.budget = budget;
  }

  /** {@code ifUnused} is the choice for definitions that the body never names, or else empty. */
  Expr expand(List<Expr> ifUnused) {
    Set<Binder> names = new HashSet<>();
    definitions.forEach(definition -> names.add(definition.binder()));
    Expr result =
        redirected(let instanceof Let single ? single.body() : ((LetRec) let).body(), names);
    if (!ifUnused.isEmpty()) {
      instanceFor(ifUnused);
    }
    List<List<Binder>> choices = new ArrayList<>(instances.keySet());
    Collections.reverse(choices);
    for (List<Binder> choice : choices) {
      List<Binding> copy = copyFor(choice);
      result =
          let instanceof Let
              ? new Let(let.span(), copy.get(0).binder(), copy.get(0).definition(), result)
              : new LetRec(let.span(), copy, result);
    }
    return result;
  }

  private Expr redirected(Expr term, Set<Binder> names) {
    budget.spend(1);
    if (!(term instanceof App call
        && call.function() instanceof Var use
        && names.contains(use.binder()))) {
      return Exprs.mapChildren(term, child -> redirected(child, names));
    }
    List<Expr> arguments = call.arguments();
    Binder name =
        requireNonNull(instanceFor(arguments.subList(0, parameters.size())).get(use.binder()));
    List<Expr> rest = new ArrayList<>(arguments.subList(parameters.size(), arguments.size()));
    rest.replaceAll(argument -> redirected(argument, names));
    return Terms.apply(call.span(), new Var(use.span(), name), rest);
  }

  private Map<Binder, Binder> instanceFor(List<Expr> conjuncts) {
    return instances.computeIfAbsent(
        conjuncts.stream().map(conjunct -> ((Var) conjunct).binder()).toList(),
        choice ->
            definitions.stream()
                .collect(
                    Collectors.toMap(Binding::binder, d -> Binder.local(d.binder().simpleName()))));
  }

  private List<Binding> copyFor(List<Binder> choice) {
    Map<Binder, Binder> names = requireNonNull(instances.get(choice));
    Map<Binder, Binder> renamed = new HashMap<>(let instanceof Let ? Map.of() : names);
    for (int i = 0; i < parameters.size(); i++) {
      renamed.put(parameters.get(i), choice.get(i));
    }
    List<Binding> copy = new ArrayList<>();
    for (Binding member : definitions) {
      Exprs.forEach(member.definition(), part -> budget.spend(COST_OF_A_COPIED_PART));
      Expr definition =
          Exprs.replaceUses(
              member.definition(),
              use -> new Var(use.span(), renamed.getOrDefault(use.binder(), use.binder())));
      copy.add(new Binding(requireNonNull(names.get(member.binder())), definition));
    }
    return copy;
  }
}
