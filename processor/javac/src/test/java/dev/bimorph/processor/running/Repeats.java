package dev.bimorph.processor.running;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Expr.App;
import dev.bimorph.language.syntax.term.Expr.Binding;
import dev.bimorph.language.syntax.term.Expr.Lam;
import dev.bimorph.language.syntax.term.Expr.Let;
import dev.bimorph.language.syntax.term.Expr.LetRec;
import dev.bimorph.language.syntax.term.Expr.Rec;
import dev.bimorph.language.syntax.term.Expr.Var;
import dev.bimorph.language.testing.Applications;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How often an effect may be repeated when Java gives the conjuncts of a parameter different
 * values. Where that is in doubt, this class allows the repetition.
 *
 * <p>Only a definition or an argument can be needed at several types, and it is <em>copied</em>
 * only if it depends on a parameter. In {@code let x = k (next 1) in (x 1, x true)} the definition
 * is copied, but {@code next 1} within it depends on nothing, and runs once. What a copied part
 * calls, or chooses by a condition that depends on a parameter, may run for each copy.
 */
final class Repeats {
  private final Map<String, Expr> definitions;
  private final Map<String, Integer> usesOfDefinitions = new HashMap<>();
  private final Map<Binder, Integer> uses = new HashMap<>();

  /** For each name that no lambda binds, the names that its definition, or its group, mentions. */
  private final Map<Binder, Set<Binder>> needs = new HashMap<>();

  Repeats(Map<String, Expr> definitions) {
    this.definitions = definitions;
    definitions.values().forEach(this::index);
  }

  /** How many times an effect may run, for one run of it by the evaluator in these nested terms. */
  long atMost(List<Expr> running) {
    boolean copied = false;
    for (int i = 1; i < running.size(); i++) {
      Expr outer = running.get(i - 1);
      Expr inner = running.get(i);
      if (copied && !alwaysRunsAlike(outer, inner)) {
        return derivations();
      } else if (!depends(inner)) {
        return 1;
      }
      copied |= isAmong(inner, neededAtSeveralTypes(outer));
    }
    return copied ? derivations() : 1;
  }

  /**
   * Each different choice among the values belongs to a derivation of the part. A chain of uses of
   * dependent names leads to each derivation, so their numbers, multiplied, are a bound.
   */
  private long derivations() {
    return Stream.concat(
            uses.keySet().stream().filter(this::depends).map(uses::get),
            usesOfDefinitions.values().stream())
        .mapToLong(count -> count)
        .reduce(1, (a, b) -> Math.min(a * b, Integer.MAX_VALUE));
  }

  private List<Expr> neededAtSeveralTypes(Expr term) {
    if (term instanceof App app) {
      return Applications.constantOf(app) == null ? app.arguments() : List.of();
    } else if (term instanceof Let let) {
      return uses.containsKey(let.binder()) ? List.of(let.definition()) : List.of();
    }
    return group(term).stream().map(Binding::definition).toList();
  }

  /** Whether every copy of {@code outer} goes on to {@code inner}, or else none does. */
  private boolean alwaysRunsAlike(Expr outer, Expr inner) {
    if (outer instanceof App app && isConditional(Applications.constantOf(app))) {
      return isAmong(inner, List.of(app.argument(0)))
          || (isAmong(inner, app.arguments())
              && !(Applications.constantOf(app) instanceof Form.Case)
              && !depends(app.argument(0)));
    }
    return isAmong(inner, parts(outer));
  }

  private static boolean isConditional(Symbol c) {
    return c == Builtin.IF || c == Builtin.AND || c == Builtin.OR || c instanceof Form.Case;
  }

  private boolean depends(Expr term) {
    return freeNames(term).stream().anyMatch(this::depends);
  }

  /** A lambda may be given anything. Free variables stand for definitions and Java members too. */
  private boolean depends(Binder name) {
    if (!name.is(Binder.Provenance.FREE)) {
      return !needs.containsKey(name) || needs.get(name).stream().anyMatch(this::depends);
    }
    return definitions.containsKey(name.name())
        ? depends(definitions.get(name.name()))
        : Character.isLowerCase(name.name().charAt(0));
  }

  private void index(Expr term) {
    if (term instanceof Var use && !use.binder().is(Binder.Provenance.FREE)) {
      uses.merge(use.binder(), 1, Integer::sum);
    } else if (term instanceof Var use && definitions.containsKey(use.binder().name())) {
      usesOfDefinitions.merge(use.binder().name(), 1, Integer::sum);
    } else if (term instanceof Let let) {
      needs.put(let.binder(), freeNames(let.definition()));
    }
    Set<Binder> ofTheGroup = new HashSet<>();
    group(term).forEach(member -> ofTheGroup.addAll(freeNames(member.definition())));
    group(term).forEach(member -> ofTheGroup.remove(member.binder()));
    group(term).forEach(member -> needs.put(member.binder(), ofTheGroup));
    parts(term).forEach(this::index);
  }

  private static Set<Binder> freeNames(Expr term) {
    Set<Binder> names = new HashSet<>();
    parts(term).forEach(part -> names.addAll(freeNames(part)));
    group(term).forEach(member -> names.remove(member.binder()));
    if (term instanceof Var use) {
      names.add(use.binder());
    } else if (term instanceof Lam lambda) {
      names.remove(lambda.parameter());
    } else if (term instanceof Let let) {
      names.remove(let.binder());
    }
    return names;
  }

  private static List<Binding> group(Expr term) {
    if (term instanceof LetRec let) {
      return let.group();
    }
    return term instanceof Rec rec ? rec.asGroup() : List.of();
  }

  private static List<Expr> parts(Expr term) {
    List<Expr> parts = new ArrayList<>(group(term).stream().map(Binding::definition).toList());
    if (term instanceof Lam lambda) {
      parts.add(lambda.body());
    } else if (term instanceof App app) {
      parts.add(app.function());
      parts.addAll(app.arguments());
    } else if (term instanceof Let let) {
      parts.addAll(List.of(let.definition(), let.body()));
    } else if (term instanceof LetRec let) {
      parts.add(let.body());
    }
    return parts;
  }

  @SuppressWarnings("ReferenceEquality") // Equal terms may stand in different places.
  private static boolean isAmong(Expr term, List<Expr> terms) {
    return terms.stream().anyMatch(other -> other == term);
  }
}
