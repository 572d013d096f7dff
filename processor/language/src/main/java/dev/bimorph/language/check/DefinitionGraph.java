package dev.bimorph.language.check;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.graph.Components;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.messages.DefinitionErrors;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.term.Expr.Var;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Which definitions name which, and the recursive groups that this makes of them. */
public final class DefinitionGraph {
  private DefinitionGraph() {}

  /** The strongly connected components, each in source order and after those that it names. */
  public static List<List<Definition>> of(List<Definition> definitions) {
    Map<Binder, Integer> places = new HashMap<>();
    for (Definition definition : definitions) {
      places.put(definition.binder(), places.size());
    }
    Function<Definition, List<Definition>> named =
        definition -> {
          List<Definition> others = new ArrayList<>();
          for (Var use : definition.uses()) {
            Integer place = places.get(use.binder());
            if (place != null) {
              others.add(definitions.get(place));
            }
          }
          return others;
        };
    List<List<Definition>> groups = Components.of(definitions, named);
    for (List<Definition> group : groups) {
      if (group.size() > 1) {
        group.sort(Comparator.comparing(member -> places.get(member.binder())));
      }
    }
    return groups;
  }

  /** Where its members name definitions that are none of them. */
  public static List<Var> usesOutside(List<Definition> group) {
    Set<Binder> members = new HashSet<>();
    List<Var> outside = new ArrayList<>();
    for (Definition member : group) {
      members.add(member.binder());
      outside.addAll(member.uses());
    }
    outside.removeIf(use -> members.contains(use.binder()));
    return outside;
  }

  /** Refuses a group whose attributes no one inference can follow. */
  public static void requireCoherent(List<Definition> group) {
    Definition first = group.get(0);
    requireReferences(first, first.settings().system());
    for (Definition member : group) {
      if (!member.settings().typesLike(first.settings())) {
        throw DefinitionErrors.cycleWithOtherAttributes(member.span(), first.name());
      }
    }
  }

  /** Refuses a definition that asks for the value restriction, unless the system has one. */
  public static void requireReferences(Definition definition, TypeSystem system) {
    if (definition.settings().imperative()
        && !Systems.rulesOf(system).has(SystemRules.Extension.REFERENCES)) {
      throw DefinitionErrors.notImperative(
          definition.span(), system, Systems.having(SystemRules.Extension.REFERENCES));
    }
  }
}
