package dev.bimorph.language.check;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.messages.Audience;
import dev.bimorph.language.messages.Hint;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Warning;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.term.Expr;
import java.util.List;

/** What became of one definition. */
public sealed interface Verdict {
  Definition definition();

  /**
   * It has a type.
   *
   * @param group the core of its whole recursive group
   * @param term the definition's, with its choices made
   */
  record Accepted(
      Definition definition, Export export, Expr term, CheckedGroup group, List<Warning> warnings)
      implements Verdict {}

  /** It is faulty. {@code system} is the one in which the problem arose. */
  record Refused(Definition definition, TypeSystem system, Problem problem, List<Hint> hints)
      implements Verdict {
    public static Refused of(Definition definition, Problem problem) {
      return new Refused(definition, definition.settings().system(), problem, List.of());
    }

    public String message(Audience.Tool tool) {
      return Systems.messagesFor(tool).error(definition.name(), system, problem, hints);
    }
  }

  /** It has no type, as {@code @Untypable} says. */
  record AsAsserted(Definition definition, Problem why) implements Verdict {}

  /** It uses a faulty definition, and shows no fault of its own. */
  record Blocked(Definition definition) implements Verdict {}
}
