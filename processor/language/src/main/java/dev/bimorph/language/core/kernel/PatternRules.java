package dev.bimorph.language.core.kernel;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.TypedPattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The typing rules for the pattern of one arm. It leaves that arm's equations and new variables in
 * scope.
 */
final class PatternRules {
  /** A name, and the type of the value that it is given. */
  private record Bound(TypedPattern name, Type given) {}

  private final TypeRelations types;
  private final Environment environment;
  private final Equations equations;
  private final Core match;

  PatternRules(TypeRelations types, Environment environment, Equations equations, Core match) {
    this.types = types;
    this.environment = environment;
    this.equations = equations;
    this.match = match;
  }

  /**
   * The scheme of each name of a pattern that is tried on a value of type {@code given}. A name's
   * type is checked last, since it may rely on the equations of a later part.
   */
  Map<Binder, Type> namesOf(TypedPattern typed, Type given) {
    List<Bound> bound = new ArrayList<>();
    check(typed, given, bound);
    Map<Binder, Type> names = new LinkedHashMap<>();
    for (Bound each : bound) {
      TypedPattern name = each.name();
      require(fits(each.given(), name.type()));
      Kernel.require(environment.mayQuantify(name.variables()), Refusal.Rule.GENERALISATION, match);
      names.put(
          ((Pattern.Name) name.pattern()).binder(), Type.forall(name.variables(), name.type()));
    }
    return names;
  }

  private void require(boolean holds) {
    Kernel.require(holds, Refusal.Rule.PATTERN, match);
  }

  private boolean fits(Type given, Type stated) {
    return types.instantiates(given, stated) || equations.equate(given, stated);
  }

  private void check(TypedPattern typed, Type given, List<Bound> bound) {
    Pattern pattern = typed.pattern();
    require(typed.parts().size() == pattern.parts().size());
    for (int i = 0; i < typed.parts().size(); i++) {
      require(typed.parts().get(i).pattern().equals(pattern.parts().get(i)));
    }
    if (pattern instanceof Pattern.Name) {
      bound.add(new Bound(typed, given));
      return;
    }
    require(fits(given, typed.type()));
    if (pattern instanceof Pattern.As) {
      typed.parts().forEach(part -> check(part, typed.type(), bound));
    } else if (pattern instanceof Pattern.Or) {
      alternatives(typed, bound);
    } else if (pattern instanceof Pattern.Foreign
        && !(typed.variables().isEmpty() && typed.equations().isEmpty())) {
      refining(typed, bound);
    } else if (!(pattern instanceof Pattern.Wildcard)) {
      constructed(typed, bound);
    }
  }

  /**
   * Whichever alternative matches, the arm finds the same names at the same types, and the same
   * equations.
   */
  private void alternatives(TypedPattern typed, List<Bound> bound) {
    Map<Binder, Type> first = null;
    for (TypedPattern alternative : typed.parts()) {
      int scope = equations.enter();
      Map<Binder, Type> own = namesOf(alternative, typed.type());
      requireEquations(typed);
      equations.leave(scope);
      first = first == null ? own : first;
      require(own.keySet().equals(first.keySet()));
      first.forEach((name, type) -> require(types.equal(type, requireNonNull(own.get(name)))));
    }
    typed.equations().forEach(equation -> equations.assume(equation.variable(), equation.type()));
    collectNames(typed.parts().get(0), bound);
  }

  private static void collectNames(TypedPattern typed, List<Bound> bound) {
    if (typed.pattern() instanceof Pattern.Name) {
      bound.add(new Bound(typed, typed.type()));
    }
    typed.parts().forEach(part -> collectNames(part, bound));
  }

  private void requireEquations(TypedPattern typed) {
    for (TypedPattern.Equation equation : typed.equations()) {
      Kernel.require(
          equations.equate(equation.variable(), equation.type()), Refusal.Rule.EQUATION, match);
    }
  }

  /**
   * ML's rule: the matched type is an instance of the constructor's. That says nothing of a hidden
   * type.
   */
  private void constructed(TypedPattern typed, List<Bound> bound) {
    Type constructor = typed.pattern().constructorType();
    Type result = constructor.after(typed.parts().size());
    List<Type> shown =
        typed.pattern() instanceof Pattern.Foreign ? types.freeVariables(result) : List.of();
    Matching instance = new Matching(types, true);
    require(instance.matches(result, typed.type()));
    for (TypedPattern part : typed.parts()) {
      Type declared = constructor.part(0);
      Kernel.require(
          !(typed.pattern() instanceof Pattern.Foreign)
              || part.pattern() instanceof Pattern.Wildcard
              || declared.isGround()
              || shown.containsAll(types.freeVariables(declared)),
          Refusal.Rule.ESCAPE,
          match);
      Type component = instance.imageOf(declared);
      require(component != null || instance.matches(declared, part.type()));
      check(part, component != null ? component : part.type(), bound);
      constructor = constructor.part(1);
    }
  }

  /**
   * The record was made at some unknown types, for which new variables stand. Its own type there is
   * the matched one, and each equation that the core states must follow from that.
   */
  private void refining(TypedPattern typed, List<Bound> bound) {
    Type written = typed.pattern().constructorType();
    List<Type> own = types.freeVariables(written);
    require(own.size() == typed.variables().size());
    Map<Type, Type> renamed = new HashMap<>();
    for (Type variable : typed.variables()) {
      Kernel.require(
          environment.mayQuantify(List.of(variable))
              && !types.freeVariables(typed.type()).contains(variable)
              && !types.freeVariables(match.type()).contains(variable),
          Refusal.Rule.ESCAPE,
          match);
      environment.fix(variable);
      renamed.put(own.get(renamed.size()), variable);
    }
    Type constructor = equations.instance(written, renamed);
    int scope = equations.enter();
    Kernel.require(
        equations.assume(constructor.after(typed.parts().size()), typed.type()),
        Refusal.Rule.EQUATION,
        match);
    requireEquations(typed);
    equations.leave(scope);
    typed.equations().forEach(equation -> equations.assume(equation.variable(), equation.type()));
    for (TypedPattern part : typed.parts()) {
      check(part, constructor.part(0), bound);
      constructor = constructor.part(1);
    }
  }
}
