package dev.bimorph.language.messages.advice;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.DefinitionGraph;
import dev.bimorph.language.check.GroupInference;
import dev.bimorph.language.check.SystemOutcome;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.messages.Note;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.Settings;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a recursive definition that its system has made less general than it need be, if an error
 * follows from that. In BR all recursive calls have one type, so calls on {@code T<a, b>} and on
 * {@code T<b, a>} make {@code a} and {@code b} the same, and nothing fails until a use.
 */
final class Narrowing {
  private static final Set<TypeSystem> NARROWING =
      EnumSet.of(TypeSystem.ML, TypeSystem.BR, TypeSystem.BRNI);
  private static final int MOST_CANDIDATES = 8;

  private final Library library;
  private final List<Definition> group;
  private final Settings settings;

  Narrowing(Library library, List<Definition> group) {
    this.library = library;
    this.group = group;
    this.settings = group.get(0).settings();
  }

  /** {@code groups} has the recursive group of each typed definition of this compilation. */
  Optional<Note> find(Map<Binder, List<Definition>> groups) {
    return Stream.concat(
            inside(),
            DefinitionGraph.usesOutside(group).stream()
                .map(Expr.Var::binder)
                .distinct()
                .limit(MOST_CANDIDATES)
                .map(used -> elsewhere(used, groups.get(used))))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** The group itself, and each {@code rec} in it that needs no name from around it. */
  private Stream<Optional<Note>> inside() {
    if (!NARROWING.contains(settings.system())
        || outcome(TypeSystem.MYCROFT, GroupInference.goals(group, true), 0).typing() == null) {
      return Stream.of();
    }
    List<DefinitionToType> goals = GroupInference.goals(group, false);
    List<Expr.Rec> recs = new ArrayList<>();
    goals.forEach(
        goal ->
            Exprs.forEach(
                goal.term(),
                part -> {
                  if (part instanceof Expr.Rec rec
                      && recs.size() < MOST_CANDIDATES
                      && Exprs.freeNames(rec).stream()
                          .allMatch(name -> library.exportOf(name) != null)) {
                    recs.add(rec);
                  }
                }));
    return Stream.concat(
        recs.stream()
            .map(
                rec ->
                    compared(
                        rec.binder().name(),
                        settings.system(),
                        List.of(goals.get(0).with(rec)),
                        0)),
        IntStream.range(0, goals.size())
            .limit(MOST_CANDIDATES)
            .mapToObj(i -> compared(group.get(i).name(), settings.system(), goals, i)));
  }

  private Optional<Note> elsewhere(Binder used, @Nullable List<Definition> itsGroup) {
    Export export = library.exportOf(used);
    if (itsGroup == null || export == null || !NARROWING.contains(export.system())) {
      return Optional.empty();
    }
    int index = itsGroup.stream().map(Definition::binder).toList().indexOf(used);
    return compared(used.name(), export.system(), GroupInference.goals(itsGroup, false), index)
        .filter(note -> itsGroup.get(index).declared() == null)
        .filter(
            note ->
                library.assuming(
                    Map.of(
                        used,
                        new Export(
                            export.system(), false, ((Note.Narrowed) note).general(), List.of())),
                    () ->
                        outcome(settings.system(), GroupInference.goals(group, true), 0).typing()
                            != null));
  }

  private Optional<Note> compared(
      String name, TypeSystem system, List<DefinitionToType> goals, int index) {
    Typing narrow = outcome(system, goals, index).typing();
    Typing general = narrow == null ? null : outcome(TypeSystem.MYCROFT, goals, index).typing();
    if (narrow == null || general == null || narrow.toString().equals(general.toString())) {
      return Optional.empty();
    }
    List<TypeSystem> others =
        Arrays.stream(TypeSystem.values())
            .filter(
                other ->
                    general
                        .toString()
                        .equals(String.valueOf(outcome(other, goals, index).typing())))
            .toList();
    return Optional.of(new Note.Narrowed(name, system, narrow, general, others));
  }

  private SystemOutcome outcome(TypeSystem system, List<DefinitionToType> goals, int index) {
    return SystemOutcome.of(
        library, settings, system, goals, index, new Budget(Limits.HINT_BUDGET));
  }
}
