package dev.bimorph.language.model;

import dev.bimorph.language.problem.Problem;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.types.Typing;

/** A declared type, and where it is written. */
public record Declared(Typing typing, Span span) {
  public Rejection fails(Typing inferred, Problem.DeclarationFails.Reason reason) {
    return new Rejection(new Problem.DeclarationFails(span, typing, inferred, reason));
  }
}
