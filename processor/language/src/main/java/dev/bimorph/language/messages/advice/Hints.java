package dev.bimorph.language.messages.advice;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.GroupInference;
import dev.bimorph.language.check.SystemOutcome;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.messages.Hint;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.Settings;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Expr.Rec;
import dev.bimorph.language.syntax.term.Expr.Var;
import dev.bimorph.language.syntax.term.Exprs;
import dev.bimorph.language.syntax.term.TermPrinter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Looks for changes that give an untypable definition a type. Each is proved by inferring again.
 */
final class Hints {
  private static final int MOST_CALLS = 8;
  private static final int DEEPEST_NESTING = 3;
  private static final int MOST_FURTHER_ROUNDS = 12;

  private final Library library;
  private final Settings settings;
  private final List<DefinitionToType> group;
  private final List<DefinitionToType> asDeclared;
  private final int index;

  private Hints(Library library, List<Definition> group, int index) {
    this.library = library;
    this.settings = group.get(index).settings();
    this.group = GroupInference.goals(group, false);
    this.asDeclared = GroupInference.goals(group, true);
    this.index = index;
  }

  /** {@code keepsDeclaredType} is for a term that has a type, although not the declared one. */
  static List<Hint> forMember(
      Library library, List<Definition> group, int index, boolean keepsDeclaredType) {
    return new Hints(library, group, index).find(keepsDeclaredType);
  }

  private List<Hint> find(boolean keepsDeclaredType) {
    List<Hint> hints = new ArrayList<>();
    moreIterations().ifPresent(hints::add);
    boolean isDeclared = asDeclared.stream().anyMatch(member -> member.declared() != null);
    List<Hint> withoutDeclaredType = new ArrayList<>();
    for (TypeSystem system : TypeSystem.values()) {
      if (settings.imperative() && !Systems.rulesOf(system).has(SystemRules.Extension.REFERENCES)) {
        continue;
      }
      SystemOutcome outcome = attempt(system, asDeclared, new Budget(Limits.HINT_BUDGET));
      Typing typing = outcome.typing();
      if (typing != null
          && (isDeclared || (canBeCalled(typing) && !takesRecordsForObjects(typing)))) {
        hints.add(
            new Hint.OtherSystem(
                system,
                typing,
                isDeclared ? Hint.DeclaredType.HOLDS : Hint.DeclaredType.NONE,
                group.size() > 1));
      } else if (system == TypeSystem.BR
          && outcome.problem() != null
          && outcome.problem().withoutNotes() instanceof Problem.UsesDiffer calls) {
        nested(calls.name()).ifPresent(hints::add);
      } else if (isDeclared && !keepsDeclaredType) {
        Typing inferred = attempt(system, group, new Budget(Limits.HINT_BUDGET)).typing();
        if (inferred != null && canBeCalled(inferred)) {
          withoutDeclaredType.add(
              new Hint.OtherSystem(system, inferred, Hint.DeclaredType.FAILS, group.size() > 1));
        }
      }
    }
    if (hints.stream().noneMatch(Hint.OtherSystem.class::isInstance)) {
      hints.addAll(withoutDeclaredType);
    }
    return hints;
  }

  /** A type is no cure if a parameter must be of every type, or of two that share no value. */
  private static boolean canBeCalled(Typing typing) {
    for (Type rest = typing.type();
        rest.is(Head.ARROW) && !rest.isSimple();
        rest = rest.part(1).body()) {
      Type parameter = rest.part(0);
      long constructors =
          parameter.conjuncts().stream()
              .filter(each -> !each.isVariable())
              .map(Type::head)
              .distinct()
              .count();
      if ((parameter.is(Head.FORALL) && parameter.body().isVariable()) || constructors > 1) {
        return false;
      }
    }
    return true;
  }

  /** A system with objects reads {@code o.qty} otherwise, so its type is that of another term. */
  private boolean takesRecordsForObjects(Typing typing) {
    return !Systems.rulesOf(settings.system()).has(SystemRules.Extension.OBJECTS)
        && typing.type().nodes().stream().anyMatch(node -> node.head().isObject());
  }

  private Optional<Hint> moreIterations() {
    Budget budget = new Budget(10 * Limits.HINT_BUDGET);
    boolean iterates = Systems.rulesOf(settings.system()).has(SystemRules.Extension.ITERATIONS);
    for (int more = 1; iterates && more <= MOST_FURTHER_ROUNDS; more++) {
      int rounds = settings.iterations() + more;
      SystemOutcome outcome =
          SystemOutcome.of(
              library,
              settings.withIterations(rounds),
              settings.system(),
              asDeclared,
              index,
              budget);
      if (outcome.typing() != null) {
        return Optional.of(new Hint.MoreIterations(rounds, outcome.typing()));
      }
    }
    return Optional.empty();
  }

  private SystemOutcome attempt(TypeSystem system, List<DefinitionToType> members, Budget budget) {
    return SystemOutcome.of(library, settings, system, members, index, budget);
  }

  /** Tries each way of sharing a rec's calls out between two, and then three, nested recs. */
  private Optional<Hint> nested(String name) {
    DefinitionToType member = group.get(index);
    List<Rec> candidates = new ArrayList<>();
    Exprs.forEach(
        member.term(),
        e -> {
          if (e instanceof Rec rec && rec.binder().toString().equals(name)) {
            candidates.add(rec);
          }
        });
    if (group.size() == 1 && member.binder().toString().equals(name)) {
      candidates.add(new Rec(member.term().span(), member.binder(), member.term()));
    }
    Budget budget = new Budget(10 * Limits.HINT_BUDGET);
    for (Rec rec : candidates) {
      int calls = Exprs.uses(rec.definition(), rec.binder()::equals).size();
      for (int depth = 2;
          depth <= Math.min(calls, DEEPEST_NESTING) && calls <= MOST_CALLS;
          depth++) {
        List<Binder> names = unusedNames(rec, depth);
        for (int choice = 1; choice < Math.pow(depth, calls); choice++) {
          Expr rewritten = nest(rec, names, choice);
          List<DefinitionToType> members = new ArrayList<>(asDeclared);
          members.set(index, asDeclared.get(index).with(replace(member.term(), rec, rewritten)));
          SystemOutcome outcome = attempt(TypeSystem.BR, members, budget);
          if (outcome.typing() != null) {
            return Optional.of(
                new Hint.NestedRec(
                    name,
                    rec.span(),
                    isLetRec(member.term(), rec),
                    TermPrinter.print(rewritten),
                    outcome.typing()));
          } else if (outcome.problem() instanceof Problem.OutOfBudget) {
            return Optional.empty();
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isLetRec(Expr term, Rec rec) {
    return (term instanceof Expr.Let let && let.binder().equals(rec.binder()))
        || Exprs.children(term).stream().anyMatch(child -> isLetRec(child, rec));
  }

  private static List<Binder> unusedNames(Rec rec, int depth) {
    String printed = TermPrinter.print(rec);
    List<Binder> names = new ArrayList<>();
    for (int suffix = 1; names.size() < depth; suffix++) {
      String name = rec.binder().simpleName().replace("'", "") + suffix;
      if (!printed.contains(name)) {
        names.add(Binder.local(name));
      }
    }
    return names;
  }

  /** The digits of {@code choice}, with one value for each name, say which rec each call names. */
  private static Expr nest(Rec rec, List<Binder> names, int choice) {
    int depth = names.size();
    Iterator<Integer> digits =
        Stream.iterate(choice, rest -> rest / depth).map(rest -> rest % depth).iterator();
    Expr nested =
        Exprs.replaceUses(
            rec.definition(),
            use ->
                use.binder().equals(rec.binder())
                    ? new Var(use.span(), names.get(digits.next()))
                    : use);
    for (int i = depth - 1; i >= 0; i--) {
      nested = new Rec(rec.span(), names.get(i), nested);
    }
    return nested;
  }

  private static Expr replace(Expr term, Rec rec, Expr rewritten) {
    boolean found = term instanceof Rec other && other.binder().equals(rec.binder());
    return found || rec.binder().is(Binder.Provenance.DEFINITION)
        ? rewritten
        : Exprs.mapChildren(term, child -> replace(child, rec, rewritten));
  }
}
