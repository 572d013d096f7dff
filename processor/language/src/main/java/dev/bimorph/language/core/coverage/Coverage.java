package dev.bimorph.language.core.coverage;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.java.model.Variant;
import dev.bimorph.language.messages.DefinitionErrors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds missing and unreachable cases, as in Maranget's "Warnings for pattern matching". An
 * or-pattern is opened only when it comes first in its row, and what its alternatives leave in
 * common is looked at once, so a row of them takes no exponential time.
 *
 * <p>Where a pattern is of an indexed family, the search also carries each column's type, and skips
 * a form that cannot have it: no arm for {@code VNil} is missing on a {@code Vec<Succ<n>, a>}.
 */
public final class Coverage {
  /** The error lists so many missing values, and says if there are more. */
  private static final int MOST_MISSING = 12;

  /** One shape for each column. Rows share their tails, and compare by identity. */
  private static final class Row {
    final PatternShape first;
    final @Nullable Row rest;

    /**
     * That of the first column. Only the wanted row has types, and only if they can rule a form
     * out.
     */
    final @Nullable Type type;

    Row(PatternShape first, @Nullable Row rest) {
      this(first, rest, null);
    }

    Row(PatternShape first, @Nullable Row rest, @Nullable Type type) {
      this.type = type;
      this.first = first;
      this.rest = rest;
    }
  }

  private final Budget budget;

  /** The rows, and last the wanted one, for which nothing was found uncovered. */
  private final Set<List<@Nullable Row>> covered = new HashSet<>();

  private boolean hasAlternatives;

  /** What the forms that the search has assumed so far say about type variables. */
  private Indices indices = Indices.NONE;

  private Coverage(Budget budget) {
    this.budget = budget;
  }

  /**
   * Rejects a well-typed term that misses a case, and returns the patterns that nothing reaches.
   */
  public static Set<Span> check(Core term, Budget budget) {
    Set<Span> unreachable = new LinkedHashSet<>();
    Cores.forEach(
        term,
        part -> {
          if (part instanceof Core.Match match) {
            new Coverage(budget).check(match, unreachable);
          }
        });
    return unreachable;
  }

  /** Whether the arms cover all values of a type. */
  public static boolean covers(List<Form.Case.Arm> arms, Type matched, Budget budget) {
    List<@Nullable Row> rows = new ArrayList<>();
    arms.stream()
        .filter(arm -> !arm.guarded())
        .forEach(arm -> rows.add(new Row(PatternShape.of(arm.pattern()), null)));
    return new Coverage(budget).uncovered(rows, new Row(PatternShape.ANYTHING, null, matched))
        == null;
  }

  private void check(Core.Match match, Set<Span> unreachable) {
    List<@Nullable Row> rows = new ArrayList<>();
    boolean guards = false;
    boolean isIndexed = false;
    for (Core.Arm arm : match.arms()) {
      Pattern pattern = arm.pattern().pattern();
      isIndexed |= pattern.hasRecord(record -> record.deconstructor().isIndexed());
      int before = rows.size();
      List<Pattern> alternatives = pattern instanceof Pattern.Or or ? or.parts() : List.of(pattern);
      List<Span> idle = new ArrayList<>();
      for (Pattern alternative : alternatives) {
        Row row = new Row(PatternShape.of(alternative), null);
        if (uncovered(rows, row) == null) {
          idle.add(alternative.span());
        }
        rows.add(row);
      }
      unreachable.addAll(idle.size() == alternatives.size() ? List.of(pattern.span()) : idle);
      if (arm.guard() != null) {
        guards = true;
        rows.subList(before, rows.size()).clear();
      }
    }

    List<String> missing = missingValues(rows, isIndexed ? match.scrutinee().type() : null);
    if (!missing.isEmpty()) {
      // The pattern of a parameter stands outside the `case` that the function's body has become.
      Span first = match.arms().get(0).pattern().pattern().span();
      boolean isOfParameter = match.span().equals(match.arms().get(0).body().span());
      throw DefinitionErrors.missingCase(
          isOfParameter ? first : match.span(),
          missing.subList(0, Math.min(missing.size(), MOST_MISSING)),
          missing.size() > MOST_MISSING,
          guards,
          !isOfParameter
              && !match.span().text().startsWith("let")
              && endsInOpenCase(match, match.span()));
    }
  }

  /**
   * Whether the last arm ends in a {@code case} without brackets, which has taken the arms written
   * after it.
   */
  private static boolean endsInOpenCase(Core term, Span whole) {
    return Cores.children(term).stream()
        .filter(
            child ->
                child.span().origin().equals(whole.origin()) && child.span().end() == whole.end())
        .anyMatch(
            child ->
                (child instanceof Core.Match inner && inner.arms().size() > 1)
                    || endsInOpenCase(child, whole));
  }

  /** Each value that is found counts as an arm for the next search. */
  private List<String> missingValues(List<@Nullable Row> rows, @Nullable Type matched) {
    List<String> missing = new ArrayList<>();
    while (missing.size() <= MOST_MISSING) {
      Deque<PatternShape> values = uncovered(rows, new Row(PatternShape.ANYTHING, null, matched));
      if (values == null) {
        break;
      }
      missing.add(values.element().text().text());
      rows.add(new Row(values.element().withAnyLiteral(), null));
    }
    return missing;
  }

  /** Values, one for each column, that {@code wanted} matches and no row does; or null. */
  private @Nullable Deque<PatternShape> uncovered(List<@Nullable Row> given, @Nullable Row wanted) {
    budget.spend(1 + given.size() / 4);
    if (wanted == null) {
      return given.isEmpty() ? new ArrayDeque<>() : null;
    }
    List<@Nullable Row> question =
        hasAlternatives && indices.earlier() == null
            ? new ArrayList<>(new LinkedHashSet<>(given))
            : null;
    if (question != null) {
      question.add(wanted);
      if (covered.contains(question)) {
        return null;
      }
    }
    List<Row> rows = new ArrayList<>(given.size());
    for (Row row : question == null ? given : question.subList(0, question.size() - 1)) {
      addAlternatives(requireNonNull(row), rows);
    }
    List<Row> alternatives = new ArrayList<>(1);
    addAlternatives(wanted, alternatives);
    for (Row alternative : alternatives) {
      Deque<PatternShape> values = uncoveredByFirstColumn(rows, alternative);
      if (values != null) {
        return values;
      }
    }
    if (question != null) {
      covered.add(question);
    }
    return null;
  }

  private void addAlternatives(Row row, List<Row> rows) {
    if (row.first.alternatives().isEmpty()) {
      rows.add(row);
    } else {
      hasAlternatives = true;
      row.first
          .alternatives()
          .forEach(alternative -> addAlternatives(new Row(alternative, row.rest), rows));
    }
  }

  private @Nullable Deque<PatternShape> uncoveredByFirstColumn(List<Row> rows, Row wanted) {
    Variant own = wanted.first.variant();
    if (own != null) {
      return uncoveredAs(own, wanted.first.family(), rows, wanted);
    }
    Set<Object> present = new HashSet<>();
    List<@Nullable Row> defaults = new ArrayList<>();
    PatternShape sample = PatternShape.ANYTHING;
    for (Row row : rows) {
      Variant variant = row.first.variant();
      if (variant == null) {
        defaults.add(row.rest);
      } else {
        present.add(variant.key());
        sample = row.first;
      }
    }
    PatternShape absent = sample.absentFrom(present);
    if (absent != null) {
      Deque<PatternShape> values = uncovered(defaults, wanted.rest);
      if (values == null) {
        return null;
      } else if (wanted.type == null
          || sample.family().stream().allMatch(form -> form.index() == null)) {
        values.push(absent);
        return values;
      }
      // The absent forms may all be impossible, and then the present ones decide.
    }
    for (Variant variant : sample.family()) {
      Deque<PatternShape> values = uncoveredAs(variant, sample.family(), rows, wanted);
      if (values != null) {
        return values;
      }
    }
    return null;
  }

  private @Nullable Deque<PatternShape> uncoveredAs(
      Variant variant, List<Variant> family, List<Row> rows, Row wanted) {
    List<@Nullable Row> opened = new ArrayList<>();
    Type constructor = null;
    for (Row row : rows) {
      Variant own = row.first.variant();
      if (own == null || own.key().equals(variant.key())) {
        opened.add(open(row, variant.arity()));
        constructor = constructor != null ? constructor : row.first.constructor();
      }
    }
    Deque<PatternShape> values =
        wanted.type == null
            ? uncovered(opened, open(wanted, variant.arity()))
            : uncoveredIfPossible(variant, constructor, opened, wanted);
    if (values != null) {
      List<PatternShape> parts = new ArrayList<>();
      while (parts.size() < variant.arity()) {
        parts.add(values.pop());
      }
      values.push(new PatternShape(variant, family, parts, List.of()));
    }
    return values;
  }

  /**
   * {@code constructor} is the form's type, unless no row has that form, so that its parts do not
   * matter.
   */
  private @Nullable Deque<PatternShape> uncoveredIfPossible(
      Variant form, @Nullable Type constructor, List<@Nullable Row> opened, Row wanted) {
    Type written =
        constructor != null
            ? constructor
            : Type.arrows(
                Stream.generate(Type::variable).limit(form.arity()).toList(),
                form.index() != null ? form.index() : Type.variable());
    Map<Type, Type> fresh = new HashMap<>();
    written.freeVariables().forEach(variable -> fresh.put(variable, Type.variable()));
    Type own = Quantifiers.substitute(written, fresh);
    Indices outer = indices;
    Indices inner = outer.with(own.after(form.arity()), requireNonNull(wanted.type), budget);
    if (inner == null) {
      return null;
    }
    Row parts = wanted.rest;
    for (int i = form.arity() - 1; i >= 0; i--) {
      parts = new Row(PatternShape.ANYTHING, parts, own.after(i).part(0));
    }
    indices = inner;
    Deque<PatternShape> values = uncovered(opened, parts);
    indices = outer;
    return values;
  }

  /** Replaces the first shape by its parts. One that matches anything stands for each of them. */
  private static @Nullable Row open(Row row, int arity) {
    Row opened = row.rest;
    List<PatternShape> parts = row.first.parts();
    for (int i = arity - 1; i >= 0; i--) {
      opened = new Row(parts.isEmpty() ? row.first : parts.get(i), opened);
    }
    return opened;
  }
}
