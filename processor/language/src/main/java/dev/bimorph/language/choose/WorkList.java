package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.calls.PartialTypes;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.messages.Note;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the choices of one group. Each choice waits for some variables, and runs again only when
 * one of those is bound, so a chain of choices takes linear time. When none can go on, the safest
 * guesses are made, and the work goes on from there.
 *
 * <p>In {@code fun o -> o.qty * 2}, the selection waits for the type of {@code o}, and {@code *}
 * and {@code 2} for that of {@code o.qty}. The safest guess is that {@code o} is the one record
 * with a {@code qty}. That wakes the selection, whose result wakes the other two.
 */
final class WorkList {
  /** What a guess must respect. The later ones are for choices that wait for each other. */
  private enum Caution {
    /**
     * It binds no variable that an open choice will determine, and all who wait for it accept the
     * type.
     */
    FULL,
    /** All who wait for the variable accept the type. */
    ACCEPTED,
    NONE
  }

  final PartialTypes types;
  final Instances instances;
  final Dictionaries dictionaries;
  final JavaClasses java;
  final boolean hasObjects;
  private final Map<Choice, Runnable> wakers = new LinkedHashMap<>();
  private final Set<Choice> toAskUses = new LinkedHashSet<>();
  private final Map<Node, List<Choice>> waiting = new LinkedHashMap<>();
  private Set<Node> pending = Set.of();
  private Caution caution = Caution.FULL;
  private Note.@Nullable DefaultTaken blamed;

  private Freedom freedom = Freedom.NONE;

  WorkList(
      PartialTypes types,
      Instances instances,
      Dictionaries dictionaries,
      JavaClasses java,
      boolean hasObjects) {
    this.dictionaries = dictionaries;
    this.types = types;
    this.instances = instances;
    this.java = java;
    this.hasObjects = hasObjects;
  }

  /**
   * {@code choices} have been started. Without {@code takesDefaults}, those that need one stay
   * open.
   */
  void solve(List<Choice> choices, Freedom allowed, boolean takesDefaults) {
    freedom = allowed;
    choices.forEach(choice -> wakers.put(choice, () -> advance(choice)));
    choices.forEach(choice -> choice.restrict(freedom));
    types.drain();
    for (Choice choice : choices) {
      advance(choice);
      types.drain();
    }
    propagate();
    List<Choice> open = new ArrayList<>(choices);
    do {
      open.removeIf(choice -> choice.blockedOn().isEmpty());
    } while (!open.isEmpty() && guess(open, takesDefaults));
    choices.forEach(this::learnPreferablyKnown);
    dictionaries.strengthenFor(List.copyOf(wakers.keySet()));
  }

  /** The first default after which the types contradicted each other, if there was one. */
  Note.@Nullable DefaultTaken blamed() {
    return blamed;
  }

  private void advance(Choice choice) {
    choice.advance();
    for (Node variable : choice.blockedOn()) {
      types.watch(variable, requireNonNull(wakers.get(choice)));
      toAskUses.add(choice);
    }
  }

  /** Goes on until neither a choice nor the uses of a definition have more to say. */
  private void propagate() {
    types.drain();
    while (!toAskUses.isEmpty()) {
      Choice choice = toAskUses.iterator().next();
      toAskUses.remove(choice);
      for (Node variable : choice.blockedOn()) {
        Instances.Agreement uses = instances.agreement(variable, true);
        if (uses.unknown() != null) {
          types.watch(uses.unknown(), requireNonNull(wakers.get(choice)));
        } else {
          reveal(variable, uses);
        }
      }
    }
  }

  /** A recursive use at {@code a * a} does not make {@code a} a pair. */
  private boolean reveal(Node variable, Instances.Agreement uses) {
    boolean revealed =
        uses.sample() != null
            && variable.isVariable()
            && !types.variablesIn(List.of(uses.sample())).contains(variable.find())
            && types.tryUnify(variable, types.shapeOf(uses.sample()));
    types.drain();
    return revealed;
  }

  private void learnPreferablyKnown(Choice choice) {
    for (boolean more = true; more; ) {
      more = false;
      for (Node variable : choice.preferablyKnown()) {
        Instances.Agreement uses = instances.agreement(variable, false);
        more |= uses.unknown() == null && reveal(variable, uses);
      }
    }
  }

  private boolean guess(List<Choice> open, boolean takesDefaults) {
    waiting.clear();
    for (Choice choice : open) {
      choice
          .blockedOn()
          .forEach(
              variable ->
                  waiting.computeIfAbsent(variable.find(), key -> new ArrayList<>()).add(choice));
    }
    pending = PendingVariables.of(open, instances, types);
    if (freedom != Freedom.NONE && dictionaries.survey()) {
      propagate();
      return true;
    }
    for (Caution each : takesDefaults ? List.of(Caution.values()) : List.of(Caution.FULL)) {
      caution = each;
      for (Choice.Guess kind : Choice.Guess.values()) {
        if (kind == Choice.Guess.USES
            ? leaveOpen(open) || followSomeUses()
            : (takesDefaults || !kind.isDefault()) && guessAll(open, kind)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Leaves one variable open, if all that wait for it can work with a dictionary. */
  private boolean leaveOpen(List<Choice> open) {
    for (Node variable : freedom == Freedom.NONE ? Set.<Node>of() : waiting.keySet()) {
      List<Choice> arguments =
          isReady(variable)
                  && waitingFor(variable).stream().allMatch(choice -> choice.worksOnOpen(variable))
              ? dictionaries.open(variable, this)
              : null;
      if (arguments != null) {
        open.addAll(arguments);
        arguments.forEach(choice -> wakers.put(choice, () -> advance(choice)));
        arguments.forEach(this::advance);
        propagate();
        return true;
      }
    }
    return false;
  }

  /**
   * Takes a variable's type from some uses of its definition, although the others have left it
   * open.
   */
  private boolean followSomeUses() {
    boolean any = false;
    for (Node variable : waiting.keySet()) {
      if (isReady(variable) && reveal(variable, instances.agreement(variable, true))) {
        any = true;
        propagate();
      }
    }
    return any;
  }

  /**
   * A guess at a pending variable is made alone, since it may unblock the choices that would
   * determine the others.
   */
  private boolean guessAll(List<Choice> open, Choice.Guess kind) {
    boolean any = false;
    for (Choice choice : open) {
      int conflicts = types.conflicts();
      Type guessed =
          any && caution != Caution.FULL && !kind.isDefault() ? null : choice.guess(kind);
      types.graph.budget().spend(1);
      if (guessed != null) {
        any = true;
        advance(choice);
        propagate();
        if (blamed == null
            && types.conflicts() > conflicts
            && kind.isDefault()
            && !guessed.isVariable()) {
          blamed = new Note.DefaultTaken(choice.head, choice.standIn().spelling(), guessed, null);
        }
      }
    }
    return any;
  }

  /** Whether this variable may be guessed now. */
  boolean isReady(Node variable) {
    Node own = variable.find();
    return own.isVariable()
        && waiting.containsKey(own)
        && (caution != Caution.FULL || !pending.contains(own));
  }

  boolean isPending(Node variable) {
    return pending.contains(variable.find());
  }

  boolean isAccepted(Node variable, Node shape) {
    return caution == Caution.NONE
        || waitingFor(variable).stream().allMatch(choice -> choice.accepts(variable, shape));
  }

  /** Guesses a variable's type, if it is ready and the choices that wait for it accept that. */
  boolean tryGuess(Node variable, Node shape) {
    return isReady(variable) && isAccepted(variable, shape) && types.tryUnify(variable, shape);
  }

  /**
   * Gives a variable an operator's default, unless something that the default lacks is selected
   * from it. In {@code (a * b).setScale 2} that tells more.
   */
  boolean tryDefault(Node variable, Head usual) {
    Node shape = types.graph.scalar(usual);
    return isReady(variable)
        && (caution == Caution.NONE
            || waitingFor(variable).stream()
                .allMatch(
                    choice ->
                        !(choice instanceof ReceiverChoice receiver)
                            || receiver.hasCandidates()
                            || receiver.accepts(variable, shape)))
        && types.tryUnify(variable, shape);
  }

  /**
   * Gives a literal the type that it is written with, unless that is still up to others. In {@code
   * let rate = 1.5 in price * rate} it is the use of the name that objects.
   */
  boolean tryOwnType(Node variable, Node own) {
    return caution == Caution.FULL
        && !dictionaries.isUpToCallers(variable)
        && instances.imagesOf(variable).stream()
            .allMatch(image -> image.isVariable() ? isAccepted(image, own) : image.is(own.head()))
        && tryGuess(variable, own);
  }

  /** The widest of the defaults that the choices have for a variable. */
  Head defaultOf(Node variable) {
    return waitingFor(variable).stream()
        .flatMap(
            choice ->
                choice instanceof DemandingChoice asking
                    ? asking.demands().stream()
                    : Stream.empty())
        .filter(demand -> demand.type().find().equals(variable.find()))
        .map(Demand::byDefault)
        .reduce(Head.INT, (a, b) -> requireNonNull(Widening.common(a, b)));
  }

  List<Choice> waitingFor(Node variable) {
    return waiting.getOrDefault(variable.find(), List.of());
  }
}
