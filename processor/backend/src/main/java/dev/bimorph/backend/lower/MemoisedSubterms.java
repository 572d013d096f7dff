package dev.bimorph.backend.lower;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Group;
import dev.bimorph.language.core.tree.ManifestFunction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the subterms that must be memoised so that passing conjuncts repeats no effect.
 *
 * <p>The pass for conjuncts turns {@code let g = f (next ())} into {@code let g[f] = f (next ())},
 * which runs once for {@code f1} and once for {@code f2}. But {@code next ()} does not depend on
 * {@code f}, and must run once, as it does in the source. So each such subterm keeps its value in a
 * table, under the conjuncts that it depends on:
 *
 * <pre>
 * before: g[f] = f (next ())
 * after:  g[f] = memo[0, f](f (memo[1](next ())))
 * </pre>
 *
 * <p>This is sound because a subterm outside all lambdas runs at most once each time the whole
 * does, and its value is fixed by the names that it uses.
 */
final class MemoisedSubterms {
  /**
   * A part whose value is kept in {@code table}, under its number and the values of {@code keys}.
   */
  record Entry(Binder table, int number, List<Binder> keys) {}

  /** What a term's value depends on, and whether computing it can have an effect. */
  private record Dependence(Set<Binder> keys, boolean calls) {}

  private final IdentityHashMap<Core, Entry> parts = new IdentityHashMap<>();
  private final IdentityHashMap<Binding, Entry> wholes = new IdentityHashMap<>();
  private final Map<Binder, Set<Binder>> variesWith = new HashMap<>();
  private final IdentityHashMap<Core, Dependence> dependences = new IdentityHashMap<>();

  @Nullable Entry of(Core part) {
    return parts.isEmpty() ? null : parts.get(part);
  }

  /** Null until a definition has been analysed, by itself or as a part of one around it. */
  @Nullable Entry of(Binding withParameters) {
    return wholes.get(withParameters);
  }

  /** Analyses definitions that stand together, for a table that is made where they do. */
  void analyse(Group group, Binder table) {
    // Whatever is bound further out has one value for as long as this table lasts.
    variesWith.clear();
    dependences.clear();
    measure(group);
    mark(group, table, Set.of());
  }

  private Dependence measure(Core term) {
    Set<Binder> keys = new LinkedHashSet<>();
    boolean calls =
        term instanceof Core.Application
            || (term instanceof Core.Operation operation
                && operation.constant() instanceof Constant.Foreign);
    if (term instanceof Core.Match match) {
      Set<Binder> scrutinee = measure(match.scrutinee()).keys();
      match
          .arms()
          .forEach(
              arm ->
                  arm.pattern()
                      .pattern()
                      .binders()
                      .forEach(name -> variesWith.put(name, scrutinee)));
    }
    if (term instanceof Core.Try attempt) {
      Set<Binder> body = measure(attempt.body()).keys();
      attempt.handlers().forEach(handler -> variesWith.put(handler.binder(), body));
    }
    Group definitions = definitionsOf(term);
    if (definitions != null) {
      measure(definitions);
      definitions
          .members()
          .forEach(
              member ->
                  member
                      .evaluations()
                      .forEach(choice -> choice.forEach(value -> keys.addAll(keysOf(value)))));
    }

    Cores.usesAt(term).forEach(use -> keys.addAll(keysOf(use)));
    for (Core child : Cores.children(term)) {
      Dependence inner = dependences.containsKey(child) ? dependences.get(child) : measure(child);
      keys.addAll(inner.keys());
      calls |= inner.calls();
    }
    if (definitions != null) {
      keys.removeAll(parametersOf(definitions));
    }
    Dependence dependence = new Dependence(keys, calls && ManifestFunction.of(term) == null);
    dependences.put(term, dependence);
    return dependence;
  }

  private Set<Binder> keysOf(Core.Variable use) {
    return variesWith.getOrDefault(use.binder(), Set.of());
  }

  private static @Nullable Group definitionsOf(Core term) {
    if (term instanceof Core.Let let) {
      return new Group(Abstraction.NONE, List.of(let.binding()));
    }
    return term instanceof Core.Rec rec
        ? rec.group()
        : term instanceof Core.LetRec let ? let.group() : null;
  }

  static List<Binder> parametersOf(Abstraction over) {
    return over.parameters().stream().map(Abstraction.Need::name).toList();
  }

  private static Set<Binder> parametersOf(Group group) {
    Set<Binder> all = new HashSet<>(parametersOf(group.shared()));
    group.members().forEach(member -> all.addAll(parametersOf(member.over())));
    return all;
  }

  /**
   * Inside a group, a member depends on all that the members which it reaches do. Outside, its uses
   * give the group's parameters as arguments.
   */
  private void measure(Group group) {
    Set<Binder> parameters = parametersOf(group);
    parameters.forEach(parameter -> variesWith.put(parameter, Set.of(parameter)));
    Map<Binder, Set<Binder>> found = new HashMap<>();
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Binding member : group.members()) {
        Set<Binder> keys = found.computeIfAbsent(member.binder(), name -> new LinkedHashSet<>());
        int before = keys.size();
        forEachName(
            member.definition(),
            name ->
                keys.addAll(
                    List.copyOf(
                        found.getOrDefault(name, variesWith.getOrDefault(name, Set.of())))));
        keys.addAll(variesWith.getOrDefault(member.binder(), Set.of()));
        keys.removeAll(parametersOf(member.over()));
        grew |= keys.size() > before && group.members().size() > 1;
      }
    }
    variesWith.putAll(found);
    group.members().forEach(member -> measure(member.definition()));
    found.forEach(
        (name, keys) ->
            variesWith.put(
                name,
                keys.stream()
                    .filter(key -> !parameters.contains(key))
                    .collect(Collectors.toCollection(LinkedHashSet::new))));
  }

  private static void forEachName(Core term, Consumer<Binder> action) {
    Cores.forEach(term, part -> Cores.usesAt(part).forEach(use -> action.accept(use.binder())));
  }

  private void mark(Group group, Binder table, Set<Binder> around) {
    for (Binding member : group.members()) {
      Core definition = member.definition();
      if (group.shared().parameters().isEmpty() && member.over().parameters().isEmpty()) {
        mark(definition, table, around);
      } else {
        Set<Binder> keys = requireNonNull(dependences.get(definition)).keys();
        wholes.put(member, shared(table, keys));
        mark(definition, table, keys);
      }
    }
  }

  /** A lambda's body runs at each call, so nothing in it is shared. */
  private void mark(Core term, Binder table, Set<Binder> around) {
    Dependence dependence = requireNonNull(dependences.get(term));
    if (ManifestFunction.of(term) != null) {
      return;
    }
    // A guard is lowered with its handler, so only its operands can be shared.
    boolean isGuard =
        term instanceof Core.Operation operation && operation.constant() == Builtin.GUARD;
    boolean needsFewer = !isGuard && dependence.calls() && !dependence.keys().containsAll(around);
    if (needsFewer) {
      parts.put(term, shared(table, dependence.keys()));
    }
    Set<Binder> keys = needsFewer ? dependence.keys() : around;
    Group definitions = definitionsOf(term);
    List<Core> children = new ArrayList<>(Cores.children(term));
    if (definitions != null) {
      mark(definitions, table, keys);
      children.subList(0, definitions.members().size()).clear();
    }
    children.forEach(child -> mark(child, table, keys));
  }

  private Entry shared(Binder table, Set<Binder> keys) {
    return new Entry(table, parts.size() + wholes.size(), List.copyOf(keys));
  }
}
