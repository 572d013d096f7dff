package dev.bimorph.language.explain.theta;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Prints labelled terms, with {@code fun2 x.} for the paper's lambda with label 2. Variables of one
 * name get primes.
 */
final class LambdaPrinter {
  private final Map<Lambda.Variable, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  String print(Lambda term) {
    if (term instanceof Lambda.Abstraction m) {
      return "fun" + m.label() + " " + print(m.x()) + ". " + print(m.body());
    } else if (term instanceof Lambda.Application m) {
      return (m.function() instanceof Lambda.Abstraction
              ? "(" + print(m.function()) + ")"
              : print(m.function()))
          + " "
          + (m.argument() instanceof Lambda.Abstraction
                  || m.argument() instanceof Lambda.Application
              ? "(" + print(m.argument()) + ")"
              : print(m.argument()));
    }
    return term instanceof Lambda.Primitive c
        ? c.spelling()
        : names.computeIfAbsent((Lambda.Variable) term, this::unusedName);
  }

  private String unusedName(Lambda.Variable variable) {
    String name = variable.name;
    while (!taken.add(name)) {
      name += "'";
    }
    return name;
  }
}
