package dev.bimorph.language.syntax.parse;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.java.model.Deconstructor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A pattern, a parameter or what a {@code let} binds, as it was written. */
public sealed interface WrittenPattern {
  Span span();

  default List<WrittenPattern> parts() {
    return List.of();
  }

  /** {@code _} in a pattern. */
  record Wildcard(Span span) implements WrittenPattern {}

  /** A name that is bound here. */
  record Variable(Span span, Binder binder) implements WrittenPattern {}

  /** {@code (name : type)}, which only a parameter or a {@code let} can be. */
  record Ascribed(Span span, Variable name, WrittenType type) implements WrittenPattern {}

  /** A literal or {@code ()}. */
  record Value(Span span, Constant.Literal literal) implements WrittenPattern {}

  /** A pair, {@code nil}, {@code ::}, {@code inl} or {@code inr}. */
  record Data(Span span, Builtin constructor, @Override List<WrittenPattern> parts)
      implements WrittenPattern {}

  /** {@code [p1, ..., pn]}. */
  record Elements(Span span, @Override List<WrittenPattern> parts) implements WrittenPattern {}

  /** The name of a record or a constant. Only that of an enum's constant outlasts the resolver. */
  record Named(Span span, DottedName name, @Override List<WrittenPattern> parts)
      implements WrittenPattern {}

  /** A constant that is no literal, which an arm's guard will compare. */
  record Compared(Span span, Surface constant) implements WrittenPattern {}

  /** {@code (c : Circle)}, not looked up yet. */
  record ClassTest(Span span, Variable name, DottedName type) implements WrittenPattern {}

  /**
   * The same for a class that is no record. Its name has that class as its type, by the conversion.
   */
  record Converted(Span span, WrittenPattern whole, Variable name, Constant conversion)
      implements WrittenPattern {}

  /** <code>Order {status = p, total}</code>, not looked up yet. It has one part for each label. */
  record Labelled(
      Span span, DottedName name, List<DottedName> labels, @Override List<WrittenPattern> parts)
      implements WrittenPattern {}

  /** {@code p | q}. Once it is resolved, each of its parts binds the same binders. */
  record Alternatives(Span span, @Override List<WrittenPattern> parts) implements WrittenPattern {}

  /** {@code whole as name}. */
  record As(Span span, WrittenPattern whole, Variable name) implements WrittenPattern {
    @Override
    public List<WrittenPattern> parts() {
      return List.of(whole, name);
    }
  }

  /** A record or an enum constant that has been looked up. */
  record Foreign(Span span, Deconstructor deconstructor, @Override List<WrittenPattern> parts)
      implements WrittenPattern {}

  /** The same form with each part rewritten. A name after {@code as} must stay a name. */
  default WrittenPattern mapParts(UnaryOperator<WrittenPattern> rewrite) {
    if (parts().isEmpty()) {
      return this;
    }
    List<WrittenPattern> parts = new ArrayList<>(parts());
    parts.replaceAll(rewrite);
    if (this instanceof Data data) {
      return new Data(span(), data.constructor(), parts);
    } else if (this instanceof Foreign record) {
      return new Foreign(span(), record.deconstructor(), parts);
    } else if (this instanceof Named named) {
      return new Named(span(), named.name(), parts);
    } else if (this instanceof Labelled named) {
      return new Labelled(span(), named.name(), named.labels(), parts);
    } else if (this instanceof As) {
      return new As(span(), parts.get(0), (Variable) parts.get(1));
    }
    return this instanceof Elements ? new Elements(span(), parts) : new Alternatives(span(), parts);
  }

  default WrittenPattern mapVariables(UnaryOperator<Variable> rewrite) {
    return this instanceof Variable variable
        ? rewrite.apply(variable)
        : mapParts(part -> part.mapVariables(rewrite));
  }

  /** The names that it binds, from left to right. */
  default List<Variable> variables() {
    List<Variable> found = new ArrayList<>();
    collectVariables(found);
    return found;
  }

  private void collectVariables(List<Variable> found) {
    if (this instanceof Variable variable) {
      found.add(variable);
    } else if (this instanceof Ascribed ascribed) {
      found.add(ascribed.name());
    } else if (this instanceof ClassTest test) {
      found.add(test.name());
    } else if (this instanceof Converted test) {
      found.add(test.name());
    }
    for (WrittenPattern part : this instanceof Alternatives ? parts().subList(0, 1) : parts()) {
      part.collectVariables(found);
    }
  }
}
