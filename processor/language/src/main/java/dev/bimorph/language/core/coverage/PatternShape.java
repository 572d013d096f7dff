package dev.bimorph.language.core.coverage;

import dev.bimorph.Unit;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.java.model.Variant;
import dev.bimorph.language.syntax.term.TermPrinter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a pattern matches, without its names: anything, one form with some parts, or any of several
 * shapes.
 *
 * @param variant null unless it is one form
 * @param family all the forms of its type; empty if those are too many to list
 * @param constructor the types of its parts, curried, and then its own; null unless it is a written
 *     constructor
 */
record PatternShape(
    @Nullable Variant variant,
    List<Variant> family,
    List<PatternShape> parts,
    List<PatternShape> alternatives,
    @Nullable Type constructor) {
  PatternShape(
      @Nullable Variant variant,
      List<Variant> family,
      List<PatternShape> parts,
      List<PatternShape> alternatives) {
    this(variant, family, parts, alternatives, null);
  }

  static final PatternShape ANYTHING = new PatternShape(null, List.of(), List.of(), List.of());

  private static final List<List<Variant>> FAMILIES =
      List.of(
          List.of(variant(Builtin.NIL), variant(Builtin.CONS)),
          List.of(variant(Builtin.PAIR)),
          List.of(variant(Builtin.INL), variant(Builtin.INR)),
          List.of(variant(Builtin.NONE), variant(Builtin.SOME)));

  static PatternShape of(Pattern pattern) {
    if (pattern instanceof Pattern.Name || pattern instanceof Pattern.Wildcard) {
      return ANYTHING;
    } else if (pattern instanceof Pattern.As named) {
      return of(named.whole());
    }
    List<PatternShape> parts = new ArrayList<>(pattern.parts().size());
    for (Pattern part : pattern.parts()) {
      parts.add(of(part));
    }
    if (pattern instanceof Pattern.Foreign foreign) {
      return new PatternShape(
          foreign.deconstructor().variant(),
          foreign.deconstructor().family(),
          parts,
          List.of(),
          pattern.constructorType());
    } else if (pattern instanceof Pattern.Value value) {
      return literal(value.literal().value());
    } else if (pattern instanceof Pattern.Data data) {
      for (List<Variant> family : FAMILIES) {
        for (Variant variant : family) {
          if (variant.key() == data.constructor()) {
            return new PatternShape(variant, family, parts, List.of(), pattern.constructorType());
          }
        }
      }
    }
    return new PatternShape(null, List.of(), List.of(), parts);
  }

  private static Variant variant(Builtin constructor) {
    return new Variant(constructor, constructor.spelling(), constructor.arity());
  }

  private static Variant valueOf(Object value) {
    return new Variant(value, Constant.Literal.spell(value), 0);
  }

  private static PatternShape literal(Object value) {
    List<Variant> family =
        value instanceof Boolean
            ? List.of(valueOf(true), valueOf(false))
            : value instanceof Unit ? List.of(valueOf(value)) : List.of();
    return new PatternShape(valueOf(value), family, List.of(), List.of());
  }

  /** A form of this shape's type whose key is not among these; null if there is none. */
  @Nullable PatternShape absentFrom(Set<Object> present) {
    if (variant == null) {
      return ANYTHING;
    }
    for (Variant other : family) {
      if (!present.contains(other.key())) {
        return new PatternShape(
            other, family, Collections.nCopies(other.arity(), ANYTHING), List.of());
      }
    }
    for (int n = 0; family.isEmpty(); n++) {
      Object value = nthLike(variant.key(), n);
      if (!present.contains(value) || n > present.size()) {
        return literal(value);
      }
    }
    return null;
  }

  private static Object nthLike(Object sample, int n) {
    if (sample instanceof String) {
      return "a".repeat(n);
    } else if (sample instanceof Character) {
      return (char) ('a' + n);
    } else if (sample instanceof Long) {
      return (long) n;
    }
    return sample instanceof Double ? (Object) (double) n : (Object) n;
  }

  /** One missing number or string stands for all the others. */
  PatternShape withAnyLiteral() {
    return family.isEmpty()
        ? ANYTHING
        : new PatternShape(
            variant, family, parts.stream().map(PatternShape::withAnyLiteral).toList(), List.of());
  }

  /** For one without alternatives. */
  TermPrinter.Text text() {
    return TermPrinter.pattern(
        variant == null ? "_" : variant.name(), parts.stream().map(PatternShape::text).toList());
  }
}
