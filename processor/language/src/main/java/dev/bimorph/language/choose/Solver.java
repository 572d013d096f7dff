package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.messages.Note;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Settles the choices of one group. Each choice waits for some variables, and runs again only when
 * one of those is bound, so a chain of choices takes linear time. When none can go on, the safest
 * guesses are made, and the work goes on from there.
 */
final class Solver {
  /** How much a guess must respect. The later ones are for choices that wait for each other. */
  private enum Caution {
    /** Only variables that no open choice will tell, and only what all who wait for them admit. */
    FULL,
    ADMITTED,
    NONE
  }

  final Evidence evidence;
  final Instances instances;
  final JavaClasses java;
  final boolean hasObjects;
  private final Map<Choice, Runnable> wakers = new LinkedHashMap<>();
  private final Set<Choice> toAskUses = new LinkedHashSet<>();
  private final Map<Node, List<Choice>> waiting = new LinkedHashMap<>();
  private Set<Node> promised = Set.of();
  private Caution caution = Caution.FULL;
  private Note.@Nullable DefaultTaken blamed;

  Solver(Evidence evidence, Instances instances, JavaClasses java, boolean hasObjects) {
    this.evidence = evidence;
    this.instances = instances;
    this.java = java;
    this.hasObjects = hasObjects;
  }

  /**
   * {@code choices} have been started. Without {@code takesDefaults}, those that need one stay
   * open.
   */
  void solve(List<Choice> choices, boolean takesDefaults) {
    choices.forEach(choice -> wakers.put(choice, () -> advance(choice)));
    evidence.drain();
    for (Choice choice : choices) {
      advance(choice);
      evidence.drain();
    }
    followEvidence();
    List<Choice> open = new ArrayList<>(choices);
    do {
      open.removeIf(choice -> choice.awaited().isEmpty());
    } while (!open.isEmpty() && guess(open, takesDefaults));
    choices.forEach(this::grantWishes);
  }

  /** The first default after which the types contradicted each other, if there was one. */
  Note.@Nullable DefaultTaken blamed() {
    return blamed;
  }

  private void advance(Choice choice) {
    choice.advance();
    for (Node variable : choice.awaited()) {
      evidence.watch(variable, requireNonNull(wakers.get(choice)));
      toAskUses.add(choice);
    }
  }

  /** Goes on until neither a choice nor the uses of a definition have more to say. */
  private void followEvidence() {
    evidence.drain();
    while (!toAskUses.isEmpty()) {
      Choice choice = toAskUses.iterator().next();
      toAskUses.remove(choice);
      for (Node variable : choice.awaited()) {
        Instances.Agreement uses = instances.agreement(variable, true);
        if (uses.unknown() != null) {
          evidence.watch(uses.unknown(), requireNonNull(wakers.get(choice)));
        } else {
          reveal(variable, uses);
        }
      }
    }
  }

  private boolean reveal(Node variable, Instances.Agreement uses) {
    boolean revealed =
        uses.sample() != null
            && variable.isVariable()
            && evidence.tryUnify(variable, evidence.shapeOf(uses.sample()));
    evidence.drain();
    return revealed;
  }

  private void grantWishes(Choice choice) {
    for (boolean more = true; more; ) {
      more = false;
      for (Node variable : choice.wishes()) {
        Instances.Agreement uses = instances.agreement(variable, false);
        more |= uses.unknown() == null && reveal(variable, uses);
      }
    }
  }

  private boolean guess(List<Choice> open, boolean takesDefaults) {
    waiting.clear();
    for (Choice choice : open) {
      choice
          .awaited()
          .forEach(
              variable ->
                  waiting.computeIfAbsent(variable.find(), key -> new ArrayList<>()).add(choice));
    }
    promised = Promises.of(open, instances, evidence);
    for (Caution each : takesDefaults ? List.of(Caution.values()) : List.of(Caution.FULL)) {
      caution = each;
      if (followSomeUses()) {
        return true;
      }
      for (Choice.Guess kind : Choice.Guess.values()) {
        if ((takesDefaults || !kind.isDefault()) && guessAll(open, kind)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Some uses of a definition tell a type, and nothing will ever tell that of the others. */
  private boolean followSomeUses() {
    boolean any = false;
    for (Node variable : waiting.keySet()) {
      if (isReady(variable) && reveal(variable, instances.agreement(variable, true))) {
        any = true;
        followEvidence();
      }
    }
    return any;
  }

  /** A guess that ignores the others' promises is made alone, since it may make theirs needless. */
  private boolean guessAll(List<Choice> open, Choice.Guess kind) {
    boolean any = false;
    for (Choice choice : open) {
      int conflicts = evidence.conflicts();
      Type guessed =
          any && caution != Caution.FULL && !kind.isDefault() ? null : choice.guess(kind);
      evidence.graph.budget().spend(1);
      if (guessed != null) {
        any = true;
        advance(choice);
        followEvidence();
        if (blamed == null
            && evidence.conflicts() > conflicts
            && kind != Choice.Guess.PARAMETER
            && !guessed.isVariable()) {
          blamed = new Note.DefaultTaken(choice.head, choice.standIn().spelling(), guessed, null);
        }
      }
    }
    return any;
  }

  /** Whether nothing but a guess will tell this variable. */
  boolean isReady(Node variable) {
    Node own = variable.find();
    return own.isVariable()
        && waiting.containsKey(own)
        && (caution != Caution.FULL || !promised.contains(own));
  }

  boolean isPromised(Node variable) {
    return promised.contains(variable.find());
  }

  boolean isAdmitted(Node variable, Node shape) {
    return caution == Caution.NONE
        || waitingFor(variable).stream().allMatch(choice -> choice.admits(variable, shape));
  }

  /** Guesses a variable's type, if it is time to and nobody objects. */
  boolean tryGuess(Node variable, Node shape) {
    return isReady(variable) && isAdmitted(variable, shape) && evidence.tryUnify(variable, shape);
  }

  List<Choice> waitingFor(Node variable) {
    return waiting.getOrDefault(variable.find(), List.of());
  }
}
