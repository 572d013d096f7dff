package dev.bimorph.language.explain;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Words;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Group;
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
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the binders of one core are called when it is shown, and which names each term uses. */
final class Names {
  private final Map<Binder, String> shown = new HashMap<>();

  /** For each use's {@link Core.Variable#needs}, the names that those are about. */
  private final IdentityHashMap<List<Type>, List<Abstraction.Need>> needs = new IdentityHashMap<>();

  Names(Core whole) {
    Set<Binder> used = new LinkedHashSet<>();
    Set<Binder> bound = new LinkedHashSet<>();
    Cores.forEach(
        whole,
        part -> {
          bound.addAll(boundBy(part));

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
    List<Binding> bindings = bindingsOf(term);
    List<Core> children = Cores.children(term);
    if (groupOf(term) != null) {
      bindings.forEach(member -> inScope.put(member.binder(), member.over().needs()));
    }
    bindings.forEach(binding -> findNeeds(binding.definition(), inScope));
    bindings.forEach(binding -> inScope.put(binding.binder(), outerNeeds(term, binding)));
    Stream.concat(
            ownUses(term).stream(),
            bindings.stream().flatMap(binding -> binding.witnesses().stream()))
        .filter(use -> !use.needs().isEmpty())
        .forEach(use -> needs.put(use.needs(), requireNonNull(inScope.get(use.binder()))));
    children.subList(bindings.size(), children.size()).forEach(child -> findNeeds(child, inScope));
  }

  static List<Abstraction.Need> outerNeeds(Core term, Binding binding) {
    Group group = groupOf(term);
    return (group == null ? binding.over() : group.shared().around(binding.over())).needs();
  }

  static List<Core.Variable> ownUses(Core term) {
    return term instanceof Core.Conjunction all ? all.conjuncts() : Cores.usesAt(term);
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
    List<Binding> bindings = bindingsOf(term);
    // An engine may bind a name again, in a `let` whose definition uses it.
    List<Binder> bound = new ArrayList<>();
    if (!(term instanceof Core.Let)) {
      boundBy(term).stream().filter(hidden::add).forEach(bound::add);
    }
    for (Binding binding : bindings) {
      // What a definition needs is counted at its uses instead.
      List<Binder> needed = new ArrayList<>();
      outerNeeds(term, binding).stream()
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
    ownUses(term).forEach(use -> note(use, hidden, uses));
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

  static @Nullable Group groupOf(Core term) {
    return term instanceof Core.Rec rec
        ? rec.group()
        : term instanceof Core.LetRec let ? let.group() : null;
  }

  /** The definitions that a node holds. They are the first of its children. */
  static List<Binding> bindingsOf(Core term) {
    Group group = groupOf(term);
    if (group != null) {
      return group.members();
    }
    return term instanceof Core.Let let
        ? List.of(let.binding())
        : term instanceof Core.Conjunction conjunction ? List.of(conjunction.binding()) : List.of();
  }

  private static List<Binder> boundBy(Core term) {
    List<Binder> bound = new ArrayList<>();
    bindingsOf(term).forEach(binding -> bound.add(binding.binder()));
    if (term instanceof Core.Lambda lambda) {
      bound.add(lambda.parameter());
    } else if (term instanceof Core.Match match) {
      match.arms().forEach(arm -> bound.addAll(arm.pattern().pattern().binders()));
    } else if (term instanceof Core.Try attempt) {
      attempt.handlers().forEach(handler -> bound.add(handler.binder()));
    } else if (term instanceof Core.ObjectLiteral object) {
      object.slots().stream().map(Core.Slot::self).filter(Objects::nonNull).forEach(bound::add);
    } else if (term instanceof Core.Update update && update.slot().self() != null) {
      bound.add(update.slot().self());
    }
    return bound;
  }
}
