package dev.bimorph.language.explain;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Words;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The names under which a derivation shows the binders of a core, and the free variables of each
 * subterm. A binder gets a prime where it would otherwise seem to capture another of its name.
 */
final class BinderNames {
  private final Map<Binder, String> shown = new HashMap<>();

  /** For each use's {@link Core.Variable#needs}, the names that those are about. */
  private final IdentityHashMap<List<Type>, List<Abstraction.Need>> needs = new IdentityHashMap<>();

  BinderNames(Core whole) {
    Set<Binder> used = new LinkedHashSet<>();
    Set<Binder> bound = new LinkedHashSet<>();
    Cores.forEach(
        whole,
        part -> {
          bound.addAll(CoreBindings.boundBy(part));

          if (part instanceof Core.Variable use
              && used.add(use.binder())
              && use.binder().is(Binder.Provenance.DEFINITION)) {
            String written = use.span().text();
            shown.put(
                use.binder(),
                Arrays.stream(written.split("\\.", -1)).allMatch(Words::isWord)
                    ? written
                    : use.binder().name());
          }
        });
    int unnamed = 0;
    for (Binder name : used) {
      if (name.name().equals("_")) {
        shown.put(name, "arg" + ++unnamed + "'");
      }
    }
    findNeeds(whole, new HashMap<>());
    Set<Binder> confusable = neededNamesakes(bound);
    addCapturing(new CoreAsTerm(this, Integer.MAX_VALUE).of(whole), new HashMap<>(), confusable);
    Map<String, Integer> primes = new HashMap<>();
    bound.stream()
        .filter(confusable::contains)
        .forEach(
            name ->
                shown.put(name, of(name) + "'".repeat(primes.merge(of(name), 1, Integer::sum))));
  }

  private void findNeeds(Core term, Map<Binder, List<Abstraction.Need>> inScope) {
    List<Binding> bindings = CoreBindings.bindingsOf(term);
    List<Core> children = Cores.children(term);
    if (CoreBindings.groupOf(term) != null) {
      bindings.forEach(member -> inScope.put(member.binder(), member.over().needs()));
    }
    bindings.forEach(binding -> findNeeds(binding.definition(), inScope));
    bindings.forEach(
        binding -> inScope.put(binding.binder(), CoreBindings.outerNeeds(term, binding)));
    Stream.concat(
            CoreBindings.ownUses(term).stream(),
            bindings.stream().flatMap(binding -> binding.witnesses().stream()))
        .filter(use -> !use.needs().isEmpty())
        .forEach(use -> needs.put(use.needs(), requireNonNull(inScope.get(use.binder()))));
    children.subList(bindings.size(), children.size()).forEach(child -> findNeeds(child, inScope));
  }

  /**
   * A use brings its needs into a context, where a later binder of the same name may be in scope.
   */
  private Set<Binder> neededNamesakes(Set<Binder> bound) {
    Set<Binder> needed = new HashSet<>();
    needs.values().forEach(all -> all.forEach(need -> needed.add(need.name())));
    Map<String, Integer> namesakes = new HashMap<>();
    bound.forEach(name -> namesakes.merge(of(name), 1, Integer::sum));
    needed.removeIf(name -> namesakes.getOrDefault(of(name), 0) < 2);
    return needed;
  }

  /**
   * Without its sugar, as in {@code let x = 1 and y = x}, a binder can stand between a name and its
   * use.
   */
  private void addCapturing(Expr term, Map<String, Deque<Binder>> inScope, Set<Binder> capturing) {
    if (term instanceof Expr.Var use) {
      inScope.getOrDefault(of(use.binder()), new ArrayDeque<>()).stream()
          .takeWhile(inner -> !inner.equals(use.binder()))
          .forEach(capturing::add);
    }
    List<Expr> children = Exprs.children(term);
    for (int i = 0; i < children.size(); i++) {
      List<Binder> around = Exprs.boundAround(term, i);
      around.forEach(
          name -> inScope.computeIfAbsent(of(name), key -> new ArrayDeque<>()).push(name));
      addCapturing(children.get(i), inScope, capturing);
      around.forEach(name -> requireNonNull(inScope.get(of(name))).pop());
    }
  }

  String of(Binder name) {
    return shown.getOrDefault(name, name.toString());
  }

  /** The names that are free in a term, each with the types at which the term uses it. */
  Map<Binder, List<Type>> usedBy(Core term) {
    Map<Binder, List<Type>> uses = new LinkedHashMap<>();
    collect(term, new HashSet<>(), uses);
    return uses;
  }

  private void collect(Core term, Set<Binder> hidden, Map<Binder, List<Type>> uses) {
    List<Binding> bindings = CoreBindings.bindingsOf(term);
    // An engine may bind a name again, in a `let` whose definition uses it.
    List<Binder> bound = new ArrayList<>();
    if (!(term instanceof Core.Let)) {
      CoreBindings.boundBy(term).stream().filter(hidden::add).forEach(bound::add);
    }
    for (Binding binding : bindings) {
      // What a definition needs is counted at its uses instead.
      List<Binder> needed = new ArrayList<>();
      CoreBindings.outerNeeds(term, binding).stream()
          .map(Abstraction.Need::name)
          .filter(hidden::add)
          .forEach(needed::add);
      collect(binding.definition(), hidden, uses);
      needed.forEach(hidden::remove);
      if (hidden.add(binding.binder())) {
        bound.add(binding.binder());
      }
      binding.witnesses().forEach(witness -> note(witness, hidden, uses));
    }
    CoreBindings.ownUses(term).forEach(use -> note(use, hidden, uses));
    List<Core> children = Cores.children(term);
    children
        .subList(bindings.size(), children.size())
        .forEach(child -> collect(child, hidden, uses));
    bound.forEach(hidden::remove);
  }

  private void note(Core.Variable use, Set<Binder> hidden, Map<Binder, List<Type>> uses) {
    if (!hidden.contains(use.binder())) {
      uses.computeIfAbsent(use.binder(), name -> new ArrayList<>()).addAll(use.type().conjuncts());
    }
    for (int i = 0; i < use.needs().size(); i++) {
      Binder needed = requireNonNull(needs.get(use.needs())).get(i).name();
      note(new Core.Variable(use.span(), needed, use.needs().get(i)), hidden, uses);
    }
  }
}
