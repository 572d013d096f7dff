package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.infer.rank2.PlainType;
import dev.bimorph.language.infer.rank2.Substitution;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Damiani's {@code <A; w1 -> ... -> wn -> u>}, immutable and made of plain trees. */
record PlainPair(Map<Object, Set<PlainType>> a, List<Set<PlainType>> w, PlainType u) {
  static PlainPair simple(PlainType u) {
    return new PlainPair(Map.of(), List.of(), u);
  }

  /** Free variables go by their names, as they do in {@link Damiani}. */
  static PlainPair read(Typing typing) {
    Map<Type, PlainType> variables = new HashMap<>();
    List<Set<PlainType>> places = new ArrayList<>();
    Type rest = typing.type();
    for (; rest.is(Head.ARROW); rest = rest.part(1)) {
      places.add(setOf(rest.part(0).conjuncts().stream().map(c -> PlainType.read(c, variables))));
    }
    Map<Object, Set<PlainType>> a = new LinkedHashMap<>();
    typing.free().forEach(name -> a.put(name, places.remove(0)));
    return new PlainPair(a, places, PlainType.read(rest, variables));
  }

  static Set<PlainType> setOf(Stream<PlainType> types) {
    return types.collect(Collectors.toCollection(LinkedHashSet::new));
  }

  PlainPair map(UnaryOperator<PlainType> f) {
    Map<Object, Set<PlainType>> mapped = new LinkedHashMap<>();
    a.forEach((x, set) -> mapped.put(x, setOf(set.stream().map(f))));
    return new PlainPair(
        mapped, w.stream().map(set -> setOf(set.stream().map(f))).toList(), f.apply(u));
  }

  PlainPair fresh() {
    UnaryOperator<PlainType> names = PlainType.freshNames();
    return map(type -> type.replacing(names));
  }

  /** The same type under {@code A & more}. */
  PlainPair assuming(Map<Object, Set<PlainType>> more) {
    Map<Object, Set<PlainType>> both = new LinkedHashMap<>(a);
    more.forEach(
        (x, set) -> both.merge(x, set, (s, t) -> setOf(Stream.concat(s.stream(), t.stream()))));
    return new PlainPair(both, w, u);
  }

  PlainPair without(Collection<?> names) {
    Map<Object, Set<PlainType>> rest = new LinkedHashMap<>(a);
    names.forEach(rest::remove);
    return new PlainPair(rest, w, u);
  }

  /** The most general instance in which u is an arrow, with that arrow as one more parameter. */
  PlainPair withOneMoreParameter() {
    Substitution s = new Substitution();
    PlainType parameter = PlainType.variable();
    PlainType result = PlainType.variable();
    s.unify(PlainType.arrow(parameter, result), u);
    List<Set<PlainType>> more = new ArrayList<>(w);
    more.add(Set.of(parameter));
    return new PlainPair(a, more, result).map(s::apply);
  }

  /** Extends {@code s} so that the type is simple, and returns that type. */
  PlainType collapse(Substitution s) {
    List<PlainType> parameters = w.stream().map(set -> set.iterator().next()).toList();
    for (int i = 0; i < w.size(); i++) {
      for (PlainType conjunct : w.get(i)) {
        s.unify(parameters.get(i), conjunct);
      }
    }
    return PlainType.arrows(parameters, u);
  }

  int conjuncts() {
    return Stream.concat(a.values().stream(), w.stream()).mapToInt(Set::size).sum();
  }
}
