package dev.bimorph.language.explain;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Group;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The rule by which a paper types one {@code rec} or {@code let rec}. The core has one form for all
 * of them, so the rule is read off the types at which the group calls itself.
 */
final class RecursionRule {
  private final TypeSystem system;
  private final Paper paper;
  private final Group group;

  /** The types at which the group uses each of its members. */
  private final Map<Binder, List<Type>> calls = new HashMap<>();

  RecursionRule(TypeSystem system, Group group) {
    this.system = system;
    this.paper = Paper.of(system);
    this.group = group;
    Set<Binder> members = group.members().stream().map(Binding::binder).collect(Collectors.toSet());
    for (Binding member : group.members()) {
      Cores.forEach(
          member.definition(),
          part -> {
            if (part instanceof Core.Variable call && members.contains(call.binder())) {
              calls.computeIfAbsent(call.binder(), name -> new ArrayList<>()).add(call.type());
            }
          });
    }
  }

  String name() {
    String keyword = group.members().size() == 1 ? "FIX" : "LETREC";
    return switch (paper) {
      case TATSUTA_DAMIANI -> system == TypeSystem.BR ? "rec" : "recni";
      case FIGUEIREDO_CAMARAO ->
          keyword + (system == TypeSystem.ML_PRIME ? "" : system == TypeSystem.ML ? "-M" : "-P");
      case DAMIANI ->
          calls.isEmpty()
              ? "RECVAC"
              : group.rule() == Group.Rule.OTHER ? "RECP" : group.rule().name();
      case OHORI_YOSHIDA, KFOURY_WELLS -> keyword;
      case KFOURY_PERICAS -> isPolymorphic() ? "Polyfix" : "Monofix";
    };
  }

  /** Whether the members have their schemes inside the group too. */
  boolean isPolymorphic() {
    return switch (paper) {
      case DAMIANI -> group.rule() == Group.Rule.RECP || group.rule() == Group.Rule.OTHER;
      case FIGUEIREDO_CAMARAO -> system == TypeSystem.MYCROFT;
      case TATSUTA_DAMIANI -> group.members().size() > 1;
      default -> needsSchemes();
    };
  }

  /**
   * Whether a call instantiates a member's type variable, or a subterm with a call generalises one.
   * A monomorphic rule allows neither.
   */
  private boolean needsSchemes() {
    Set<Type> changed = new HashSet<>();
    for (Binding member : group.members()) {
      for (Type call : calls.getOrDefault(member.binder(), List.of())) {
        changed.addAll(Substitutions.of(member.definition().type(), call).keySet());
      }
      Cores.forEach(
          member.definition(),
          part -> {
            List<Type> generalised = CoreBindings.generalisedAt(part);
            if (!generalised.isEmpty()
                && calls.keySet().stream().anyMatch(callee -> Cores.mentions(part, callee))) {
              changed.addAll(generalised);
            }
          });
    }
    return group.members().stream()
        .anyMatch(
            member ->
                member.definition().type().is(Head.FORALL)
                    || !Collections.disjoint(member.over().variables(), changed));
  }

  /**
   * The side condition of a {@code rec} that has the type {@code result}. Only Tatsuta and Damiani
   * have one: s1 takes the body's type to that of the calls, and s2 to that of the whole.
   */
  String condition(Type result, TypePrinter printer) {
    if (paper != Paper.TATSUTA_DAMIANI) {
      return "";
    }
    Binding member = group.members().get(0);
    Type body = member.definition().type();
    Type call = calls.getOrDefault(member.binder(), List.of(body)).get(0);
    String first = "s1 = " + Substitutions.print(Substitutions.of(body, call), printer::print);
    return system == TypeSystem.BRNI
        ? first
        : first + ", s2 = " + Substitutions.print(Substitutions.of(body, result), printer::print);
  }
}
