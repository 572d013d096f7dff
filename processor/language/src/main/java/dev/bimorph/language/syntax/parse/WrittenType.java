package dev.bimorph.language.syntax.parse;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeArgument;
import dev.bimorph.language.base.vocabulary.Constant;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** A type as it was written. */
public sealed interface WrittenType {
  /** A variable, a scalar or a Java class, not looked up yet. */
  record Named(DottedName name, List<WrittenType> arguments) implements WrittenType {}

  /** An arrow, a product, a sum, a list, a reference or an object type. */
  record Composite(Head head, List<WrittenType> parts) implements WrittenType {}

  /** {@code ?}, {@code ? extends bound} or {@code ? super bound}, as an argument of a class. */
  record Wildcard(TypeArgument given, @Nullable WrittenType bound) implements WrittenType {}

  /** {@code t & u}. */
  record Intersection(Span span, List<WrittenType> conjuncts) implements WrittenType {}

  /** {@code forall a b. body}. The span is the keyword's. */
  record Forall(Span span, List<String> variables, WrittenType body) implements WrittenType {}

  /** {@code mu a. body}. */
  record Mu(String variable, WrittenType body) implements WrittenType {}

  /** A whole type, once the resolver has looked its names up. */
  record Resolved(Type type, @Nullable Constant toFamily) implements WrittenType {
    public Resolved(Type type) {
      this(type, null);
    }
  }

  /** {@code ?f: t, ?y: u |- type}, or a type alone. */
  record WithAssumptions(SortedMap<String, WrittenType> free, WrittenType type) {}
}
