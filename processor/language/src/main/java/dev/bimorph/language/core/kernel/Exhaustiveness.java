package dev.bimorph.language.core.kernel;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.java.model.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Shows that a {@code case} on an indexed family lacks no arm. There a missing arm is a matter of
 * types: generated code takes the last form that is possible for granted.
 */
final class Exhaustiveness {
  private final TypeRelations types;
  private final Equations equations;

  Exhaustiveness(TypeRelations types, Equations equations) {
    this.types = types;
    this.equations = equations;
  }

  boolean holdsOf(Core.Match match, Type matched) {
    boolean isIndexed = false;
    List<List<Pattern>> rows = new ArrayList<>();
    for (Core.Arm arm : match.arms()) {
      isIndexed |= isOfIndexedFamily(arm.pattern().pattern());
      if (arm.guard() == null) {
        rows.add(List.of(arm.pattern().pattern()));
      }
    }
    return !isIndexed || covers(rows, List.of(matched));
  }

  private static boolean isOfIndexedFamily(Pattern pattern) {
    boolean found = false;
    if (pattern instanceof Pattern.Foreign record) {
      for (Variant form : record.deconstructor().family()) {
        found |= form.index() != null;
      }
    }
    for (Pattern part : pattern.parts()) {
      found |= isOfIndexedFamily(part);
    }
    return found;
  }

  /** Whether each row of values, one of each of these types, fits some row of patterns. */
  private boolean covers(List<List<Pattern>> rows, List<Type> columns) {
    types.step();
    if (rows.isEmpty() || columns.isEmpty()) {
      return !rows.isEmpty();
    }
    Map<Object, List<List<Pattern>>> byForm = new LinkedHashMap<>();
    List<List<Pattern>> others = new ArrayList<>();
    rows.forEach(row -> addToItsForm(row.get(0), row.subList(1, row.size()), byForm, others));
    List<Type> rest = columns.subList(1, columns.size());
    boolean othersSuffice = covers(others, rest);
    if (othersSuffice || byForm.isEmpty()) {
      return othersSuffice;
    }
    for (Variant form : familyOf(byForm.values().iterator().next().get(0).get(0))) {
      if (!coversForm(form, byForm.getOrDefault(form.key(), List.of()), others, columns)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Puts a row under the form that it begins with, or without its first pattern among the {@code
   * others}.
   */
  private void addToItsForm(
      Pattern first,
      List<Pattern> rest,
      Map<Object, List<List<Pattern>>> byForm,
      List<List<Pattern>> others) {
    types.step();
    if (first instanceof Pattern.Or || first instanceof Pattern.As) {
      (first instanceof Pattern.Or ? first.parts() : first.parts().subList(0, 1))
          .forEach(each -> addToItsForm(each, rest, byForm, others));
    } else if (first instanceof Pattern.Name || first instanceof Pattern.Wildcard) {
      others.add(rest);
    } else {
      byForm
          .computeIfAbsent(keyOf(first), form -> new ArrayList<>())
          .add(joined(List.of(first), rest));
    }
  }

  private static Object keyOf(Pattern pattern) {
    if (pattern instanceof Pattern.Value value) {
      return value.literal().head().equals(Head.UNIT) ? Head.UNIT : value.literal().value();
    }
    return pattern instanceof Pattern.Foreign record
        ? record.deconstructor().variant().key()
        : ((Pattern.Data) pattern).constructor();
  }

  /**
   * Literals never cover the numbers or the strings, so their family is one form that no pattern
   * has.
   */
  private static List<Variant> familyOf(Pattern sample) {
    if (sample instanceof Pattern.Foreign record) {
      return record.deconstructor().family();
    }
    Object key = keyOf(sample);
    return Stream.<List<?>>of(
            List.of(Builtin.NIL, Builtin.CONS),
            List.of(Builtin.PAIR),
            List.of(Builtin.INL, Builtin.INR),
            List.of(Builtin.NONE, Builtin.SOME),
            List.of(true, false),
            List.of(Head.UNIT))
        .filter(family -> family.contains(key))
        .findAny()
        .orElse(List.of(new Object()))
        .stream()
        .map(each -> new Variant(each, "", 0))
        .toList();
  }

  private boolean coversForm(
      Variant form, List<List<Pattern>> own, List<List<Pattern>> others, List<Type> columns) {
    Pattern sample = own.isEmpty() ? null : own.get(0).get(0);
    Type written =
        sample != null
            ? sample.constructorType()
            : form.index() != null ? form.index() : Type.variable();
    Map<Type, Type> fresh = new HashMap<>();
    types.freeVariables(written).forEach(variable -> fresh.put(variable, Type.variable()));
    Type rest = equations.instance(written, fresh);
    List<Type> parts = new ArrayList<>();
    for (; sample != null && parts.size() < sample.parts().size(); rest = rest.part(1)) {
      parts.add(rest.part(0));
    }
    List<List<Pattern>> opened = new ArrayList<>();
    own.forEach(row -> opened.add(joined(row.get(0).parts(), row.subList(1, row.size()))));
    others.forEach(
        row ->
            opened.add(
                sample == null
                    ? row
                    : joined(
                        Collections.nCopies(parts.size(), new Pattern.Wildcard(sample.span())),
                        row)));
    int scope = equations.enter();
    boolean holds =
        !equations.assume(rest, columns.get(0).body())
            || covers(opened, joined(parts, columns.subList(1, columns.size())));
    equations.leave(scope);
    return holds;
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
