package dev.bimorph.language.infer.link;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each free variable the link that stands around it, also where another definition is what
 * needs it.
 *
 * <p>Before, if {@code EVEN} needs {@code ?odd} and {@code ?base}: {@code let ?odd = g in EVEN 2}.
 * After: {@code (fun odd -> EVEN ?base odd 2) g}, in which only {@code ?base} is still free.
 */
public final class Links {
  private final Library library;
  private final Budget budget;

  /** What each member is so far known to need of its callers. */
  private final Map<Binder, SortedSet<String>> needs = new HashMap<>();

  private final Map<String, Binder> links = new HashMap<>();

  /** The names that are linked at some use of a member. */
  private final Set<String> linkedAtAMember = new HashSet<>();

  private boolean passesToMembers;

  /** The binders of the free variables of the member at hand. */
  private final SortedMap<String, Binder> free = new TreeMap<>();

  private Links(Library library, Budget budget) {
    this.library = library;
    this.budget = budget;
  }

  public static OpenGroup resolve(List<DefinitionToType> group, Library library, Budget budget) {
    return new Links(library, budget).resolve(group);
  }

  /**
   * The members of a group share their free variables, which stand outside its recursion. That
   * cannot be if one of them links a variable anew for another, or if their code must stay in
   * different files.
   */
  private OpenGroup resolve(List<DefinitionToType> group) {
    group.forEach(goal -> needs.put(goal.binder(), new TreeSet<>()));
    List<DefinitionToType> goals =
        group.stream().map(goal -> goal.with(linked(goal.term()))).toList();
    long files =
        group.stream().map(goal -> goal.term().span().outsideHelpers().file()).distinct().count();
    if (free.isEmpty() || (files == 1 && Collections.disjoint(linkedAtAMember, free.keySet()))) {
      return new OpenGroup(
          goals, Collections.nCopies(group.size(), List.copyOf(free.values())), false);
    }
    passesToMembers = true;
    return withParameters(group);
  }

  /** A member needs what those that it names do, so this goes on until no member needs more. */
  private OpenGroup withParameters(List<DefinitionToType> group) {
    while (true) {
      List<DefinitionToType> goals = new ArrayList<>();
      List<List<Binder>> parameters = new ArrayList<>();
      boolean grew = false;
      for (DefinitionToType goal : group) {
        free.clear();
        Expr body = linked(goal.term());
        parameters.add(List.copyOf(free.values()));
        goals.add(goal.with(Exprs.lambdas(List.copyOf(free.values()), body)));
        grew |= requireNonNull(needs.get(goal.binder())).addAll(free.keySet());
      }
      if (!grew) {
        return new OpenGroup(goals, parameters, true);
      }
    }
  }

  private Expr linked(Expr term) {
    budget.spend(1);
    if (term instanceof Expr.Var use) {
      return use.binder().is(Binder.Provenance.FREE)
          ? variable(use.span(), use.binder().name())
          : withWhatItNeeds(use);
    }
    PrimitiveIterator.OfInt places = IntStream.iterate(0, place -> place + 1).iterator();
    return Exprs.mapChildren(
        term, child -> under(Exprs.boundAround(term, places.nextInt()), child));
  }

  private Expr under(List<Binder> binders, Expr term) {
    Map<String, @Nullable Binder> hidden = new HashMap<>();
    for (Binder binder : binders) {
      if (binder.is(Binder.Provenance.LINKED)) {
        hidden.put(binder.name(), links.put(binder.name(), binder));
      }
    }
    Expr result = linked(term);
    hidden.forEach((name, outer) -> links.compute(name, (key, inner) -> outer));
    return result;
  }

  private Expr variable(Span span, String name) {
    Binder link = links.get(name);
    return new Expr.Var(
        span,
        link != null
            ? link
            : free.computeIfAbsent(
                name, key -> passesToMembers ? Binder.linked(name) : library.free(name)));
  }

  private Expr withWhatItNeeds(Expr.Var use) {
    Collection<String> names = needs.get(use.binder());
    if (names != null) {
      linkedAtAMember.addAll(links.keySet());
    } else {
      Export export = library.exportOf(use.binder());
      names = export == null ? List.of() : export.typing().free();
    }
    return names.isEmpty()
        ? use
        : new Expr.App(
            use.span(), use, names.stream().map(name -> variable(use.span(), name)).toList());
  }
}
