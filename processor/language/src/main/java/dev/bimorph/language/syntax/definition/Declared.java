package dev.bimorph.language.syntax.definition;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import java.util.Set;

/**
 * A declared type, and where it is written.
 *
 * @param mutableClasses those of its Java classes that values may be written into
 */
public record Declared(Typing typing, Span span, Set<Head> mutableClasses) {
  public Rejection fails(Typing inferred, Problem.DeclarationFails.Reason reason) {
    return new Rejection(new Problem.DeclarationFails(span, typing, inferred, reason));
  }
}
