package dev.bimorph;

import dev.bimorph.Notation.Level;

/** The body of an arm that applies only under a condition. */
final class Guarded extends Term {
  final Term condition;
  final Term body;

  Guarded(Term condition, Term body) {
    super(Level.OPEN, out -> out.text("when ").term(condition).text(" -> ").term(body));
    this.condition = condition;
    this.body = body;
  }
}
