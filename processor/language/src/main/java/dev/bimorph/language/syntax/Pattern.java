package dev.bimorph.language.syntax;

import dev.bimorph.language.interop.Deconstructor;
import dev.bimorph.language.source.Span;
import java.util.ArrayList;
import java.util.List;

/** A pattern. Its names are bound, from left to right, by the lambdas around its arm's body. */
public sealed interface Pattern {
  Span span();

  default List<Pattern> parts() {
    return List.of();
  }

  /** {@code _}. */
  record Wildcard(Span span) implements Pattern {}

  /** A name, which matches anything. */
  record Name(Span span, String name) implements Pattern {}

  /** A literal or {@code ()}. */
  record Value(Span span, Constant.Literal literal) implements Pattern {}

  /** A pair, list or sum, by the constructor that builds it. */
  record Data(Span span, Builtin constructor, @Override List<Pattern> parts) implements Pattern {}

  /** A record or an enum constant. */
  record Foreign(Span span, Deconstructor deconstructor, @Override List<Pattern> parts)
      implements Pattern {}

  /** The names that it binds, from left to right. */
  default List<Name> names() {
    List<Name> names = new ArrayList<>();
    collectNames(names);
    return names;
  }

  private void collectNames(List<Name> names) {
    if (this instanceof Name name) {
      names.add(name);
    }
    for (Pattern part : parts()) {
      part.collectNames(names);
    }
  }
}
