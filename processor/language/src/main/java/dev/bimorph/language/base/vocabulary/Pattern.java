package dev.bimorph.language.base.vocabulary;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.java.model.Deconstructor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A pattern, with its names resolved and its list literals spelled out. */
public sealed interface Pattern {
  Span span();

  default List<Pattern> parts() {
    return List.of();
  }

  /** {@code _}. */
  record Wildcard(Span span) implements Pattern {}

  /** A name, which matches anything. */
  record Name(Span span, Binder binder) implements Pattern {}

  /** A literal or {@code ()}. */
  record Value(Span span, Constant.Literal literal) implements Pattern {}

  /** A pair, list or sum, by the constructor that builds it. */
  record Data(Span span, Builtin constructor, @Override List<Pattern> parts) implements Pattern {}

  /** A record or an enum constant. */
  record Foreign(Span span, Deconstructor deconstructor, @Override List<Pattern> parts)
      implements Pattern {}

  /** An enum's constant, until the matched type tells its class. No engine sees one. */
  record Unqualified(Span span, String name) implements Pattern {}

  /** {@code p | q}. Each of its parts binds the same binders. */
  record Or(Span span, @Override List<Pattern> parts) implements Pattern {}

  /** {@code whole as name}. Its two parts are tried on one value. */
  record As(Span span, Pattern whole, Name name) implements Pattern {
    @Override
    public List<Pattern> parts() {
      return List.of(whole, name);
    }
  }

  /** The same with another pattern for each that has no parts. */
  default Pattern mapLeaves(UnaryOperator<Pattern> rewrite) {
    return parts().isEmpty()
        ? rewrite.apply(this)
        : with(parts().stream().map(part -> part.mapLeaves(rewrite)).toList());
  }

  /** The same with other parts. */
  default Pattern with(List<Pattern> others) {
    if (others.isEmpty()) {
      return this;
    } else if (this instanceof Data data) {
      return new Data(span(), data.constructor(), others);
    } else if (this instanceof Foreign record) {
      return new Foreign(span(), record.deconstructor(), others);
    }
    return this instanceof As named
        ? new As(span(), others.get(0), named.name())
        : new Or(span(), others);
  }

  /** Whether it has a record, however deep, that passes the test. */
  default boolean hasRecord(Predicate<Foreign> test) {
    if (this instanceof Foreign record && test.test(record)) {
      return true;
    }
    for (Pattern part : parts()) {
      if (part.hasRecord(test)) {
        return true;
      }
    }
    return false;
  }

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
    for (Pattern part : this instanceof Or ? parts().subList(0, 1) : parts()) {
      part.collectNames(names);
    }
  }

  default List<Binder> binders() {
    List<Binder> binders = new ArrayList<>();
    for (Name name : names()) {
      binders.add(name.binder());
    }
    return binders;
  }

  /** For a literal or a constructor: the types of its parts, curried, and then its own. */
  default Type constructorType() {
    if (this instanceof Data data) {
      return data.constructor().type();
    }
    return this instanceof Foreign foreign
        ? foreign.deconstructor().type()
        : Type.of(((Value) this).literal().head());
  }
}
