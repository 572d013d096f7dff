package dev.bimorph.language.choose;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.java.calls.DefaultOverload;
import dev.bimorph.language.java.calls.PartialTypes;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.messages.Note;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link WorkList} made of a group's choices, given the core that was inferred with their
 * stand-ins.
 */
final class Resolution {
  private final StandIns standIns;
  private final TypedGroup core;
  private final CoreReader reader;
  private final WorkList workList;
  private final List<Choice> choices;

  /** What a resolution is for. */
  private enum Purpose {
    DEFINITION,
    GENERAL_VERSION,
    ADVICE
  }

  private Resolution(
      StandIns standIns,
      TypedGroup core,
      SystemRules rules,
      CoreReader.Joining joining,
      Freedom freedom,
      Purpose purpose,
      Budget budget) {
    this.standIns = standIns;
    this.core = core;
    this.choices = standIns.choices();
    PartialTypes types =
        new PartialTypes(
            budget,
            rules.has(SystemRules.Extension.RECURSIVE_TYPES),
            rules.has(SystemRules.Extension.ANY_RANK));
    Instances instances = new Instances(types);
    this.reader = new CoreReader(types, instances, joining);
    reader.read(core, standIns.terms());
    Map<Binder, Node> members = new LinkedHashMap<>();
    for (int i = 0; purpose == Purpose.GENERAL_VERSION && i < standIns.terms().size(); i++) {
      members.put(standIns.terms().get(i).binder(), reader.typeOf(core, i));
    }
    JavaClasses java = standIns.terms().get(0).java();
    List<Dictionaries.Occurrence> uses =
        reader.occurrences().stream()
            .filter(
                use -> standIns.isFunction(use.function()) || members.containsKey(use.function()))
            .toList();
    this.workList =
        new WorkList(
            types,
            instances,
            new Dictionaries(types, instances, java, uses, members),
            java,
            rules.has(SystemRules.Extension.OBJECTS));
    choices.forEach(choice -> choice.start(workList, reader.instanceOf(choice)));
    workList.solve(choices, freedom, purpose != Purpose.ADVICE);
  }

  static Resolution best(
      StandIns standIns, TypedGroup core, SystemRules rules, Freedom least, Budget budget) {
    return leastFree(standIns, core, rules, least, Purpose.DEFINITION, budget);
  }

  /** One that leaves open whatever the group's parameters do not decide. */
  static Resolution general(StandIns standIns, TypedGroup core, SystemRules rules, Budget budget) {
    return leastFree(standIns, core, rules, Freedom.LITERALS, Purpose.GENERAL_VERSION, budget);
  }

  /**
   * If both have clashes, that with fewer is nearer to what was meant, and has the better error.
   */
  private static Resolution leastFree(
      StandIns standIns,
      TypedGroup core,
      SystemRules rules,
      Freedom least,
      Purpose purpose,
      Budget budget) {
    Resolution plain = mostJoined(standIns, core, rules, least, purpose, budget);
    if (plain.clashes() == 0) {
      return plain;
    }
    Freedom more = least.widens() ? Freedom.NAMED_LITERALS : Freedom.WIDENING;
    Resolution free = mostJoined(standIns.afresh(), core, rules, more, purpose, budget);
    // In `total / count` on a BigDecimal it is the division that fails, and not the widening.
    boolean lacksOperator =
        free.choices.stream()
            .anyMatch(choice -> choice instanceof OperatorChoice operator && !operator.isMet());
    return free.clashes() < plain.clashes() + (lacksOperator ? 1 : 0) ? free : plain;
  }

  /**
   * In a rank-2 system each use of a parameter may have a type of its own. They are first taken to
   * have one, so that {@code fun x -> (x + x, x + 1L)} works on {@code long}. Only if that leads to
   * a clash are they kept apart, which needs no further inference.
   */
  private static Resolution mostJoined(
      StandIns standIns,
      TypedGroup core,
      SystemRules rules,
      Freedom freedom,
      Purpose purpose,
      Budget budget) {
    Resolution first =
        new Resolution(standIns, core, rules, CoreReader.Joining.ALL, freedom, purpose, budget);
    Resolution latest = first;
    for (CoreReader.Joining joining : List.of(CoreReader.Joining.DATA, CoreReader.Joining.NONE)) {
      if (latest.clashes() > 0 && latest.reader.hasJoinedMoreThan(joining)) {
        latest = new Resolution(standIns.afresh(), core, rules, joining, freedom, purpose, budget);
      }
    }
    return latest.clashes() > 0 ? first : latest;
  }

  static Resolution withoutDefaults(
      StandIns standIns, TypedGroup core, SystemRules rules, Budget budget) {
    return new Resolution(
        standIns, core, rules, CoreReader.Joining.ALL, Freedom.NONE, Purpose.ADVICE, budget);
  }

  int clashes() {
    return Math.max(workList.types.conflicts(), failure() == null ? 0 : 1);
  }

  /** The type of a member's general version, with its dictionaries. */
  Type generalTypeOf(Binder member) {
    return workList.dictionaries.typeOf(member);
  }

  /** Whether every name of a member means just what it would by default. */
  boolean keepsDefaults() {
    return choices.stream()
        .allMatch(choice -> !(choice instanceof CallChoice call) || call.keepsDefault());
  }

  /** The terms with whatever has been chosen in place of the stand-ins. */
  List<DefinitionToType> terms() {
    return standIns.finish(workList.dictionaries);
  }

  /** Why the first choice that has no meaning has none, or null. */
  @Nullable Rejection failure() {
    return choices.stream().map(Choice::failure).filter(Objects::nonNull).findFirst().orElse(null);
  }

  Rejection withBlamedDefault(Rejection rejection) {
    Note.DefaultTaken blamed = workList.blamed();
    return blamed == null ? rejection : rejection.noting(blamed);
  }

  /**
   * The error for the holes, or else for a choice that the types leave open; null if there is
   * neither.
   */
  @Nullable Rejection openChoice() {
    Freezer freezer = new Freezer();
    List<Problem.Hole> holes =
        choices.stream()
            .filter(HoleChoice.class::isInstance)
            .map(hole -> new Problem.Hole(hole.head, freezer.freeze(hole.type()), List.of()))
            .toList();
    if (!holes.isEmpty()) {
      return new Rejection(new Problem.Holes(holes));
    }
    List<CallChoice> open =
        choices.stream()
            .map(Choice::call)
            .filter(Objects::nonNull)
            .filter(CallChoice::isOpen)
            .toList();
    // One that only waits for another is not the cause.
    return open.isEmpty()
        ? null
        : new Rejection(
            DefaultOverload.prefer(
                    open, choice -> choice.blockedOn().stream().noneMatch(workList::isPending))
                .get(0)
                .problem());
  }

  /** A member's type, with the defaults that were not taken and that show in it. */
  Chooser.Undecided undecided(int member) {
    Node type = reader.typeOf(core, member);
    Set<Node> shown = new HashSet<>(workList.types.variablesIn(List.of(type)));
    List<Note.DefaultTaken> taken = new ArrayList<>();
    for (Choice choice : choices) {
      Type usual = choice.defaultType();
      if (usual != null
          && choice.blockedOn().stream()
              .anyMatch(variable -> workList.instances.reaches(variable, shown))) {
        taken.add(
            new Note.DefaultTaken(
                choice.head,
                choice.standIn().spelling(),
                usual,
                standIns.terms().get(member).binder().name()));
      }
    }
    return new Chooser.Undecided(new Freezer().freeze(type), taken);
  }
}
