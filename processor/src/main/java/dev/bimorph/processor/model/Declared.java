package dev.bimorph.processor.model;

import dev.bimorph.processor.problem.Problem;
import dev.bimorph.processor.problem.Rejection;
import dev.bimorph.processor.source.Span;
import dev.bimorph.processor.types.Typing;

/** A declared type, and where it is written. */
public record Declared(Typing typing, Span span) {
  public Rejection fails(Typing inferred, Problem.DeclarationFails.Reason reason) {
    return new Rejection(new Problem.DeclarationFails(span, typing, inferred, reason));
  }
}
