package dev.bimorph.language.check;

import java.lang.Boolean;
import java.lang.Character;
import java.lang.Double;
import java.lang.Long;
import java.lang.Object;
import java.lang.String;

import static java.util.Objects.requireNonNull;

import dev.bimorph.Unit;
import dev.bimorph.language.diagnostics.DefinitionErrors;
import dev.bimorph.language.interop.Variant;
import dev.bimorph.language.limits.Budget;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.term.Expr;
import dev.bimorph.language.term.Exprs;
import dev.bimorph.language.term.TermPrinter;
import dev.bimorph.language.term.TermPrinter.Text;
import dev.bimorph.language.vocabulary.Builtin;
import dev.bimorph.language.vocabulary.Constant;
import dev.bimorph.language.vocabulary.Pattern;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds missing and unreachable cases, as in Maranget's "Warnings for pattern matching". */
final class Coverage {
  /** One pattern for each column. Null is the row without columns. */
  private record Row(Pattern first, @Nullable Row rest) {}

  private static final Text ANYTHING = TermPrinter.pattern("_", List.of());
  private static final List<Variant> LISTS = List.of(variant(Builtin.NIL), variant(Builtin.CONS));
  private static final List<Variant> SUMS = List.of(variant(Builtin.INL), variant(Builtin.INR));

  private final Budget budget;

  private Coverage(Budget budget) {
    this.budget = budget;
  }

  /**
   * Rejects a well-typed term that misses a case, and returns the patterns that nothing reaches.
   */
  static List<Span> check(Expr term, Budget budget) {
    List<Span> unreachable = new ArrayList<>();
    Exprs.forEach(
        term,
        e -> {
          if (e instanceof Expr.Construct match && match.form() instanceof Constant.Case form) {
            new Coverage(budget).check(form, match.head(), unreachable);
          }
        });
    return unreachable;
  }

  private void check(Constant.Case form, Span span, List<Span> unreachable) {
    List<@Nullable Row> rows = new ArrayList<>();
    boolean guards = false;
    for (Constant.Case.Arm arm : form.arms()) {
      Row row = new Row(arm.pattern(), null);
      if (uncovered(rows, row) == null) {
        unreachable.add(arm.pattern().span());
      }
      guards |= arm.guarded();
      if (!arm.guarded()) {
        rows.add(row);
      }
    }
    Deque<Text> missing = uncovered(rows, new Row(new Pattern.Wildcard(span), null));
    if (missing != null) {
      throw DefinitionErrors.missingCase(
          span, missing.element().text(), guards, form.endsInOpenCase());
    }
  }

  /** Values, one for each column, that {@code wanted} matches and no row does; or null. */
  private @Nullable Deque<Text> uncovered(List<@Nullable Row> rows, @Nullable Row wanted) {
    budget.spend(1 + rows.size() / 4);
    if (wanted == null) {
      return rows.isEmpty() ? new ArrayDeque<>() : null;
    }
    Variant own = variantOf(wanted.first());
    if (own != null) {
      return uncoveredAs(own, rows, wanted);
    }
    Set<Object> present = new HashSet<>();
    List<@Nullable Row> defaults = new ArrayList<>();
    Pattern sample = null;
    for (Row row : rows) {
      Object key = keyOf(requireNonNull(row).first());
      if (key == null) {
        defaults.add(row.rest());
      } else {
        present.add(key);
        sample = row.first();
      }
    }
    Variant absent = sample == null ? new Variant("", "_", 0) : absent(sample, present);
    if (absent != null) {
      Deque<Text> values = uncovered(defaults, wanted.rest());
      if (values != null) {
        values.push(
            TermPrinter.pattern(absent.name(), Collections.nCopies(absent.arity(), ANYTHING)));
      }
      return values;
    }
    for (Variant variant : familyOf(requireNonNull(sample))) {
      Deque<Text> values = uncoveredAs(variant, rows, wanted);
      if (values != null) {
        return values;
      }
    }
    return null;
  }

  private @Nullable Deque<Text> uncoveredAs(Variant variant, List<@Nullable Row> rows, Row wanted) {
    List<@Nullable Row> opened = new ArrayList<>();
    for (Row row : rows) {
      Object key = keyOf(requireNonNull(row).first());
      if (key == null || key.equals(variant.key())) {
        opened.add(open(row, variant.arity()));
      }
    }
    Deque<Text> values = uncovered(opened, open(wanted, variant.arity()));
    if (values != null) {
      List<Text> parts = new ArrayList<>();
      while (parts.size() < variant.arity()) {
        parts.add(values.pop());
      }
      values.push(TermPrinter.pattern(variant.name(), parts));
    }
    return values;
  }

  /** Replaces the first pattern by its parts. One that matches anything stands for each of them. */
  private static @Nullable Row open(Row row, int arity) {
    Row opened = row.rest();
    List<Pattern> parts = row.first().parts();
    for (int i = arity - 1; i >= 0; i--) {
      opened = new Row(parts.isEmpty() ? row.first() : parts.get(i), opened);
    }
    return opened;
  }

  /** A form of the sample's type that is not present; null if all are. */
  private static @Nullable Variant absent(Pattern sample, Set<Object> present) {
    List<Variant> family = familyOf(sample);
    for (Variant variant : family) {
      if (!present.contains(variant.key())) {
        return variant;
      }
    }
    for (int n = 0; family.isEmpty(); n++) {
      Object value = nthLike(((Pattern.Value) sample).literal().value(), n);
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

  /** Empty for the types with too many values to list. */
  private static List<Variant> familyOf(Pattern pattern) {
    if (pattern instanceof Pattern.Foreign foreign) {
      return foreign.deconstructor().family();
    } else if (pattern instanceof Pattern.Data data) {
      return switch (data.constructor()) {
        case NIL, CONS -> LISTS;
        case INL, INR -> SUMS;
        case SOME, NONE -> List.of(variant(Builtin.NONE), variant(Builtin.SOME));
        default -> List.of(variant(Builtin.PAIR));
      };
    }
    Object value = ((Pattern.Value) pattern).literal().value();
    if (value instanceof Boolean) {
      return List.of(literal(true), literal(false));
    }
    return value instanceof Unit ? List.of(literal(value)) : List.of();
  }

  private static @Nullable Object keyOf(Pattern pattern) {
    if (pattern instanceof Pattern.Data data) {
      return data.constructor();
    } else if (pattern instanceof Pattern.Value value) {
      return value.literal().value();
    }
    return pattern instanceof Pattern.Foreign foreign
        ? foreign.deconstructor().variant().key()
        : null;
  }

  private static @Nullable Variant variantOf(Pattern pattern) {
    Object key = keyOf(pattern);
    return key == null ? null : new Variant(key, "_", pattern.parts().size());
  }

  private static Variant variant(Builtin constructor) {
    return new Variant(constructor, constructor.spelling(), constructor.arity());
  }

  private static Variant literal(Object value) {
    return new Variant(value, Constant.Literal.spell(value), 0);
  }
}
