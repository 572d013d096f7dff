package dev.bimorph.language.model;

import dev.bimorph.language.diagnostics.Problem;
import dev.bimorph.language.diagnostics.Rejection;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Typing;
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
