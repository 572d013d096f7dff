package dev.bimorph.language.check;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.model.Definition;
import dev.bimorph.language.model.Export;
import dev.bimorph.language.problem.Problem;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.types.Head;
import java.util.List;
import java.util.Map;

/** What became of one definition. */
public sealed interface Verdict {
  Definition definition();

  /**
   * It has a type.
   *
   * @param code the term to compile
   * @param heads what is known of the types of its binders
   * @param unreachable the patterns of arms that no value reaches
   */
  record Accepted(
      Definition definition,
      Export export,
      Expr code,
      Map<Binder, Head> heads,
      List<Span> unreachable,
      Explanation explanation)
      implements Verdict {}

  /** It is faulty. {@code system} is the one in which the problem arose. */
  record Refused(Definition definition, TypeSystem system, Problem problem, List<Hint> hints)
      implements Verdict {
    public static Refused of(Definition definition, Problem problem) {
      return new Refused(definition, definition.settings().system(), problem, List.of());
    }
  }

  /** It has no type, as {@code @Untypable} says. */
  record AsAsserted(Definition definition, Problem why) implements Verdict {}

  /** It uses a faulty definition, and shows no fault of its own. */
  record Blocked(Definition definition) implements Verdict {}
}
