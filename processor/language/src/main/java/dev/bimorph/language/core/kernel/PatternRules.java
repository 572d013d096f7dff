package dev.bimorph.language.core.kernel;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.TypedPattern;
import java.util.LinkedHashMap;
import java.util.Map;

/** The typing rules for the patterns of one {@code case}. */
final class PatternRules {
  private final TypeRelations types;
  private final Environment environment;
  private final Core match;

  PatternRules(TypeRelations types, Environment environment, Core match) {
    this.types = types;
    this.environment = environment;
    this.match = match;
  }

  /** The scheme of each name of a pattern that is tried on a value of type {@code given}. */
  Map<Binder, Type> namesOf(TypedPattern typed, Type given) {
    Map<Binder, Type> names = new LinkedHashMap<>();
    check(typed, given, names);
    return names;
  }

  private void require(boolean holds) {
    Kernel.require(holds, Refusal.Rule.PATTERN, match);
  }

  private void check(TypedPattern typed, Type given, Map<Binder, Type> names) {
    Pattern pattern = typed.pattern();
    require(
        types.instantiates(given, typed.type()) && typed.parts().size() == pattern.parts().size());
    for (int i = 0; i < typed.parts().size(); i++) {
      require(typed.parts().get(i).pattern().equals(pattern.parts().get(i)));
    }
    if (pattern instanceof Pattern.Name name) {
      Kernel.require(
          environment.mayQuantify(typed.variables()), Refusal.Rule.GENERALISATION, match);
      names.put(name.binder(), Type.forall(typed.variables(), typed.type()));
    } else if (pattern instanceof Pattern.As) {
      typed.parts().forEach(part -> check(part, typed.type(), names));
    } else if (pattern instanceof Pattern.Or) {
      alternatives(typed, names);
    } else if (!(pattern instanceof Pattern.Wildcard)) {
      constructed(typed, names);
    }
  }

  /** Whichever alternative matches, the arm finds the same names at the same types. */
  private void alternatives(TypedPattern typed, Map<Binder, Type> names) {
    Map<Binder, Type> first = namesOf(typed.parts().get(0), typed.type());
    for (TypedPattern alternative : typed.parts().subList(1, typed.parts().size())) {
      Map<Binder, Type> other = namesOf(alternative, typed.type());
      require(other.keySet().equals(first.keySet()));
      first.forEach((name, type) -> require(types.equal(type, requireNonNull(other.get(name)))));
    }
    names.putAll(first);
  }

  private void constructed(TypedPattern typed, Map<Binder, Type> names) {
    Type constructor = typed.pattern().constructorType();
    Matching instance = new Matching(types, true);
    require(instance.matches(constructor.after(typed.parts().size()), typed.type()));
    for (TypedPattern part : typed.parts()) {
      Type component = instance.imageOf(constructor.part(0));
      require(component != null || instance.matches(constructor.part(0), part.type()));
      check(part, component != null ? component : part.type(), names);
      constructor = constructor.part(1);
    }
  }
}
