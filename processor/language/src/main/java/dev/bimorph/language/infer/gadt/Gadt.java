package dev.bimorph.language.infer.gadt;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.coverage.Coverage;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.Blame;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.infer.solve.Trail;
import dev.bimorph.language.infer.topdown.Mycroft;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.RefinementErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.Role;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the type of a definition whose patterns refine, by guessing and checking. A guess can only
 * cost a refusal, since the check has the last word. There are no principal types.
 *
 * <ol>
 *   <li>For each innermost refining arm, infer a <i>slice</i>: the whole definition as ML would,
 *       without the other refining arms, and with recursive calls at any type.
 *   <li>Have {@link Guesses} generalise across the slices.
 *   <li>Check each guess as a declared type, and keep the most general ones that hold.
 *   <li>If none holds, slice again with the best guess as the type of the recursive calls.
 * </ol>
 *
 * <p>Lin's "Practical Type Inference for the GADT Type System" and Gelain, Vasconcellos, Camarao
 * and Ribeiro's "Type Inference for GADTs and Anti-unification" also infer arm by arm.
 */
public final class Gadt extends ArmChecker {
  private static final int ROUNDS = 4;

  /** A guess failed after so many arms. {@code why} is null if it only leaves an arm missing. */
  private record Failure(List<Guess> types, @Nullable Problem why, long arms) {}

  /** The types to check definitions against, in place of guessing. */
  private final Map<Binder, Type> declared = new HashMap<>();

  /** How many definitions stand around the one at hand. */
  private int depth;

  private Gadt(InferenceContext context, RefiningMatches matches) {
    super(context, matches);
  }

  public static SystemRules rules() {
    return SystemRules.simple(
        Gadt::inferDefinitions, SystemRules.Extension.REFERENCES, SystemRules.Extension.REFINEMENT);
  }

  /**
   * A declared type needs no search. One that fails its check may still be an instance of a type
   * that holds.
   */
  private static TypedGroup inferDefinitions(
      List<DefinitionToType> group, InferenceContext context) {
    RefiningMatches matches = new RefiningMatches(group);
    if (matches.isEmpty()) {
      return Mycroft.rules().engine().infer(group, context);
    }
    try {
      return group.stream().allMatch(goal -> goal.declared() == null)
          ? new Gadt(context, matches).definitions(group)
          : asDeclared(group, context, matches);
    } catch (Budget.Exhausted exhausted) {
      throw new Rejection(
          new Problem.OutOfBudget(
              Code.UNDECIDED, group.get(0).term().span(), context.budget().steps()));
    }
  }

  private static TypedGroup asDeclared(
      List<DefinitionToType> group, InferenceContext context, RefiningMatches matches) {
    Gadt checking = new Gadt(context, matches);
    for (DefinitionToType goal : group) {
      // A field that names itself, or a `rec`, is the function inside.
      Binder name = goal.binder();
      for (Expr term = goal.term();
          group.size() == 1 && term instanceof Expr.Rec rec;
          term = rec.definition()) {
        name = rec.binder();
      }
      if (goal.declared() != null) {
        checking.declared.put(name, goal.declared().typing().type());
      }
    }
    try {
      return checking.definitions(group);
    } catch (Rejection asDeclared) {
      try {
        return new Gadt(context.untraced(), matches).definitions(group);
      } catch (Rejection guessed) {
        throw asDeclared;
      }
    }
  }

  @Override
  protected Draft.Definition bindLet(Binder binder, Expr definition) {
    boolean isOutermost = binder.is(Binder.Provenance.DEFINITION);
    boolean isGuessed =
        matches.occurIn(definition)
            && mayGeneralise(definition)
            && !(definition instanceof Expr.Rec)
            && (isOutermost || definition instanceof Expr.Lam)
            && (declared.containsKey(binder)
                || !matches.ownedBy(definition, depth == 0).paths().isEmpty());
    return isGuessed
        ? bindGuessed(List.of(new Expr.Binding(binder, definition))).members().get(0)
        : super.bindLet(binder, definition);
  }

  /**
   * Even a group without a match of its own is guessed, so that no inequation waits while an arm is
   * checked.
   */
  @Override
  protected Draft.Recursion bindGroup(List<Expr.Binding> group) {
    return mayGeneralise(group)
            && group.stream().anyMatch(member -> matches.occurIn(member.definition()))
        ? bindGuessed(group)
        : super.bindGroup(group);
  }

  private Draft.Recursion bindGuessed(List<Expr.Binding> group) {
    List<RefiningMatches.Owned> owned =
        group.stream().map(member -> matches.ownedBy(member.definition(), depth == 0)).toList();
    depth++;
    List<Guess> types =
        group.stream().allMatch(member -> declared.containsKey(member.binder()))
            ? group.stream()
                .map(member -> new Guess(requireNonNull(declared.get(member.binder())), Set.of()))
                .toList()
            : guess(group, owned);
    Draft.Recursion checked =
        new Draft.Recursion(check(group, types, IntStream.range(0, group.size()).boxed().toList()));
    depth--;
    return checked;
  }

  private List<Guess> guess(List<Expr.Binding> group, List<RefiningMatches.Owned> owned) {
    List<Guess> assumed = new ArrayList<>();
    for (Expr.Binding member : group) {
      Type type = declared.get(member.binder());
      assumed.add(type == null ? Guess.anything() : new Guess(type, Set.of()));
    }
    List<Failure> failures = new ArrayList<>();
    List<Integer> open =
        IntStream.range(0, group.size())
            .filter(i -> !declared.containsKey(group.get(i).binder()))
            .boxed()
            .toList();
    for (int round = 0; round < ROUNDS; round++) {
      List<Guess> before = List.copyOf(assumed);
      Map<Integer, Guesses> searches = new HashMap<>();
      for (int i : open) {
        try {
          searches.put(i, slices(group, before, i, owned.get(i)));
        } catch (Rejection noSlice) {
          // With recursive calls at any type, a slice without a type shows that the whole has none.
          if (round == 0) {
            throw noSlice;
          }
          return lackingArms(group, failures);
        }
        assumed.set(i, Objects.requireNonNullElse(searches.get(i).first(), before.get(i)));
      }
      List<Guess> several = List.of();
      boolean allHold = true;
      for (int i : open) {
        List<Guess> best =
            requireNonNull(searches.get(i))
                .best(guess -> holds(group, with(assumed, i, guess), i, failures));
        allHold &= !best.isEmpty();
        if (best.isEmpty() && requireNonNull(searches.get(i)).gaveUp()) {
          throw new Rejection(new Problem.NoGuessHolds(group.get(i).definition().span(), null));
        }
        several = best.size() > 1 && several.isEmpty() ? best : several;
        assumed.set(i, best.isEmpty() ? assumed.get(i) : best.get(0));
      }
      if (allHold
          && (group.size() == 1
              || open.stream().allMatch(i -> holds(group, assumed, i, failures)))) {
        // Stand-ins fit anything, so with them many types hold, and the choices can use any.
        if (!several.isEmpty() && !context.isTentative()) {
          throw new Rejection(
              new Problem.SeveralTypes(
                  group.get(0).definition().span(), several.stream().map(Guess::type).toList()));
        }
        return assumed;
      } else if (open.stream().allMatch(i -> before.get(i).isInstanceOf(assumed.get(i)))) {
        break;
      }
    }
    return lackingArms(group, failures);
  }

  private static List<Guess> with(List<Guess> all, int index, Guess other) {
    List<Guess> changed = new ArrayList<>(all);
    changed.set(index, other);
    return changed;
  }

  private Guesses slices(
      List<Expr.Binding> group, List<Guess> assumed, int member, RefiningMatches.Owned owned) {
    Guesses guesses = new Guesses(context.budget(), matches.indices);
    int level = graph.level();
    keptArms.putAll(owned.plainArms());
    try {
      for (List<RefiningMatches.Step> path :
          owned.paths().isEmpty() ? List.of(List.<RefiningMatches.Step>of()) : owned.paths()) {
        for (RefiningMatches.Step step : path) {
          keptArms.put(
              step.match(),
              Stream.concat(
                      Stream.of(step.arm()),
                      requireNonNull(owned.plainArms().get(step.match())).stream())
                  .sorted()
                  .toList());
        }
        tentatively(
            () -> {
              assume(group, assumed);
              graph.enterLevel();
              Node slice = infer(group.get(member).definition()).type();
              guesses.add(slice, level);
              if (graph.trace().isOn()) {
                graph
                    .trace()
                    .step(
                        "A slice of "
                            + group.get(member).binder()
                            + " has the type "
                            + new Freezer().freeze(slice)
                            + ".");
              }
            });
        path.forEach(step -> keptArms.put(step.match(), owned.plainArms().get(step.match())));
      }
    } finally {
      owned.plainArms().keySet().forEach(keptArms::remove);
    }
    return guesses;
  }

  /** Whether one member has its type, and lacks no arm at it, if all have theirs. */
  private boolean holds(
      List<Expr.Binding> group, List<Guess> types, int member, List<Failure> failures) {
    long armsBefore = armsPassed;
    int matchedBefore = matched.size();
    Guess guess = types.get(member);
    boolean[] covers = {true};
    try {
      tentatively(
          () -> {
            check(group, types, List.of(member));
            for (Matched match : matched.subList(matchedBefore, matched.size())) {
              covers[0] &=
                  Coverage.covers(
                      match.form().arms(), new Freezer().freeze(match.type()), context.budget());
            }
          });
    } catch (Rejection rejection) {
      failures.add(new Failure(List.copyOf(types), rejection.problem(), armsPassed - armsBefore));
      trace(guess, "fails its check");
      return false;
    }
    if (!covers[0]) {
      failures.add(new Failure(List.copyOf(types), null, Long.MAX_VALUE));
    }
    trace(guess, covers[0] ? "holds" : "leaves an arm missing");
    return covers[0];
  }

  private void trace(Guess guess, String outcome) {
    if (graph.trace().isOn()) {
      graph.trace().step("The guess " + guess.type() + " " + outcome + ".");
    }
  }

  /** Runs a slice or a check, and then undoes all that it did. */
  private void tentatively(Runnable work) {
    int level = graph.level();
    int binders = monomorphic.size();
    int equations = refinements.mark();
    int checking = checkedTypes.size();
    int matchedBefore = matched.size();
    int outerDepth = depth;
    Runnable dropUses = droppingLaterUses();
    Trail.Attempt attempt = graph.trail().begin();
    try {
      work.run();
    } finally {
      graph.trail().undo(attempt);
      graph.resetLevel(level);
      leaveMonomorphic(monomorphic.size() - binders);
      refinements.restore(equations);
      checkedTypes.subList(checking, checkedTypes.size()).clear();
      matched.subList(matchedBefore, matched.size()).clear();
      depth = outerDepth;
      dropUses.run();
    }
  }

  /**
   * Gives each member its guess as a scheme, and returns the variable that stands for each hole.
   */
  private Map<Type, Node> assume(List<Expr.Binding> group, List<Guess> types) {
    Map<Type, Node> holes = new HashMap<>();
    for (int i = 0; i < group.size(); i++) {
      types.get(i).holes().forEach(hole -> holes.put(hole, graph.variable()));
      graph.enterLevel();
      Importer importer = new Importer(graph, graph::variable);
      holes.forEach(importer::bind);
      Node scheme = importer.of(types.get(i).type());
      graph.leaveLevel();
      bind(group.get(i).binder(), graph.generalise(scheme));
    }
    return holes;
  }

  /**
   * Checks some members against their types, whose variables are rigid, while all have theirs as
   * schemes.
   */
  private List<Draft.Definition> check(
      List<Expr.Binding> group, List<Guess> types, List<Integer> members) {
    Map<Type, Node> holes = assume(group, types);
    List<Draft.Definition> definitions = new ArrayList<>();
    for (int i : members) {
      Expr.Binding member = group.get(i);
      graph.enterLevel();
      List<Node> rigid = new ArrayList<>();
      Importer importer =
          new Importer(
              graph,
              () -> {
                rigid.add(refinements.rigid());
                return rigid.get(rigid.size() - 1);
              });
      holes.forEach(importer::bind);
      Node type = importer.of(types.get(i).type());
      checkedTypes.add(new Freezer().freeze(type));
      Draft draft =
          check(new Blame(member.definition(), Role.of(Role.Position.DECLARED), null), type);
      checkedTypes.remove(checkedTypes.size() - 1);
      graph.leaveLevel();
      if (rigid.stream().anyMatch(variable -> variable.level() <= graph.level())) {
        throw RefinementErrors.lessGeneral(member.definition().span(), types.get(i).type());
      }
      definitions.add(new Draft.Definition(member.binder(), type, draft, true));
    }
    return definitions;
  }

  /**
   * For a definition of which no guess holds. One that fails only for a missing arm is returned, so
   * that the error names the values. Otherwise it reports the guess that got furthest.
   */
  private static List<Guess> lackingArms(List<Expr.Binding> group, List<Failure> failures) {
    Failure furthest =
        failures.stream()
            .reduce((first, later) -> later.arms() > first.arms() ? later : first)
            .orElse(null);
    if (furthest == null) {
      throw new Rejection(new Problem.NoGuessHolds(group.get(0).definition().span(), null));
    } else if (furthest.why() == null) {
      return furthest.types();
    }
    throw new Rejection(new Problem.NoGuessHolds(furthest.why().span(), furthest.why()));
  }
}
