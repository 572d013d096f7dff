package dev.bimorph.language.check;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.messages.Audience;
import dev.bimorph.language.messages.Hint;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Warning;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Export;
import java.util.List;

/** What became of one definition. */
public sealed interface Verdict {
  Definition definition();

  /**
   * It has a type.
   *
   * @param group the core of its whole recursive group
   */
  record Accepted(Definition definition, Export export, CheckedGroup group, List<Warning> warnings)
      implements Verdict {
    /** The definition's own part of that core. */
    public Core core() {
      return group.core().bindingOf(definition.binder()).definition();
    }
  }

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
