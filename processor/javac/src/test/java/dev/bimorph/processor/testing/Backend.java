package dev.bimorph.processor.testing;

import dev.bimorph.backend.Pipeline;
import dev.bimorph.backend.lower.Lowered;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.TermClass;
import java.util.List;

/** The back end, without javac. */
public final class Backend {
  private Backend() {}

  /** Lowers a definition that stands alone. */
  public static List<Lowered> lower(Library library, Verdict.Accepted accepted) {
    return new Pipeline(library, (record, member) -> false)
        .compile(
            List.of(accepted),
            definition ->
                new TermClass(definition.owner(), "Typed", definition.span(), List.of(definition)));
  }
}
