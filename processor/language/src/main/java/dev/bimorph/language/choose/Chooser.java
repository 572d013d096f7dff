package dev.bimorph.language.choose;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Note;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Library;
import java.util.List;

/**
 * Resolves the overloading in a group of definitions, and types it. A <i>choice</i> is a place
 * whose meaning depends on its type, such as {@code +}, {@code o.price} or {@code Math.abs}.
 *
 * <p>The system's own inference runs at most three times. For {@code fun (n : long) -> n + 1}:
 *
 * <ol>
 *   <li>With every choice at its default. That is all that most definitions cost. Here it fails,
 *       since {@code +} works on {@code int} by default.
 *   <li>With a <i>stand-in</i> for each choice, a constant so general that every candidate is an
 *       instance of it: {@code +} has the type {@code a -> a -> a}, and {@code 1} the type {@code
 *       a}. The result shows both used at {@code long}, and a {@link WorkList} resolves them.
 *   <li>With the chosen constants. This has the last word, so a bad choice can refuse a term but
 *       never make it unsound.
 * </ol>
 */
public final class Chooser {
  /** The group's own system. It throws a rejection for terms without a type. */
  @FunctionalInterface
  public interface Inference {
    TypedGroup infer(List<DefinitionToType> group, boolean isTentative, Budget budget);
  }

  /**
   * The type that a definition would have if its operators took no defaults, and those defaults.
   */
  public record Undecided(Type type, List<Note.DefaultTaken> defaults) {}

  private final Library library;
  private final SystemRules rules;
  private final boolean isImperative;
  private final Inference inference;

  public Chooser(Library library, SystemRules rules, boolean isImperative, Inference inference) {
    this.isImperative = isImperative;
    this.library = library;
    this.rules = rules;
    this.inference = inference;
  }

  /**
   * The core with every choice made. The defaults may use the whole budget, and so may the search
   * after them.
   */
  public TypedGroup settle(List<DefinitionToType> group, Budget budget) {
    Defaults defaults = defaultsFor(group);
    List<DefinitionToType> plain = DefinitionToType.mapTerms(group, defaults::in);
    TypedGroup byDefault = null;
    Rejection atDefaults = null;
    if (defaults.isComplete()) {
      try {
        byDefault = inference.infer(plain, false, budget);
      } catch (Rejection rejection) {
        atDefaults = rejection;
      }
    }
    if (byDefault != null && defaults.areConfirmedBy(byDefault)) {
      return byDefault;
    }
    StandIns standIns = new StandIns(library, defaults, group);
    if (atDefaults != null && !DefaultErrors.mayGoAway(atDefaults.problem(), standIns.choices())) {
      throw atDefaults;
    }
    try {
      Budget renewed = budget.renewed(budget.steps());
      Resolution resolution =
          Resolution.best(standIns, tentative(standIns.terms(), renewed), rules, renewed);
      return byDefault != null && resolution.keepsDefaults()
          ? byDefault
          : conclude(resolution, renewed);
    } catch (Rejection later) {
      throw atDefaults != null && DefaultErrors.isClearer(atDefaults.problem(), later.problem())
          ? atDefaults
          : later;
    }
  }

  private Defaults defaultsFor(List<DefinitionToType> group) {
    return new Defaults(group, rules.has(SystemRules.Extension.OBJECTS), isImperative);
  }

  /**
   * A declared type that fails even with stand-ins will be refused. One more inference without it
   * lets the error show the real type beside it.
   */
  private TypedGroup tentative(List<DefinitionToType> open, Budget budget) {
    try {
      return inference.infer(open, true, budget);
    } catch (Rejection rejection) {
      if (!(rejection.problem().withoutNotes() instanceof Problem.DeclarationFails)) {
        throw rejection;
      }
      return inference.infer(undeclared(open), true, budget);
    }
  }

  private static List<DefinitionToType> undeclared(List<DefinitionToType> group) {
    return group.stream().map(goal -> goal.declaring(null)).toList();
  }

  /**
   * An error of inference comes before that of a choice, since it marks both sides of the clash.
   */
  private TypedGroup conclude(Resolution resolution, Budget budget) {
    List<DefinitionToType> chosen = resolution.terms();
    Rejection failure = resolution.failure();
    Rejection unfinished = failure != null ? failure : resolution.openChoice();
    TypedGroup core;
    try {
      // A member that is missing or unusable explains whatever else goes wrong around it.
      if (failure != null && failure.problem().code() != Code.UNTYPABLE) {
        throw failure;
      }
      core =
          inference.infer(
              failure == null ? chosen : undeclared(chosen), unfinished != null, budget);
      if (failure != null) {
        throw failure;
      }
    } catch (Rejection rejection) {
      throw resolution.withBlamedDefault(rejection);
    }
    if (unfinished != null) {
      throw unfinished;
    }
    return core;
  }

  /** For a member of a group that has a type. */
  public Undecided withoutDefaults(List<DefinitionToType> group, int member, Budget budget) {
    Defaults defaults = defaultsFor(group);
    group.forEach(goal -> defaults.in(goal.term()));
    StandIns standIns = new StandIns(library, defaults, group);
    return Resolution.withoutDefaults(standIns, tentative(standIns.terms(), budget), rules, budget)
        .undecided(member);
  }
}
