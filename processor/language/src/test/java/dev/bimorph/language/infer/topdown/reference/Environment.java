package dev.bimorph.language.infer.topdown.reference;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.vocabulary.Binder;
import java.util.*;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The types of the monomorphic binders, outermost first, and every name's scheme. */
record Environment(List<Tree> monomorphic, Map<Binder, Scheme> schemes) {
  static final Environment EMPTY = new Environment(List.of(), Map.of());

  record Scheme(Set<Tree.Variable> quantified, Tree type) {}

  Environment withMonomorphic(List<Binder> names, List<Tree> types) {
    Map<Binder, Scheme> more = new HashMap<>(schemes);
    for (int i = 0; i < names.size(); i++) {
      more.put(names.get(i), new Scheme(Set.of(), types.get(i)));
    }
    return new Environment(Stream.concat(monomorphic.stream(), types.stream()).toList(), more);
  }

  /** Quantifies each type over the variables that are not free here. */
  Environment withGeneralised(List<Binder> names, List<Tree> types) {
    Set<Tree.Variable> quantified = Tree.variables(types);
    quantified.removeAll(Tree.variables(monomorphic));
    Map<Binder, Scheme> more = new HashMap<>(schemes);
    for (int i = 0; i < names.size(); i++) {
      more.put(names.get(i), new Scheme(quantified, types.get(i)));
    }
    return new Environment(monomorphic, more);
  }

  Tree instanceOf(Binder name) {
    Scheme scheme = requireNonNull(schemes.get(name));
    return Substitution.renaming(scheme.quantified()).apply(scheme.type());
  }

  /** Uses rename the quantified variables, so no later substitution mentions them. */
  Environment under(Substitution s) {
    Map<Binder, Scheme> applied = new HashMap<>();
    schemes.forEach((x, old) -> applied.put(x, new Scheme(old.quantified(), s.apply(old.type()))));
    return new Environment(s.apply(monomorphic), applied);
  }
}
