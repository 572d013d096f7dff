package dev.bimorph.language.messages.advice;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.DefinitionGraph;
import dev.bimorph.language.check.GroupInference;
import dev.bimorph.language.check.SystemOutcome;
import dev.bimorph.language.choose.Chooser;
import dev.bimorph.language.messages.Note;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.Settings;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the default in another definition that an error follows from. {@code DOUBLE = fun x -> x +
 * x} works on {@code int} only because nothing said otherwise, which is news to whoever gives it a
 * {@code long}. It is named only if the error goes away when it is left open.
 */
final class DefaultsElsewhere {
  private static final int MOST_DEFINITIONS = 16;

  /** A definition's export as it would be without defaults, its own and those of what it uses. */
  private record Opened(Export export, List<Note.DefaultTaken> defaults) {}

  private final Library library;
  private final Map<Binder, List<Definition>> groups;
  private final Map<Binder, Optional<Opened>> opened = new HashMap<>();

  /** {@code groups} has the recursive group of each typed definition of this compilation. */
  DefaultsElsewhere(Library library, Map<Binder, List<Definition>> groups) {
    this.library = library;
    this.groups = groups;
  }

  Optional<Note> find(Problem problem, List<Definition> group) {
    Settings settings = group.get(0).settings();
    for (Binder used : usedBy(group)) {
      Opened other = open(used).orElse(null);
      if (other != null) {
        Problem then =
            library.assuming(
                Map.of(used, other.export()),
                () ->
                    SystemOutcome.of(
                            library,
                            settings,
                            settings.system(),
                            GroupInference.goals(group, true),
                            0,
                            budget())
                        .problem());
        if (then == null
            || (then.code() == problem.code() && !then.span().equals(problem.span()))) {
          return Optional.of(other.defaults().get(0));
        }
      }
    }
    return Optional.empty();
  }

  private static Budget budget() {
    return new Budget(Limits.HINT_BUDGET);
  }

  private static List<Binder> usedBy(List<Definition> group) {
    return DefinitionGraph.usesOutside(group).stream().map(Expr.Var::binder).distinct().toList();
  }

  private Optional<Opened> open(Binder definition) {
    if (!opened.containsKey(definition) && opened.size() < MOST_DEFINITIONS) {
      opened.put(definition, Optional.empty());
      opened.put(definition, withoutDefaults(definition));
    }
    return opened.getOrDefault(definition, Optional.empty());
  }

  private Optional<Opened> withoutDefaults(Binder definition) {
    List<Definition> group = groups.get(definition);
    Export export = library.exportOf(definition);
    if (group == null || export == null || !export.typing().type().isSimple()) {
      return Optional.empty();
    }
    Map<Binder, Export> assumed = new HashMap<>();
    List<Note.DefaultTaken> inherited = new ArrayList<>();
    for (Binder used : usedBy(group)) {
      open(used)
          .ifPresent(
              other -> {
                assumed.put(used, other.export());
                inherited.addAll(other.defaults());
              });
    }
    int index = group.stream().map(Definition::binder).toList().indexOf(definition);
    Settings settings = group.get(index).settings();
    try {
      Chooser.Undecided undecided =
          library.assuming(
              assumed,
              () ->
                  new GroupInference(library, settings, settings.system(), budget())
                      .withoutDefaults(GroupInference.goals(group, true), index));
      // Where several defaults met at one variable, only the widest was taken.
      List<Note.DefaultTaken> defaults =
          Stream.concat(undecided.defaults().stream(), inherited.stream())
              .filter(
                  each ->
                      export.typing().type().nodes().stream()
                          .anyMatch(node -> node.is(each.type().head())))
              .toList();
      Typing typing = new Typing(export.typing().free(), undecided.type());
      return defaults.isEmpty() || group.get(index).declared() != null
          ? Optional.empty()
          : Optional.of(
              new Opened(new Export(export.system(), false, typing, List.of()), defaults));
    } catch (Rejection | Budget.Exhausted unknown) {
      return Optional.empty();
    }
  }
}
