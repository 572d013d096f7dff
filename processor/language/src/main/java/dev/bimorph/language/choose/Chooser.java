package dev.bimorph.language.choose;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Dictionary;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.messages.Clash;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Note;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Declared;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * Resolves the overloading in a group of definitions, and types it. A <i>choice</i> is a place
 * whose meaning depends on its type, such as {@code +}, {@code o.price} or {@code Math.abs}.
 *
 * <p>The system's own inference runs at most three times on a term that it accepts. For {@code fun
 * (n : long) -> n + 1}:
 *
 * <ol>
 *   <li>With every choice at its default. That is all that most definitions cost. Here it fails,
 *       since {@code +} works on {@code int} by default.
 *   <li>With a <i>stand-in</i> for each choice, a constant so general that every candidate is an
 *       instance of it: {@code +} has the type {@code a -> b -> c}, and {@code 1} the type {@code
 *       a}. The result shows both used at {@code long}, and a {@link WorkList} resolves them.
 *   <li>With the chosen constants. This has the last word, so a bad choice can refuse a term but
 *       never make it unsound.
 * </ol>
 *
 * <p>If that ends in a clash of two numbers or classes, the last two steps are taken once more, and
 * then arms and arguments may be widened too. Their stand-ins would blur the types of all other
 * terms.
 */
public final class Chooser {
  /**
   * The group's own system. It throws a rejection for terms without a type. A tentative inference
   * is one whose terms may still have stand-ins.
   */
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
    try {
      return settle(group, Freedom.NONE, budget);
    } catch (Rejection first) {
      try {
        if (WidenedPlaces.mayCure(first.problem())) {
          return settle(WidenedPlaces.marked(group, library), Freedom.WIDENING, budget);
        }
      } catch (Rejection later) {
        if (!later.problem().span().equals(first.problem().span())) {
          throw later;
        }
      }
      throw first;
    }
  }

  private TypedGroup settle(List<DefinitionToType> group, Freedom least, Budget budget) {
    Defaults defaults = defaultsFor(group);
    List<DefinitionToType> plain = DefinitionToType.mapTerms(group, defaults::in);
    TypedGroup byDefault = null;
    Rejection atDefaults = null;
    if (least == Freedom.NONE && defaults.isComplete() && !usesBounded(group)) {
      try {
        byDefault = inference.infer(plain, false, budget);
      } catch (Rejection rejection) {
        atDefaults = rejection;
      }
    }
    if (byDefault != null && defaults.areConfirmedBy(byDefault)) {
      return byDefault;
    }
    List<DefinitionToType> ascribed = FormParameters.ascribed(group, library);
    StandIns standIns =
        ascribed.isEmpty() ? new StandIns(library, defaults, group) : standInsFor(group);
    if (atDefaults != null && !DefaultErrors.mayGoAway(atDefaults.problem(), standIns.choices())) {
      throw atDefaults;
    }
    try {
      Budget renewed = budget.renewed(budget.steps());
      Resolution resolution =
          Resolution.best(standIns, tentative(standIns, renewed), rules, least, renewed);
      return byDefault != null && resolution.keepsDefaults()
          ? byDefault
          : conclude(resolution, renewed);
    } catch (Rejection rejection) {
      Rejection later = withOwnLiterals(standIns, rejection, budget);
      throw atDefaults != null && DefaultErrors.isClearer(atDefaults.problem(), later.problem())
          ? atDefaults
          : later;
    }
  }

  /**
   * The default inference would let any type stand for a variable that such a definition compares.
   */
  private boolean usesBounded(List<DefinitionToType> group) {
    Set<Binder> bounded = library.bounded();
    return !bounded.isEmpty()
        && group.stream().anyMatch(goal -> !Exprs.uses(goal.term(), bounded::contains).isEmpty());
  }

  /**
   * The group with a dictionary for each type that its parameters leave open, and with the types
   * declared that it then has. It is empty if there is no such type.
   */
  public List<DefinitionToType> generalise(List<DefinitionToType> group, Budget budget) {
    StandIns standIns = standInsFor(group);
    Resolution resolution =
        Resolution.general(standIns, tentative(standIns, budget), rules, budget);
    List<Type> types = group.stream().map(goal -> resolution.generalTypeOf(goal.binder())).toList();
    if (resolution.clashes() > 0
        || resolution.openChoice() != null
        || types.stream()
            .noneMatch(type -> type.is(Head.ARROW) && Dictionary.of(type.part(0)) != null)) {
      return List.of();
    }
    Iterator<Type> each = types.iterator();
    return resolution.terms().stream()
        .map(
            goal ->
                goal.declaring(
                    new Declared(Typing.closed(each.next()), goal.term().span(), Set.of())))
        .toList();
  }

  private StandIns standInsFor(List<DefinitionToType> written) {
    List<DefinitionToType> ascribed = FormParameters.ascribed(written, library);
    List<DefinitionToType> group = ascribed.isEmpty() ? written : ascribed;
    Defaults defaults = defaultsFor(group);
    group.forEach(goal -> defaults.in(goal.term()));
    return new StandIns(library, defaults, group);
  }

  private Defaults defaultsFor(List<DefinitionToType> group) {
    return new Defaults(group, rules.has(SystemRules.Extension.OBJECTS), isImperative);
  }

  /**
   * A declared type that fails even with stand-ins will be refused. One more inference without it
   * lets the error show the real type beside it.
   */
  private TypedGroup tentative(StandIns standIns, Budget budget) {
    try {
      return inference.infer(standIns.terms(), true, budget);
    } catch (Rejection rejection) {
      if (!(rejection.problem().withoutNotes() instanceof Problem.DeclarationFails)) {
        throw rejection;
      }
      return inference.infer(undeclared(standIns.terms()), true, budget);
    }
  }

  /**
   * A literal's stand-in has any type, so in {@code if c then 1 else "one"} it hides the clash, and
   * the error comes later. One more inference with the literals as written finds the first place.
   */
  private Rejection withOwnLiterals(StandIns standIns, Rejection later, Budget budget) {
    try {
      if (later.problem().code() == Code.UNTYPABLE
          && standIns.choices().stream().anyMatch(NumberChoice.class::isInstance)) {
        inference.infer(standIns.withOwnLiterals(), true, budget.renewed(budget.steps()));
      }
      return later;
    } catch (Rejection first) {
      Clash clash = first.problem().clash();
      return clash == null || Widening.isOfNumbers(clash) ? later : first;
    } catch (Budget.Exhausted unknown) {
      return later;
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

  /** For advice: what one member of a typable group would be without its defaults. */
  public Undecided withoutDefaults(List<DefinitionToType> group, int member, Budget budget) {
    StandIns standIns = standInsFor(group);
    return Resolution.withoutDefaults(standIns, tentative(standIns, budget), rules, budget)
        .undecided(member);
  }
}
